package org.runcast.cli.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.testing.Cli;
import org.runcast.testing.SharedData;

class BacktestTest {
  @TempDir Path folder;

  private List<String> backtest(Path data, Object... options) throws IOException {
    Path out = folder.resolve("out.csv");
    Cli.succeed("backtest", "--data", data, List.of(options), "--out", out);
    return Files.readAllLines(out);
  }

  private static Path bristolBay() {
    return SharedData.resolve("data/bristol-bay");
  }

  /** Counts alone, of twelve seasons that end in 2019. */
  private Path river() throws IOException {
    Path data = Files.createDirectories(folder.resolve("river"));
    StringBuilder rows = new StringBuilder("date,river,escapement\n");
    Random random = new Random(1);
    for (int year = 2008; year <= 2019; year++) {
      double size = 1000 + random.nextInt(1000);
      for (int day = 1; day <= 20 - year % 3; day++) {
        long fish = Math.round(size * Math.exp(-Math.pow((day - 10 + year % 2) / 4.0, 2)));
        rows.append(LocalDate.of(year, 7, day)).append(",Main,").append(fish).append('\n');
      }
    }
    Files.writeString(data.resolve("escapement.csv"), rows);
    return data;
  }

  @Test
  void sizeModelsMatchTheReferenceDirectlyAndThroughKafka() throws IOException {
    List<String> direct = backtest(bristolBay(), "--seasons", "2005-2023", "--day-of-year", 176);
    Map<String, String[]> rows = new HashMap<>();
    direct.stream().map(line -> line.split(",", -1)).forEach(row -> rows.put(row[0] + row[1], row));
    List<String> reference =
        Files.readAllLines(SharedData.resolve("reference/size-models-day-176.csv"));

    assertThat(reference).hasSizeGreaterThan(19 * 23);
    assertThat(rows).hasSameSizeAs(direct);
    for (String line : reference.subList(1, reference.size())) {
      String[] expected = line.split(",", -1);
      String[] ours = rows.get(expected[0] + expected[1]);
      double forecast = Double.parseDouble(expected[2]);
      assertThat(Double.parseDouble(ours[2])).as(line).isCloseTo(forecast, withinPercentage(1e-4));
      assertThat(ours[9]).isEqualTo(expected[5]);
      if (!expected[4].isEmpty()) {
        double t =
            new TDistribution(Double.parseDouble(expected[4])).inverseCumulativeProbability(0.975);
        assertThat(Double.parseDouble(ours[8]))
            .as(line)
            .isCloseTo(forecast + t * Double.parseDouble(expected[3]), withinPercentage(1e-4));
      }
    }
    assertThat(
            backtest(
                bristolBay(), "--seasons", "2005-2023", "--day-of-year", 176, "--through-kafka"))
        .isEqualTo(direct);
  }

  @Test
  void countsAloneAgreeThroughKafkaOnEveryDay() throws IOException {
    List<String> direct = backtest(river(), "--seasons", "2016-2018");

    assertThat(direct).filteredOn(row -> row.contains(",combined,")).hasSizeGreaterThan(50);
    assertThat(backtest(river(), "--seasons", "2016-2018", "--through-kafka")).isEqualTo(direct);
  }

  @Test
  void nothingDatedAfterADayChangesItsForecast() throws IOException {
    Path altered = Files.createDirectories(folder.resolve("bristol-bay"));
    try (Stream<Path> files = Files.list(bristolBay())) {
      for (Path file : files.filter(f -> f.toString().endsWith(".csv")).toList()) {
        Files.write(
            altered.resolve(file.getFileName()),
            Files.readAllLines(file).stream().map(row -> alteredIfUnknown(file, row)).toList());
      }
    }

    List<String> before = backtest(bristolBay(), "--seasons", 2015, "--on", "06-28");
    List<String> after = backtest(altered, "--seasons", 2015, "--on", "06-28");

    assertThat(after).isNotEqualTo(before).hasSizeGreaterThan(25);
    assertThat(withoutObserved(after)).isEqualTo(withoutObserved(before));
  }

  /** Scales the last cell of each row that was not known on 28 June 2015. */
  private static String alteredIfUnknown(Path file, String row) {
    String when = row.substring(0, row.indexOf(','));
    String firstUnknown =
        switch (when.length()) {
          case 4 -> file.endsWith("preseason.csv") ? "2016" : "2015";
          case 7 -> "2015-06";
          default -> "2015-06-29";
        };
    int last = row.lastIndexOf(',') + 1;
    if (!Character.isDigit(row.charAt(0)) || when.compareTo(firstUnknown) < 0) {
      return row;
    }
    return row.substring(0, last) + Math.round(1.3 * Double.parseDouble(row.substring(last)));
  }

  private static List<String> withoutObserved(List<String> rows) {
    return rows.stream().map(row -> row.substring(0, row.lastIndexOf(','))).toList();
  }

  @Test
  void aHubGetsAFileForEachDayAndKeepsOtherFisheries() throws IOException {
    Path hub = folder.resolve("hub");
    Path round = hub.resolve("model-output/runcast-combined/2019-07-10-runcast-combined.csv");
    String other = "2019-07-10,other,total run,quantile,0.5,7";
    Files.createDirectories(round.getParent());
    Files.write(
        round,
        List.of(ForecastFiles.HUBVERSE_HEADER, other, "2019-07-10,river,total run,quantile,0.5,1"));

    Cli.succeed(
        "backtest", "--data", river(), "--seasons", "2017,2019", "--on", "07-10", "--hub", hub);

    assertThat(Files.readAllLines(round))
        .hasSize(2 + 23)
        .contains(other)
        .noneMatch(row -> row.startsWith("2017"));
    assertThat(round.resolveSibling("2017-07-10-runcast-combined.csv")).exists();
    assertThat(Files.readAllLines(hub.resolve("target-data/oracle-output.csv")))
        .hasSize(3)
        .last()
        .asString()
        .matches("2019-07-10,river,total run,quantile,NA,[0-9.]+");
  }

  @Test
  void writesScoresAndHubverseQuantiles() throws IOException {
    Path scores = folder.resolve("scores.csv");
    Path hubverse = folder.resolve("hub.csv");

    Cli run =
        Cli.succeed(
            "backtest",
            "--data",
            river(),
            "--seasons",
            "2017,2019",
            "--on",
            "07-10",
            "--scores",
            scores,
            "--hubverse",
            hubverse);

    assertThat(run.out()).containsPattern("combined +2 ");
    assertThat(Files.readAllLines(scores).get(1)).startsWith("07-10,combined,2,");
    assertThat(Files.readAllLines(hubverse))
        .hasSize(1 + 2 * 23)
        .element(1)
        .asString()
        .startsWith("2017-07-10,river,total run,quantile,0.01,");
  }

  @Test
  void theTableHasDatesAndNoSenselessErrorsAndSaysWhyASeasonIsLeftOut() throws IOException {
    Path data = river();
    Path counts = data.resolve("escapement.csv");
    Files.write(
        counts,
        Files.readAllLines(counts).stream()
            .filter(row -> !row.matches("2015-07-(09|[12]).*"))
            .toList());

    String table = Cli.succeed("backtest", "--data", data).out();

    assertThat(table)
        .contains("(1 Jul)", "2015  Its counts stopped on 2015-07-08")
        .doesNotContainPattern("\\d{3,}\\.\\d%");
  }

  /** The forecast and the outcome of each season on a day, in a folder of the shared cases. */
  private List<String[]> combined(String name, String day, String seasons) throws IOException {
    return backtest(SharedData.resolve("cases/files/" + name), "--on", day, "--seasons", seasons)
        .stream()
        .filter(row -> row.contains(",combined,"))
        .map(row -> row.split(",", -1))
        .toList();
  }

  @Test
  void aRunOfZerosIsForecastNearZero() throws IOException {
    String[] row = combined("32-season-of-zeros", "07-15", "2022").get(0);

    assertThat(Double.parseDouble(row[8])).as("the upper 95% bound").isLessThan(100);
  }

  @Test
  void aWinterRunIsScoredWhole() throws IOException {
    assertThat(combined("33-winter-run-no-season", "01-03", "2019-2022"))
        .extracting(row -> Math.round(Double.parseDouble(row[9]) / 1000))
        .containsExactly(10L, 11L, 12L, 10L);
  }

  @Test
  void aWashedOutSeasonHasNoOutcome() throws IOException {
    assertThat(combined("34-washout-with-zero-tail", "07-10", "2020").get(0)[9]).isEmpty();
  }

  @Test
  void mistakesAreNamedWithTheirExitCodes() throws IOException {
    Cli backwards = Cli.run("backtest", "--data", river(), "--seasons", "2019-2010");
    Cli noSuchDay = Cli.run("backtest", "--data", river(), "--on", "24-06");
    Cli noSuchSeason = Cli.run("backtest", "--data", river(), "--seasons", "1990");
    Cli noSuchFolder =
        Cli.run("backtest", "--data", river(), "--out", folder.resolve("no/out.csv"));

    assertThat(List.of(backwards, noSuchDay, noSuchSeason, noSuchFolder))
        .extracting(Cli::exitCode)
        .containsExactly(2, 2, 1, 1);
    assertThat(backwards.err()).contains("--seasons '2019-2010'");
    assertThat(noSuchDay.err()).contains("'24-06'", "06-24");
    assertThat(noSuchSeason.err()).contains("2008 to 2019");
    assertThat(noSuchFolder.err()).contains("out.csv: there is no such file or folder");
  }
}
