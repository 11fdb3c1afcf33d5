package org.runcast.cli.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.runcast.app.Service;
import org.runcast.app.ServiceSettings;
import org.runcast.app.kafka.Outputs;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.AccessToken;
import org.runcast.events.Acknowledgement;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.Batch;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementGoal;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.Forecast;
import org.runcast.events.InputUsed;
import org.runcast.events.LengthBasis;
import org.runcast.events.LoadMark;
import org.runcast.events.Mailing;
import org.runcast.events.Period;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.Projection;
import org.runcast.events.Recipient;
import org.runcast.events.ReturnByAge;
import org.runcast.events.Scenario;
import org.runcast.events.SeasonNote;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SpawnerCount;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;
import org.runcast.testing.SharedData;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Cluster;
import org.runcast.topics.InputNames;
import org.runcast.topics.ReleasedSchemas;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Opens what each format version stored. See "Changing a schema" in docs/topics.md. */
class StoredFormatTest {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final String FISHERY = "stored";
  private static final LocalDate LAST_DAY = LocalDate.of(2020, 7, 3);

  @TempDir Path home;

  static IntStream versions() {
    return IntStream.rangeClosed(1, ReleasedSchemas.CURRENT_VERSION)
        .filter(
            version -> version < ReleasedSchemas.CURRENT_VERSION || Files.exists(file(version)));
  }

  private static Path file(int version) {
    return SharedData.checkout().resolve("cli/src/test/resources/stored/v" + version + ".gz");
  }

  @BeforeAll
  static void saveTheCurrentVersionIfAsked(@TempDir Path home)
      throws IOException, InterruptedException {
    Path file = file(ReleasedSchemas.CURRENT_VERSION);
    if (Product.freezing() && !Files.exists(file)) {
      Cluster cluster = TestBroker.freshCluster();
      try (Service service = Service.start(ServiceSettings.local(cluster, home, 0))) {
        TestBroker.sendAndSettle(service.cluster(), everyKindOfInput());
        TestBroker.sendAndSettle(cluster, List.of(scenario(1)));
        awaitProjection(cluster, 1);
      }
      Outputs.publish(
          cluster,
          Topics.MAILINGS,
          List.of(new Mailing("office@example.org", Instant.EPOCH, null, LAST_DAY)));
      Snapshot.of(cluster).write(file);
    }
  }

  @Test
  void theCurrentFormatVersionIsFrozen() {
    assertThat(file(ReleasedSchemas.CURRENT_VERSION)).as(Product.HOW_TO_FREEZE).exists();
  }

  @ParameterizedTest
  @MethodSource("versions")
  void everyStoredRecordIsRead(int version) throws IOException, ClassNotFoundException {
    assumeFalse(Product.freezing(), "the copies just written are not on the class path yet");
    Map<Long, String> types = new HashMap<>();
    for (String namespace : List.of("org.runcast.events", "org.runcast.app.state")) {
      ReleasedSchemas.records(version, namespace)
          .forEach(s -> types.put(SchemaNormalization.parsingFingerprint64(s), s.getFullName()));
    }
    Set<String> read = new HashSet<>();

    for (Snapshot.Stored record : Snapshot.read(file(version)).records()) {
      if (record.value() != null && record.value()[0] != '{') {
        String type =
            types.get(ByteBuffer.wrap(record.value()).order(ByteOrder.LITTLE_ENDIAN).getLong(2));
        assertThat(type).as(record.topic()).isNotNull();
        AvroCodec<?> codec = AvroCodec.of(Class.forName(type).asSubclass(SpecificRecord.class));
        read.add(codec.decode(record.value()).getSchema().getName());
      }
    }

    assertThat(read)
        .contains(
            "CatchReport",
            "Forecast",
            "SeasonScore",
            "DeadLetter",
            "Observation",
            "FisheryStatus",
            "Projection");
  }

  @ParameterizedTest
  @MethodSource("versions")
  void serviceCarriesOnFromTheStoredState(int version) throws IOException {
    Cluster cluster = TestBroker.freshCluster();
    Snapshot.read(file(version)).restore(cluster, List.of("forecaster", "projector"));
    Forecast before = lastForecast(cluster);

    try (Service service = Service.start(ServiceSettings.local(cluster, home, 0))) {
      TestBroker.sendAndSettle(
          service.cluster(), List.of(caught(LAST_DAY.minusDays(1), 250), scenario(2)));
      awaitProjection(cluster, 2);
    }

    Forecast after = lastForecast(cluster);
    assertThat(after.getCounted()).isEqualTo(before.getCounted() + 50);
    assertThat(after.getRevision()).isGreaterThan(before.getRevision());
    assertThat(after.getTrainingSeasons()).isPositive().isEqualTo(before.getTrainingSeasons());
    assertThat(after.getInputs())
        .filteredOn(input -> input.getValue() != null)
        .extracting(InputUsed::getInput)
        .containsAll(
            before.getInputs().stream()
                .filter(input -> input.getValue() != null)
                .map(InputUsed::getInput)
                .toList());
  }

  private static Forecast lastForecast(Cluster cluster) {
    return TopicReader.latest(cluster, Topics.LATEST_FORECASTS).get(FISHERY + "/" + LAST_DAY);
  }

  private static void awaitProjection(Cluster cluster, long seed) {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () ->
                TopicReader.latest(cluster, Topics.PROJECTIONS).values().stream()
                    .anyMatch(p -> isDone(p, seed)));
  }

  private static boolean isDone(Projection projection, long seed) {
    return projection.getScenario().getSeed() == seed;
  }

  private static Scenario scenario(long seed) {
    return Scenario.newBuilder()
        .setId(FISHERY)
        .setModel("phenology")
        .setSeed(seed)
        .setParameters(Map.of("replicates", "5", "grid_envelope_days", ""))
        .build();
  }

  private static CatchReport caught(LocalDate date, double fish) {
    return CatchReport.newBuilder()
        .setFishery(FISHERY)
        .setDate(date)
        .setDistrict("East")
        .setFish(fish)
        .build();
  }

  private static List<SpecificRecord> everyKindOfInput() {
    List<SpecificRecord> events = new ArrayList<>();
    events.add(
        FisheryDefinition.newBuilder()
            .setId(FISHERY)
            .setSynthetic(true)
            .setGoals(List.of(new EscapementGoal("Main", 100.0, 900.0)))
            .build());
    for (int back = 0; back <= 3; back++) {
      LocalDate last = LAST_DAY.minusYears(back);
      for (int day = 0; day < 3; day++) {
        LocalDate date = last.minusDays(day);
        events.add(caught(date, 200 + 37 * back));
        events.add(
            EscapementReport.newBuilder()
                .setFishery(FISHERY)
                .setDate(date)
                .setRiver("Main")
                .setFish(90.0 + day)
                .build());
      }
      events.add(
          TestFisheryIndex.newBuilder()
              .setFishery(FISHERY)
              .setDate(last)
              .setStation("2")
              .setIndex(9.0)
              .build());
      events.add(
          SizeAtAge.newBuilder()
              .setFishery(FISHERY)
              .setDate(last)
              .setOceanAge(2)
              .setBasis(LengthBasis.FISH)
              .setSampleId("1")
              .setLengthMm(500.0)
              .build());
      events.add(
          AnnualValue.newBuilder()
              .setFishery(FISHERY)
              .setKind(AnnualKind.PRESEASON_FORECAST)
              .setYear(last.getYear())
              .setFish(1000.0)
              .build());
    }
    for (int year = 2017; year <= 2019; year++) {
      events.add(
          AnnualValue.newBuilder()
              .setFishery(FISHERY)
              .setKind(AnnualKind.FINAL_RUN)
              .setYear(year)
              .setFish(1100.0)
              .build());
    }
    events.addAll(readings());
    events.addAll(namedInputs());

    events.add(new LoadMark(FISHERY, "history", true));
    events.add(caught(LAST_DAY.withYear(1700), 1));
    return events;
  }

  private static List<SpecificRecord> namedInputs() {
    return List.of(
        Batch.newBuilder()
            .setId("first")
            .setFishery(FISHERY)
            .setSentAt(Instant.parse("2020-07-04T00:00:00Z"))
            .build(),
        ReturnByAge.newBuilder()
            .setFishery(FISHERY)
            .setYear(2019)
            .setAge("1.2")
            .setFish(600.0)
            .build(),
        new AccessToken("weir crew", "0".repeat(64), false, List.of(FISHERY), Instant.EPOCH, false),
        new Acknowledgement(FISHERY, FISHERY + "/0/1", "weir crew", Instant.EPOCH, false),
        new Recipient("office@example.org", List.of(FISHERY), true, "07:00", "UTC", false),
        SpawnerCount.newBuilder().setFishery(FISHERY).setYear(2016).setFish(300.0).build(),
        Covariate.newBuilder()
            .setFishery(FISHERY)
            .setName("upwelling")
            .setYear(2020)
            .setValue(1.5)
            .build(),
        PreseasonForecast.newBuilder()
            .setFishery(FISHERY)
            .setYear(2020)
            .setIssued(LAST_DAY.minusMonths(2))
            .setFish(1050.0)
            .build(),
        SeasonNote.newBuilder().setFishery(FISHERY).setYear(2019).setNote(InputNames.ENDED).build(),
        FisherySetting.newBuilder()
            .setFishery(FISHERY)
            .setName(InputNames.INPUTS_OFF)
            .setValues(List.of("upwelling"))
            .build());
  }

  private static List<SpecificRecord> readings() {
    List<SpecificRecord> events = new ArrayList<>();
    for (int back = 1; back <= 18; back++) {
      events.add(
          TemperatureReading.newBuilder()
              .setStation(FISHERY + "-sea")
              .setDate(LAST_DAY.withDayOfMonth(1).minusMonths(back))
              .setPeriod(Period.MONTH)
              .setTemperatureC(5.0)
              .build());
    }
    events.add(
        DischargeReading.newBuilder()
            .setStation("gauge")
            .setDate(LAST_DAY)
            .setDischargeM3s(40.0)
            .build());
    return events;
  }
}
