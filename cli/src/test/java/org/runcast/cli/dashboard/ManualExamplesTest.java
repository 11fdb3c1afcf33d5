package org.runcast.cli.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.app.api.openapi.TopicCatalog;
import org.runcast.cli.testing.Kcat;
import org.runcast.events.Headline;
import org.runcast.testing.SharedData;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** Runs the manual's Python, R and kcat against a real service, changing only the addresses. */
class ManualExamplesTest {
  private final Site site = Site.shared();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "subscribing, sh, 0",
    "subscribing, python, 0",
    "subscribing, python, 1",
    "subscribing, r, 0",
    "api, python, 0",
    "api, r, 0"
  })
  void printsTheNewestForecast(String page, String language, int index) throws Exception {
    String code =
        block(page, language, index)
            .replace("127.0.0.1:9092", site.cluster.bootstrapServers())
            .replace("runcast.", site.cluster.prefix())
            .replace("http://localhost:8080/", site.url(""))
            .replace("/demo/", "/bay/");
    JsonNode forecast = site.json("fisheries/bay/forecasts/latest");
    String day = forecast.get("asOf").asText();
    // R prints seven digits, and a headline whole fish.
    String fish = String.valueOf(forecast.at("/combined/fish").asLong()).substring(0, 4);

    String printed =
        runUntil(interpreter(language), code, line -> line.contains(day) && line.contains(fish));

    assertThat(printed.lines()).anyMatch(line -> line.contains(day) && line.contains(fish));
  }

  @Test
  void theManualsHeadlineHasEveryField() throws IOException {
    String shown = block("subscribing", "json", 0).replaceAll("\\s", "");

    assertThat(PlainJson.tree(PlainJson.read(Headline.class, shown.getBytes(UTF_8))).fieldNames())
        .toIterable()
        .containsExactlyElementsOf(() -> Site.parse(shown).fieldNames());
  }

  @Test
  void everyTopicHasASchemaThatParsesAloneAndIsShippedAsServed() throws IOException {
    TopicCatalog.main(new String[] {folder.toString()});

    assertThat(site.json("topics").findValuesAsText("name")).hasSameSizeAs(Topics.ALL);
    for (Topic<?> topic : Topics.ALL) {
      String served = site.get("topics/" + topic.name() + "/schema").text();
      assertThat(new Schema.Parser().parse(served)).isEqualTo(AvroCodec.of(topic.type()).schema());
      assertThat(folder.resolve(topic.name() + ".avsc")).content(UTF_8).isEqualTo(served);
    }
    assertThat(site.get("topics/nothing/schema").status()).isEqualTo(404);
  }

  private static String block(String page, String language, int index) throws IOException {
    String manual = Files.readString(SharedData.checkout().resolve("docs/" + page + ".md"));
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(manual)
        .results()
        .toList()
        .get(index)
        .group(1);
  }

  /** The first on the path that has the packages of the examples. */
  private static String interpreter(String language) throws IOException, InterruptedException {
    Kcat.require();
    List<String> probe =
        switch (language) {
          case "python" -> List.of("python3", "-c", "import avro, confluent_kafka");
          case "r" -> List.of("Rscript", "-e", "library(jsonlite)");
          default -> List.of("sh", "-c", "true");
        };
    for (String directory : System.getenv("PATH").split(File.pathSeparator)) {
      Path program = Path.of(directory, probe.get(0));
      if (Files.isExecutable(program)
          && new ProcessBuilder(program.toString(), probe.get(1), probe.get(2)).start().waitFor()
              == 0) {
        return program.toString();
      }
    }
    SharedData.require(false, "nothing on the path can run " + probe);
    throw new AssertionError();
  }

  /** What a script prints until the wanted line, its end, or two minutes have passed. */
  private String runUntil(String interpreter, String code, Predicate<String> wanted)
      throws IOException {
    Path script = Files.writeString(folder.resolve("example"), code);
    Process process =
        new ProcessBuilder(interpreter, script.toString()).redirectErrorStream(true).start();
    CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(process::destroy);
    StringBuilder printed = new StringBuilder();
    try (BufferedReader output = process.inputReader(UTF_8)) {
      output.lines().peek(line -> printed.append(line).append('\n')).anyMatch(wanted);
    } finally {
      process.destroy();
    }
    return printed.toString();
  }
}
