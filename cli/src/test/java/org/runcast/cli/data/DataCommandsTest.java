package org.runcast.cli.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.FeedStatus;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SpawnerCount;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;
import org.runcast.events.Variable;
import org.runcast.ingest.DataFolder;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;
import org.runcast.topics.Topics;

class DataCommandsTest {
  private static final String CATCH = "date,district,catch";
  private static final AtomicInteger FISHERIES = new AtomicInteger();
  private static Cluster cluster;

  @TempDir Path scratch;
  private String fishery;
  private Path folder;

  @BeforeAll
  static void startCluster() {
    cluster = TestBroker.freshCluster();
  }

  @BeforeEach
  void nameFishery() throws IOException {
    fishery = "bay-" + FISHERIES.incrementAndGet();
    folder = Files.createDirectory(scratch.resolve(fishery));
  }

  private Path write(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  private static Cli importing(Object... args) {
    return Cli.succeed("import", List.of(args), TestBroker.flags(cluster));
  }

  private Held held() throws IOException {
    return Held.on(cluster, fishery, scratch);
  }

  @Test
  void theSameFileChangesNothingAndACorrectedOneReplaces() throws IOException {
    Path file =
        write(
            "catch.csv",
            CATCH,
            "2022-06-25,North,10",
            "2022-06-25,North,2",
            "2022-06-26,North,7",
            "2022-06-27,North,1",
            "2022-06-28,North,4");
    importing(file);

    assertThat(importing(file).out()).contains("0 new, 0 corrected, 4 unchanged");

    write("catch.csv", CATCH, "2022-06-25,NORTH,11", "2022-06-26,North,", "2022-06-27,North,1");
    assertThat(importing(file).out())
        .contains("0 new, 1 corrected, 1 unchanged", "not in the files: 1", "--absent retract");
    assertThat(held().rows("catch.csv"))
        .containsExactly(
            "2022-06-25,NORTH,11",
            "2022-06-26,North,7",
            "2022-06-27,NORTH,1",
            "2022-06-28,North,4");

    assertThat(importing(file, "--absent", "retract").out()).contains("retracted 1");
    assertThat(held().rows("catch.csv"))
        .containsExactly("2022-06-25,NORTH,11", "2022-06-27,NORTH,1", "2022-06-28,North,4");
  }

  @Test
  void aLaterFileOfTheSameLayoutNeedsNoFlag() throws IOException {
    String header = "date,direction,count";
    importing(
        write("week 1.csv", header, "06/07/2022,up,9", "06/07/2022,down,2"),
        "--kind",
        "escapement",
        "--place",
        "Alder",
        "--date-order",
        "dmy",
        "--net",
        "--remember");

    Cli later = importing(write("week 2.csv", header, "08/07/2022,up,5", "08/07/2022,down,1"));

    assertThat(later.out()).contains("as this layout was before: --net", "so it is Alder");
    assertThat(held().rows("escapement.csv"))
        .containsExactly("2022-07-06,,Alder,7", "2022-07-08,,Alder,4");
  }

  @Test
  void aSeasonDroppedFromItsListLosesItsNote() throws IOException {
    importing(write("fishery.yaml", "leftOut: [2011, 2015]", "modelsOff: [mean-share]"));
    importing(write("fishery.yaml", "leftOut: [2015]"));

    assertThat(held().folder().resolve("fishery.yaml"))
        .content()
        .contains("\nleftOut: [2015]", "\nmodelsOff: [mean-share]");
  }

  @Test
  void aCorrectedFileOfFewerFishLeavesNoneBehind() throws IOException {
    String header = "date,age,length_mm";
    importing(
        write("asl.csv", header, "2022-06-25,1.2,500", "2022-06-25,1.3,600", "2022-06-25,1.2,510"));
    importing(write("other crew.csv", header, "2022-06-25,1.2,490"), "--batch", "crew");
    importing(write("asl.csv", header, "2022-06-25,1.3,560"));

    assertThat(held().rows("length-at-age.csv"))
        .containsExactly("2022-06-25,3,560,,#1,", "2022-06-25,2,490,,crew#1,");
  }

  @Test
  void oneBadRowStopsEveryFileAndADryRunSendsNothing() throws IOException {
    write("runs.csv", "year,run", "2020,5000");
    write("catch.csv", CATCH, "2022-06-25,North,many", "2022-06-26,North,7", "2022-06-31,North,1");

    Cli refused = Cli.run("import", folder, TestBroker.flags(cluster));
    Cli dry = importing(folder, "--dry-run", "--bad-rows", "skip");

    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err())
        .contains(
            "catch.csv, line 2: catch is \"many\"",
            "catch.csv, line 4",
            "2 problems, so nothing was sent",
            "--bad-rows skip");
    assertThat(dry.out())
        .contains("runs.csv (comma-separated UTF-8)", "read 2 values, and sent nothing");
    assertThat(
            Cli.run(
                    "export",
                    scratch.resolve("out"),
                    "--fishery",
                    fishery,
                    TestBroker.flags(cluster))
                .err())
        .contains("There is no fishery");
  }

  @Test
  void aDryRunNeedsNoBrokerAndCanSaveAMapping() throws IOException {
    Path home = scratch.resolve("home");
    Path file = write("fang-1.csv", "Tag;Gebiet;Menge", "06.07.2022;Süd;12");

    Cli.succeed(
        "import",
        file,
        "--dry-run",
        "--home",
        home,
        "--save-for",
        "fang-*.csv",
        "--kind",
        "catch",
        "--date-order",
        "dmy",
        "--column",
        "date=Tag",
        "--column",
        "district=Gebiet");

    assertThat(home).doesNotExist();
    assertThat(DataFolder.read(folder).events())
        .containsExactly(
            new CatchReport(fishery, LocalDate.of(2022, 7, 6), "Süd", 12.0, null, false));
    assertThat(Cli.run("import", file, "--unit", "dozens").exitCode()).isEqualTo(2);
  }

  @Test
  void aStationThatHoldsAFeedTakesNoFile() throws Exception {
    FeedStatus feed =
        FeedStatus.newBuilder()
            .setStation(fishery + "-sea")
            .setVariable(Variable.TEMPERATURE_C)
            .setSeries("ndbc 46035 WTMP")
            .setSettings("")
            .setLatestReading(LocalDate.of(2022, 6, 25))
            .build();
    try (var producer =
        new KafkaProducer<>(
            cluster.clientConfig(Map.of()), new StringSerializer(), new ByteArraySerializer())) {
      producer
          .send(
              new ProducerRecord<>(
                  cluster.name(Topics.FEED_STATUS),
                  Topics.FEED_STATUS.keyOf(feed),
                  cluster.serde(Topics.FEED_STATUS).encode(feed)))
          .get();
    }
    Path file = write("sea-temperature.csv", "month,temperature_c", "1990-01,3");

    assertThat(Cli.run("import", file, TestBroker.flags(cluster)).err())
        .contains("sea-temperature.csv, line 2", "holds the feed ndbc 46035");
    assertThat(importing(file, "--place", "reanalysis").out()).contains("Sent 1 value to");
  }

  @Test
  void twoFoldersAreTwoFisheries() throws IOException {
    write("runs.csv", "year,run", "2020,5000");
    Path other = Files.createDirectory(scratch.resolve("other"));
    Files.writeString(other.resolve("runs.csv"), "year,run\n2021,6000\n");

    importing(folder, other);

    assertThat(held().rows("runs.csv")).containsExactly("2020,5000");
    assertThat(Held.on(cluster, "other", scratch).rows("runs.csv")).containsExactly("2021,6000");
  }

  @Test
  void initWritesADefinitionThatLaterFilesAreReadBy() throws IOException {
    write("escapement.csv", "date,district,river,escapement", "2022-06-25,North,Alder,5");

    Cli.succeed("init", folder, "--species", "sockeye");
    importing(folder);
    Path loose =
        Files.writeString(
            scratch.resolve("dam.csv"), "Date,Project,Chin,Sock\n2022-06-26,ALDER,1,2\n");
    importing(loose, "--fishery", fishery);

    assertThat(folder.resolve("fishery.yaml"))
        .content()
        .contains("# The IANA time zone", "{name: North, rivers: [Alder]}");
    assertThat(held().rows("escapement.csv")).endsWith("2022-06-26,North,Alder,2");
    assertThat(Cli.run("init", folder).err()).contains("--force");
  }

  @Test
  void anExportReadsBackToTheSameEventsAndRunsNoFormula() throws IOException {
    LocalDate day = LocalDate.of(2022, 6, 25);
    FisheryDefinition definition =
        FisheryDefinition.newBuilder().setId(fishery).setOtherStations(List.of("@weir")).build();
    List<SpecificRecord> events = oneOfEachSort(day);
    try (EventSender sender = new EventSender(cluster)) {
      sender.add(definition);
      events.forEach(sender::add);
      sender.add(new CatchReport(fishery, day, "Impossible", null, null, false));
      sender.flush();
    }

    Held held = held();

    assertThat(DataFolder.read(held.folder()).definition()).isEqualTo(definition);
    assertThat(DataFolder.read(held.folder()).events()).containsExactlyInAnyOrderElementsOf(events);
    assertThat(held.rows("catch.csv"))
        .containsExactly("2022-06-25,'=SUM(A1:A9),1.2340", "2022-06-25,\"a;=1+1\",-999.0");
    assertThat(
            Cli.run("export", held.folder(), "--fishery", fishery, TestBroker.flags(cluster)).err())
        .contains("overwrites nothing");
  }

  private List<SpecificRecord> oneOfEachSort(LocalDate day) {
    String sea = fishery + "-sea";
    return List.of(
        new CatchReport(fishery, day, "=SUM(A1:A9)", 1.234, null, false),
        new CatchReport(fishery, day, "a;=1+1", -999.0, null, false),
        new EscapementReport(fishery, day, null, "-Côte, \"upper\"", -3.0, null, false),
        new TestFisheryIndex(fishery, day, "+4", 0.125, null, false),
        new SizeAtAge(
            fishery,
            day,
            2,
            LengthBasis.FISH,
            520.0,
            null,
            "weir",
            "7",
            LengthKind.MID_EYE_TO_FORK,
            null,
            false),
        new SizeAtAge(
            fishery,
            day,
            2,
            LengthBasis.DAILY_MEAN,
            521.125,
            30,
            null,
            null,
            LengthKind.UNSTATED,
            null,
            false),
        new SizeAtAge(
            fishery,
            day,
            3,
            LengthBasis.MEAN_TO_DATE,
            570.5,
            null,
            null,
            null,
            LengthKind.UNSTATED,
            null,
            false),
        new TemperatureReading(sea, day.withDayOfMonth(1), Period.MONTH, null, -2.675, null, false),
        new ReturnByAge(fishery, 2021, "Alder", "1.3", 0.125, null, false),
        new ReturnByAge(fishery, 2021, null, "4", 7.0, null, false),
        new ReturnByAge(fishery, 2021, null, "jack", 0.0, null, false),
        new SpawnerCount(fishery, 2017, null, 5.0, null, false),
        new Covariate(fishery, "=pdo", 2021, null, -99.0, day, null, false),
        new Covariate(fishery, "wind", null, day, 4.0, null, null, false),
        new PreseasonForecast(fishery, 2022, "Office", day, 900.0, null, false),
        new TemperatureReading(sea, day, Period.DAY, null, 31.0, null, false),
        new TemperatureReading("@weir", day, Period.INSTANT, LocalTime.MIDNIGHT, 9.0, null, false),
        new DischargeReading("@weir", day, Period.DAY, null, 538.0, null, false),
        new AnnualValue(fishery, AnnualKind.FINAL_RUN, 2021, null, 5000.0, null, false),
        new AnnualValue(fishery, AnnualKind.PINK_SALMON, 2021, null, 0.0, null, false),
        new AnnualValue(fishery, AnnualKind.PRESEASON_FORECAST, 2022, null, 6000.0, null, false));
  }
}
