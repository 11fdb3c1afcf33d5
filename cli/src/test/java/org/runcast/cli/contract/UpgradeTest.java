package org.runcast.cli.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.CliProcess;
import org.runcast.events.AnnualValue;
import org.runcast.events.EscapementReport;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Cluster;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Release 1 serves from a home and is stopped; the current build then serves from the same one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UpgradeTest {
  private static final Duration PATIENCE = Duration.ofMinutes(4);
  private static final String DAY = "2020-07-05";
  private static final String FORECAST = "/fisheries/creek/forecasts/" + DAY;
  private static final Map<String, String> IN_PATHS =
      Map.of("{id}", "creek", "{date}", DAY, "{season}", "2019");

  private final Set<String> releasedReplies = new TreeSet<>();
  private Set<String> releasedRoutes;
  private JsonNode releasedForecast;
  private Path folder;
  private Path home;
  private Path data;
  private CliProcess serve;
  private Routes routes;

  @BeforeAll
  void upgrade(@TempDir Path temporary) throws Exception {
    folder = temporary;
    home = folder.resolve("home");
    data = writeData();
    List<Object> command =
        List.of("serve", "--home", home, "--port", 0, "--broker-port", 0, "--partitions", 1);
    try (CliProcess released = Release.start(command)) {
      routes = new Routes(released);
      Release.succeed("import", data, "--home", home);
      Release.succeed("project", scenario(1), "--submit", "--home", home);
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  isProjected(1)
                      && routes.json("/fisheries/creek/scores").size() > 0
                      && routes.json(FORECAST).path("counted").asInt() == 33_000
                      && !routes.json("/alerts").isEmpty());
      releasedForecast = routes.json(FORECAST);
      releasedRoutes = routes.described();
      releasedReplies.addAll(replies());
      Release.succeed(
          "export", folder.resolve("released/export"), "--fishery", "creek", "--home", home);
      released.stop();
    }

    serve = CliProcess.start(command);
    routes = new Routes(serve);
    Path correction =
        Files.writeString(
            folder.resolve("escapement.csv"), "date,river,escapement\n2020-07-04,Main,10500\n");
    Release.succeed("import", correction, "--fishery", "creek", "--home", home);
    Release.succeed("project", scenario(2), "--submit", "--home", home);
    await()
        .atMost(PATIENCE)
        .until(() -> isProjected(2) && routes.json(FORECAST).path("counted").asInt() != 33_000);
  }

  @AfterAll
  void stop() throws IOException {
    if (serve != null) {
      serve.close();
    }
  }

  @Test
  void theHomeCarriesOn() throws Exception {
    JsonNode forecast = routes.json(FORECAST);

    assertThat(forecast.get("counted").asInt()).isEqualTo(33_500);
    assertThat(forecast.get("trainingSeasons")).isEqualTo(releasedForecast.get("trainingSeasons"));
    assertThat(forecast.get("revision").asInt())
        .isGreaterThan(releasedForecast.get("revision").asInt());
    assertThat(routes.json(FORECAST + "/revisions")).contains(releasedForecast);
    assertThat(TopicReader.latest(cluster(), Topics.HEADLINES).get("creek").getCounted())
        .isEqualTo(33_500);
    assertThat(serve.output()).doesNotContain("Could not refit");
  }

  @Test
  void theReleasedWatchReadsTheNewService() throws Exception {
    assertThat(Release.succeed("watch", "--once", "--json", "--home", home).out())
        .contains("\"counted\":33500.0", "TEMPERATURE_HIGH");
  }

  @Test
  void everyReleasedTopicIsReadWithTheReleasedSchemasAlone() throws Exception {
    Map<String, Object> topics = Release.topics();
    Set<String> read = new TreeSet<>();

    for (Snapshot.Stored record : Snapshot.of(cluster()).records()) {
      if (topics.containsKey(record.topic()) && record.value() != null) {
        Release.decode(topics.get(record.topic()), record.value());
        read.add(record.topic());
      }
    }

    assertThat(read)
        .contains(
            "forecasts",
            "latest-forecasts",
            "scores",
            "seasons",
            "fisheries",
            "station-months",
            "alerts",
            "projection-jobs",
            "projections");
  }

  @Test
  void releasedRoutesAreDescribedAndAnswerWithTheirFields() throws Exception {
    assertThat(releasedRoutes).isSubsetOf(routes.described());
    Set<String> lost = new TreeSet<>(releasedReplies);
    lost.removeAll(replies());
    assertThat(releasedReplies).hasSizeGreaterThan(500);
    assertThat(lost).isEmpty();
  }

  @Test
  void writtenFilesKeepTheirColumns() throws Exception {
    Path released = folder.resolve("released");
    Path current = Files.createDirectories(folder.resolve("current"));

    Cli.succeed("export", current.resolve("export"), "--fishery", "creek", "--home", home);
    for (List<Object> command : commandsWritingInto(released)) {
      Release.succeed(command);
    }
    commandsWritingInto(current).forEach(Cli::succeed);

    assertThat(columns(released)).hasSizeGreaterThan(40).isSubsetOf(columns(current));
  }

  private List<List<Object>> commandsWritingInto(Path out) throws IOException {
    return List.of(
        List.of(
            "backtest",
            "--data",
            data,
            "--on",
            "07-05",
            "--out",
            out.resolve("out.csv"),
            "--scores",
            out.resolve("scores.csv"),
            "--hubverse",
            out.resolve("hubverse.csv")),
        List.of("project", scenario(1), "--out", out.resolve("projection.csv")));
  }

  private static List<String> columns(Path root) throws IOException {
    List<String> columns = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).toList()) {
        columns.addAll(Routes.columns(root.relativize(file).toString(), Files.readString(file)));
      }
    }
    return columns;
  }

  /** The replies of every released route that only reads, and ends. */
  private Set<String> replies() throws IOException, InterruptedException {
    Set<String> replies = new TreeSet<>();
    for (String route : releasedRoutes) {
      if (route.matches("get \\S+") && !route.matches(".*/(events|openapi.json)")) {
        String path = route.substring("get ".length());
        for (var value : IN_PATHS.entrySet()) {
          path = path.replace(value.getKey(), value.getValue());
        }
        replies.addAll(routes.answered(path));
      }
    }
    return replies;
  }

  private Cluster cluster() {
    return Cluster.at(serve.awaitOutput("Kafka: +([^,]+),"));
  }

  private boolean isProjected(int seed) throws IOException, InterruptedException {
    return routes.json("/projections/creek").findValues("seed").stream()
        .anyMatch(found -> found.asInt() == seed);
  }

  private Path scenario(int seed) throws IOException {
    return Files.writeString(
        folder.resolve("creek.yaml"),
        "{model: phenology, seed: "
            + seed
            + ", parameters: {replicates: 5, grid_envelope_days: []}}");
  }

  private Path writeData() throws IOException {
    Path files = Files.createDirectories(folder.resolve("creek"));
    Creek creek = new Creek("creek");
    StringBuilder counts = new StringBuilder("date,river,escapement\n");
    StringBuilder runs = new StringBuilder("year,run\n");
    for (SpecificRecord event :
        Stream.concat(creek.history(8).stream(), creek.through(5).stream()).toList()) {
      if (event instanceof EscapementReport count) {
        counts.append(count.getDate() + ",Main," + count.getFish() + "\n");
      } else if (event instanceof AnnualValue run) {
        runs.append(run.getYear() + "," + run.getFish() + "\n");
      }
    }
    Map<String, CharSequence> texts =
        Map.of(
            "escapement.csv", counts,
            "runs.csv", runs,
            "catch.csv", "date,district,catch\n2019-07-03,East,40\n",
            "length-at-age.csv", "date,ocean_age,length_mm\n2020-07-03,2,510\n",
            "preseason.csv", "year,source,forecast\n2020,agency,95000\n",
            "pink-salmon.csv", "year,abundance\n2019,400000000\n",
            "test-fishery.csv", "date,station,index\n2020-07-02,2,14\n",
            "sea-temperature.csv",
                "date,temperature_c\n" + LocalDate.now(ZoneOffset.UTC).minusDays(1) + ",21\n",
            "fishery.yaml",
                """
            id: creek
            season: {opens: 07-01, closes: 07-12}
            goals: [{river: Main, lower: 50000, upper: 150000}]
            alerts: [{kind: TEMPERATURE_HIGH, threshold: 18}]
            """);
    for (var text : texts.entrySet()) {
      Files.writeString(files.resolve(text.getKey()), text.getValue());
    }
    return files;
  }
}
