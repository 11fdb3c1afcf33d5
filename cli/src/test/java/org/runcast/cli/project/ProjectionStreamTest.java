package org.runcast.cli.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.runcast.cli.project.Projecting.awaitEvent;
import static org.runcast.cli.project.Projecting.awaitProjection;
import static org.runcast.cli.project.Projecting.figure;
import static org.runcast.cli.project.Projecting.scenario;
import static org.runcast.cli.project.Projecting.send;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.app.api.report.ProjectionJson;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.CliProcess;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.Alert;
import org.runcast.events.Projection;
import org.runcast.events.ProjectionJob;
import org.runcast.events.Scenario;
import org.runcast.events.TemperatureReading;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Projections on a real broker. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProjectionStreamTest {
  private static final int LAST = Integer.MAX_VALUE;

  @Test
  void aWarmWintersReadingsBringANewCroakerProjection() {
    Projection before =
        follow(scenario("winter", "croaker", "replicates=20", "grid_fishing=", "end_year=2040"));

    send(daily("winter", LocalDate.of(2023, 12, 1), LocalDate.of(2024, 3, 31), 7));

    Projection after = awaitProjection("winter", p -> p.getRevision() > 1);
    assertThat(after.getDigest()).isNotEqualTo(before.getDigest());
    assertThat(figure(after, "mean_biomass_kg")).isGreaterThan(figure(before, "mean_biomass_kg"));
  }

  @Test
  void aHotRiverBringsThisSeasonsFraserSurvivalAndAnAlert() {
    Projection before = follow(scenario("river", "fraser", "replicates=20", "grid_heritability="));

    send(daily("river", LocalDate.of(2024, 6, 1), LocalDate.of(2024, 8, 31), 20));

    Projection after =
        awaitProjection("river", p -> Math.abs(figure(p, "season_temperature_c") - 20) < 0.01);
    assertThat(figure(before, "season_survival")).isGreaterThan(0.8);
    assertThat(figure(after, "season_survival")).isBetween(0.3, 0.5);
    Alert alert =
        awaitEvent(
            Alert.class,
            a -> "river".equals(a.getScenario()) && a.getSubject().equals("season_temperature_c"));
    assertThat(alert.getMessage()).contains("above the limit of 18");
  }

  @Test
  void warmSpringsBringANewPhenologyProjection() {
    Projection before =
        follow(
            scenario(
                "spring",
                "phenology",
                "replicates=20",
                "grid_envelope_days=",
                "trend_days_per_year=0",
                "baseline_temperature_c=5"));

    send(daily("spring", LocalDate.of(2024, 3, 1), LocalDate.of(2024, 5, 31), 25));

    Projection after = awaitProjection("spring", p -> p.getRevision() > 1);
    assertThat(figure(after, "final_population")).isLessThan(figure(before, "final_population"));
  }

  @Test
  void aWarmSummerBringsANewCalanusProjection() {
    Projection before =
        follow(scenario("summer", "calanus", "replicates=2", "grid_maturity_ug=", "end_year=2030"));

    send(daily("summer", LocalDate.of(2024, 6, 1), LocalDate.of(2024, 8, 31), 14));

    Projection after = awaitProjection("summer", p -> p.getRevision() > 1);
    assertThat(figure(after, "thermal_margin_c")).isLessThan(figure(before, "thermal_margin_c"));
  }

  @Test
  void aSubmittedScenarioAndItsFilesGiveWhatTheCommandGives(@TempDir Path folder)
      throws IOException {
    Path file = Samples.croakerScenario(folder);
    JsonNode local =
        new ObjectMapper().readTree(Cli.succeed("project", file, "--format", "json").out());

    Cli.succeed("project", file, "--submit", TestBroker.flags(Projecting.cluster()));

    Projection streamed =
        awaitProjection("estuary", p -> p.getInputsUsed().toString().contains("1981-2010"));
    assertThat(ProjectionJson.of(streamed).get("summary")).isEqualTo(local.get("summary"));
    Cli.succeed("project", file, "--withdraw", TestBroker.flags(Projecting.cluster()));
    await()
        .atMost(Projecting.PATIENCE)
        .until(
            () ->
                !TopicReader.latest(Projecting.cluster(), Topics.PROJECTIONS)
                    .containsKey("estuary"));
  }

  @Test
  void aSubmittedEnsembleReplacesTheOneBefore(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("models.csv");
    for (String names : List.of("A,B", "B,C")) {
      Files.writeString(file, "year," + names + "\n1970,0,0\n2100,1,3\n");
      Cli.succeed(
          "project",
          "croaker",
          "--id",
          "members",
          "--set",
          "replicates=2",
          "--set",
          "grid_fishing=",
          "--data",
          "warming=" + file,
          "--submit",
          TestBroker.flags(Projecting.cluster()));
      awaitProjection(
          "members",
          p ->
              p.getTables().stream()
                  .anyMatch(
                      table ->
                          table.getColumns().get(0).getTexts().equals(List.of(names.split(",")))));
    }
  }

  @Test
  @Order(LAST)
  void theResultIsTheSameOnOneInstanceOnTwoAndAfterAKillInMidJob(@TempDir Path folder)
      throws Exception {
    send(List.of(longJob("one")));
    Projection onOne = awaitProjection("one", any -> true);
    Path config =
        Files.writeString(
            folder.resolve("kafka.properties"),
            "session.timeout.ms=6000\ntransaction.timeout.ms=10000\n");
    try (CliProcess second =
            CliProcess.start(
                "serve",
                "--port",
                0,
                "--home",
                folder.resolve("home"),
                "--kafka-config",
                config,
                TestBroker.flags(Projecting.cluster()));
        Admin admin = Admin.create(Projecting.cluster().clientConfig(Map.of()))) {
      await().atMost(Projecting.PATIENCE).until(() -> instancesWithLanes(admin) == 2);
      send(List.of(longJob("two")));
      assertSameResult(awaitProjection("two", any -> true), onOne);

      send(List.of(longJob("killed")));
      awaitEvent(
          ProjectionJob.class,
          job -> job.getScenario().getId().equals("killed") && job.getStepsDone() > 0);
      second.kill();
      Instant killedAt = Instant.now();

      Projection afterKill = awaitProjection("killed", any -> true);
      assertThat(afterKill.getIssuedAt())
          .as("it had to wait for the dead instance's share")
          .isAfter(killedAt.plusSeconds(3));
      assertSameResult(afterKill, onOne);
      assertThat(Projecting.seen(Projection.class))
          .filteredOn(p -> p.getScenario().getId().equals("killed"))
          .hasSize(1);
    }
  }

  private static Scenario longJob(String id) {
    return scenario(id, "fraser", "replicates=1500", "grid_replicates=100").setSeed(11).build();
  }

  private static void assertSameResult(Projection actual, Projection expected) {
    assertThat(actual.getSummary()).isEqualTo(expected.getSummary());
    assertThat(actual.getCharts()).isNotEmpty().isEqualTo(expected.getCharts());
    assertThat(actual.getTables()).isEqualTo(expected.getTables());
  }

  private static long instancesWithLanes(Admin admin) throws Exception {
    String group = Projecting.cluster().prefix() + "projector";
    return admin.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
        .filter(
            member ->
                member.assignment().topicPartitions().stream()
                    .anyMatch(p -> p.topic().contains("-orders-")))
        .count();
  }

  /** Starts a scenario that follows the station of its own name. */
  private static Projection follow(Scenario.Builder scenario) {
    send(List.of(scenario.setStations(Map.of("temperature", scenario.getId())).build()));
    return awaitProjection(scenario.getId(), any -> true);
  }

  static List<TemperatureReading> daily(
      String station, LocalDate first, LocalDate last, double temperatureC) {
    return first
        .datesUntil(last.plusDays(1))
        .map(
            day ->
                TemperatureReading.newBuilder()
                    .setStation(station)
                    .setDate(day)
                    .setTemperatureC(temperatureC)
                    .build())
        .toList();
  }
}
