package org.runcast.app.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.MapStrips;
import org.runcast.app.scenario.Tiles;
import org.runcast.events.Alert;
import org.runcast.events.AlertState;
import org.runcast.events.DeadLetter;
import org.runcast.events.FigureChange;
import org.runcast.events.FigureLimit;
import org.runcast.events.JobState;
import org.runcast.events.Projection;
import org.runcast.events.ProjectionJob;
import org.runcast.events.Scenario;
import org.runcast.events.StationMonth;
import org.runcast.events.StockRecord;
import org.runcast.events.Variable;
import org.runcast.events.WatchedStation;
import org.runcast.models.calanus.CalanusModel;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.MapSeries;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

class ProjectionTopologyTest {
  private static final Cluster CLUSTER = Cluster.at("unused:9092").withLayout(1, 1);
  private static final TankModel MODEL = new TankModel();
  private static final int KAFKA_MESSAGE_BYTES = 1_000_000;
  private static final List<Topic<?>> OUTPUTS =
      List.of(
          Topics.PROJECTION_JOBS,
          Topics.PROJECTIONS,
          Topics.PROJECTION_MAPS,
          Topics.PROJECTION_HISTORIES,
          Topics.SCENARIO_WATCHES,
          Topics.ALERTS,
          Topics.DEAD_LETTERS);
  private static Workshop workshop;
  private static TopologyTestDriver driver;

  private final Map<Topic<?>, List<KeyValue<String, byte[]>>> written = new HashMap<>();
  private String id;

  @BeforeAll
  static void start(@TempDir Path state) {
    workshop = new Workshop(new Catalog(List.of(MODEL, new CalanusModel())), names -> Map.of(), 2);
    Properties settings = new Properties();
    settings.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
    driver = new TopologyTestDriver(ProjectionTopology.build(CLUSTER, workshop), settings);
  }

  @AfterAll
  static void stop() {
    driver.close();
    workshop.close();
  }

  @BeforeEach
  void nameAfterTheTest(TestInfo test) {
    id = "t" + Integer.toHexString((test.getTestMethod() + test.getDisplayName()).hashCode());
  }

  @Test
  void piecesThatCarryLargeStateGiveTheSameBitsAsOneProcess() {
    Projection projection = project(scenario("pieces", "12").setSeed(7));

    Inputs inputs =
        new Inputs(MODEL.spec().settings(Map.of("pieces", "12")), 7, null, Map.of(), Map.of());
    assertThat(figure(projection, "level")).isEqualTo(Jobs.run(MODEL, inputs).figure("level"));
    assertThat(last(Topics.PROJECTION_JOBS).getStepsDone()).isEqualTo(36);
  }

  @Test
  void onlyAChangeInAPeriodThatTheModelUsesStartsAJob() {
    month(1, 3.0);
    assertThat(figure(project(scenario()), "january_c")).isEqualTo(3);

    month(7, 20.0);
    send(scenario().build());
    tick(Duration.ofMinutes(1));
    assertThat(last(Topics.PROJECTION_JOBS).getRevision()).isEqualTo(1);

    month(1, 4.0);
    month(1, 5.0);
    assertThat(awaitJob(2).getReason()).isEqualTo("Change in januaries");
    assertThat(figure(last(Topics.PROJECTIONS), "january_c")).isEqualTo(5);

    month(1, null);
    awaitJob(3);
    assertThat(figure(last(Topics.PROJECTIONS), "january_c")).isZero();
  }

  @Test
  void partOfASeasonGivesAProvisionalResultUntilTheSeasonIsWhole() {
    month(6, 12.0);
    project(
        scenario()
            .setModel("calanus")
            .setParameters(Map.of("replicates", "1", "end_year", "2025", "grid_maturity_ug", "")));
    until(() -> standing(Topics.PROJECTION_HISTORIES).contains(id + "/provisional"));

    WatchedStation station = last(Topics.SCENARIO_WATCHES).getStations().get(0);
    assertThat(station.getLastDay()).isEqualTo("2020-06-30");
    assertThat(station.getPeriodEnd()).isEqualTo("2020-08-31");
    assertThat(margin(true).getAfter()).isCloseTo(2.9, within(0.1));
    assertThat(standing(Topics.PROJECTIONS)).doesNotContain(id + "/provisional");

    month(7, 11.0);
    month(8, 10.0);
    awaitJob(2);
    assertThat(margin(false).getBefore()).isCloseTo(7.5, within(0.1));
    assertThat(margin(false).getAfter()).isCloseTo(3.9, within(0.1));
    assertThat(standing(Topics.PROJECTION_HISTORIES)).doesNotContain(id + "/provisional");

    send(Scenario.newBuilder().setId(id).setRetracted(true).build());
    until(() -> !standing(Topics.PROJECTION_HISTORIES).contains(id));
    assertThat(standing(Topics.SCENARIO_WATCHES)).doesNotContain(id);
  }

  private FigureChange margin(boolean provisional) {
    return all(Topics.PROJECTION_HISTORIES).stream()
        .filter(
            history -> history.getScenario().equals(id) && history.getProvisional() == provisional)
        .reduce((older, newer) -> newer)
        .orElseThrow()
        .getUpdates()
        .get(0)
        .getFigures()
        .get(1);
  }

  @Test
  void theLatestReportOfAStockRecordWinsAndARetractionRemovesIt() {
    Instant earlier = Instant.now().minusSeconds(3600);
    send(
        row("2001", 10).build(),
        row("2002", 20).build(),
        row("2002.0", 25).build(),
        row("2001", 99).setReportedAt(earlier).build());
    assertThat(figure(project(scenario()), "ssb_t")).isEqualTo(35);

    send(row("2001", 0).setRetracted(true).build());
    awaitJob(2);
    assertThat(figure(last(Topics.PROJECTIONS), "ssb_t")).isEqualTo(25);
  }

  @Test
  void aScenarioThatNamesAnotherStockForgetsTheFirst() {
    send(row("2001", 10).build(), row("2005", 7).setStock(id + "-other").build());
    project(scenario());

    assertThat(figure(project(scenario().setStock(id + "-other")), "ssb_t")).isEqualTo(7);
    send(row("2002", 1).build());
    assertThat(figure(project(scenario()), "ssb_t")).isEqualTo(11);
  }

  @Test
  void griddedAnomaliesLargerThanOneMessageReachTheModel() {
    project(scenario().setAnomalies(id));
    float[] warm = new float[180 * 720];
    Arrays.fill(warm, 0.5f);
    for (int year = 2020; year < 2023; year++) {
      send(Tiles.event(id, new Grid(year, 0, -180, 0.5, 180, 720, warm)));
    }

    assertThat(awaitJob(2).getReason()).isEqualTo("Change in gridded anomalies");
    assertThat(figure(last(Topics.PROJECTIONS), "anomaly_c")).isEqualTo(1.5);
  }

  @Test
  void aStationThatHasSentNothingIsNamedInTheNotes() {
    assertThat(project(scenario()).getNotes())
        .singleElement()
        .asString()
        .startsWith("The station " + id + " had sent nothing");
    month(1, 3.0);
    awaitJob(2);
    assertThat(last(Topics.PROJECTIONS).getNotes()).isEmpty();
  }

  @Test
  void aNewerJobSupersedesOneThatIsRunning() {
    int before = MODEL.stepsRun.get();
    MODEL.gate.acquireUninterruptibly();
    send(scenario("pieces", "1000").build());
    until(MODEL.gate::hasQueuedThreads);
    send(scenario("pieces", "2").build());
    until(() -> last(Topics.PROJECTION_JOBS).getRevision() == 2);
    MODEL.gate.release();
    awaitJob(2);

    assertThat(all(Topics.PROJECTIONS)).extracting(Projection::getRevision).containsExactly(2);
    assertThat(MODEL.stepsRun.get() - before).isLessThanOrEqualTo(2 * 3 + 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"periods", "plan", "step", "reduce"})
  void aFailedJobReportsItsCauseAndLeavesTheLastResult(String stage) {
    project(scenario());
    send(scenario("fails", stage).build());

    ProjectionJob failed = awaitJob(2);
    assertThat(failed.getState()).isEqualTo(JobState.FAILED);
    assertThat(failed.getCause()).contains("leak in " + stage);
    assertThat(last(Topics.PROJECTIONS).getRevision()).isEqualTo(1);
    assertThat(project(scenario()).getRevision()).isEqualTo(3);
  }

  @Test
  void aThresholdRaisesOneAlertUntilItClears() {
    month(1, 11.0);
    project(scenario());
    month(1, 12.0);
    awaitJob(2);
    project(scenario().setThresholds(List.of(new FigureLimit("january_c", null, 15.0))));

    List<Alert> alerts = all(Topics.ALERTS);
    assertThat(alerts)
        .extracting(Alert::getState, Alert::getMessage)
        .containsExactly(
            tuple(AlertState.RAISED, id + ": January is 11 °C, above the limit of 10."),
            tuple(AlertState.CLEARED, id + ": January is 12 °C, no longer past a limit."));
    assertThat(alerts.get(1).getId()).isEqualTo(alerts.get(0).getId());
  }

  @Test
  void worldMapsTravelInStripsAndShorterOnesRemoveTheRest() {
    Projection projection = project(scenario("map_years", "2"));
    MapSeries map = MapStrips.join(projection.getMaps().get(0), all(Topics.PROJECTION_MAPS));
    assertThat(map.frames()).extracting(Grid::time).containsExactly(2000, 2001);
    assertThat(Arrays.mismatch(map.frames().get(1).values(), TankModel.world(1).values()))
        .isEqualTo(-1);

    project(scenario("map_years", "1"));
    assertThat(standing(Topics.PROJECTION_MAPS)).hasSize(3);
  }

  @Test
  void aTableTooLargeForOneMessageIsLeftOutWithANote() {
    Projection projection = project(scenario("table_rows", "130000"));

    assertThat(projection.getTables()).isEmpty();
    assertThat(projection.getNotes()).last().asString().contains("\"Rows\" is left out");
  }

  @Test
  void aRetractionRemovesResultsAndClearsAlerts() {
    month(1, 11.0);
    project(scenario("map_years", "1"));
    send(Scenario.newBuilder().setId(id).setRetracted(true).build());
    until(() -> standing(Topics.PROJECTION_JOBS).isEmpty());

    assertThat(standing(Topics.PROJECTIONS)).isEmpty();
    assertThat(standing(Topics.PROJECTION_MAPS)).isEmpty();
    assertThat(last(Topics.ALERTS).getState()).isEqualTo(AlertState.CLEARED);
    send(scenario().build());
    assertThat(awaitJob(3).getReason()).isEqualTo("New scenario");
  }

  @Test
  void whatNoModelCanUseIsADeadLetter() {
    send(
        scenario("peices", "3").build(),
        scenario().setModel("pond").build(),
        row("2001", 5000).build(),
        row("soon", 1).build());

    assertThat(all(Topics.DEAD_LETTERS))
        .extracting(DeadLetter::getCause)
        .containsExactly(
            "tank has no parameter \"peices\". Did you mean pieces?",
            "There is no model \"pond\". Choose from: tank, calanus.",
            "ssb is 5000.0 but must be a number from 0 to 1000 t",
            "year is soon but must be a number from 1900 to 2100");
  }

  private Scenario.Builder scenario(String... setting) {
    return Scenario.newBuilder()
        .setId(id)
        .setModel("tank")
        .setStations(Map.of("temperature", id))
        .setParameters(setting.length == 0 ? Map.of() : Map.of(setting[0], setting[1]));
  }

  private StockRecord.Builder row(String year, double ssb) {
    return StockRecord.newBuilder()
        .setStock(id)
        .setKey(Map.of("year", year))
        .setValues(Map.of("ssb", ssb));
  }

  private void month(int month, Double mean) {
    StationMonth value =
        new StationMonth(id, Variable.TEMPERATURE_C, LocalDate.of(2020, month, 1), mean, List.of());
    pipe(Topics.STATION_MONTHS, Topics.STATION_MONTHS.keyOf(value), mean == null ? null : value);
  }

  private static void send(SpecificRecord... events) {
    Stream.of(events).forEach(event -> pipe(Topics.inputFor(event), "any key", event));
  }

  private static void pipe(Topic<?> topic, String key, SpecificRecord value) {
    driver
        .createInputTopic(CLUSTER.name(topic), new StringSerializer(), new ByteArraySerializer())
        .pipeInput(key, value == null ? null : CLUSTER.serde(topic).encode(value), Instant.now());
  }

  private Projection project(Scenario.Builder scenario) {
    int revision =
        all(Topics.PROJECTION_JOBS).isEmpty() ? 0 : last(Topics.PROJECTION_JOBS).getRevision();
    send(scenario.build());
    assertThat(awaitJob(revision + 1).getCause()).isNull();
    return last(Topics.PROJECTIONS);
  }

  private ProjectionJob awaitJob(int revision) {
    until(
        () ->
            all(Topics.PROJECTION_JOBS).stream()
                .anyMatch(
                    job -> job.getRevision() == revision && job.getState() != JobState.RUNNING));
    return last(Topics.PROJECTION_JOBS);
  }

  private void until(BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as("time left").isLessThan(deadline);
      tick(Duration.ofSeconds(1));
      LockSupport.parkNanos(3_000_000);
    }
  }

  /** Moves the clock, and holds every record of every topic to Kafka's default size. */
  private void tick(Duration time) {
    driver.advanceWallClockTime(time);
    for (String name : driver.producedTopicNames()) {
      List<KeyValue<String, byte[]>> records =
          driver
              .createOutputTopic(name, new StringDeserializer(), new ByteArrayDeserializer())
              .readKeyValuesToList();
      assertThat(records)
          .allMatch(r -> r.value == null || r.value.length < KAFKA_MESSAGE_BYTES, name);
      OUTPUTS.stream()
          .filter(topic -> CLUSTER.name(topic).equals(name))
          .forEach(topic -> written.computeIfAbsent(topic, t -> new ArrayList<>()).addAll(records));
    }
  }

  private <V extends SpecificRecord> List<V> all(Topic<V> topic) {
    tick(Duration.ZERO);
    return written.getOrDefault(topic, List.of()).stream()
        .filter(record -> record.value != null)
        .map(record -> CLUSTER.serde(topic).decode(record.value))
        .toList();
  }

  private <V extends SpecificRecord> V last(Topic<V> topic) {
    List<V> values = all(topic);
    return values.get(values.size() - 1);
  }

  private Set<String> standing(Topic<?> topic) {
    Map<String, byte[]> latest = new HashMap<>();
    written.get(topic).forEach(record -> latest.compute(record.key, (key, old) -> record.value));
    return latest.keySet();
  }

  private static double figure(Projection projection, String key) {
    return projection.getSummary().stream()
        .filter(f -> f.getKey().equals(key))
        .findFirst()
        .orElseThrow()
        .getValue();
  }
}
