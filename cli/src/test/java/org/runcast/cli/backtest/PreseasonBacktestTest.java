package org.runcast.cli.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.testing.Cli;
import org.runcast.testing.SharedData;

class PreseasonBacktestTest {
  @TempDir Path folder;

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  @Test
  void aTableOfAgesAloneGivesEachSeasonAndTheNext() throws IOException {
    Path data = Files.createDirectory(folder.resolve("creek"));
    StringBuilder table = new StringBuilder("year,stock,age,fish\n");
    for (int year = 2010; year <= 2019; year++) {
      table.append(
          year + ",\"Lake, upper\",jack,70\n" + year + ",\"Lake, upper\",adult," + year + "\n");
    }
    Files.writeString(data.resolve("returns-by-age.csv"), table);
    Path out = folder.resolve("out.csv");
    Path stocks = folder.resolve("stocks.csv");

    Cli.succeed(
        "backtest",
        "--preseason",
        "--data",
        data,
        "--seasons",
        "2019-2020",
        "--out",
        out,
        "--stocks",
        stocks);

    assertThat(rows(out).stream().filter(row -> row[1].equals("combined")))
        .extracting(row -> row[0] + " " + row[9])
        .containsExactly("2019-01-01 2019", "2020-01-01 ");
    assertThat(Files.readAllLines(stocks))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("year,stock,forecast,lower_80,upper_80,observed"),
            line -> assertThat(line).startsWith("2019,\"Lake, upper\",20").endsWith(",2019"),
            line -> assertThat(line).startsWith("2020,\"Lake, upper\",20").endsWith(","));
  }

  @Test
  void fraserStocksAreForecastBetterThanByTheAgency() throws IOException {
    Path stocks = folder.resolve("stocks.csv");
    Path data = SharedData.resolve("data/fraser-sockeye");
    Cli.succeed(
        "backtest", "--preseason", "--data", data, "--seasons", "2009-2020", "--stocks", stocks);
    Map<String, String[]> ours = new HashMap<>();
    rows(stocks).forEach(row -> ours.put(row[0] + row[1], row));
    double ourError = 0;
    double theirError = 0;
    for (String[] peer : rows(SharedData.resolve("reference/peers/fraser-sockeye.csv"))) {
      if (peer[2].equals("DFO")) {
        String[] row = ours.get(peer[0] + peer[1]);
        double observed = Double.parseDouble(row[5]);
        ourError += Math.abs(Math.log(Double.parseDouble(row[2]) / observed));
        theirError += Math.abs(Math.log(Double.parseDouble(peer[3]) / observed));
      }
    }
    assertThat(ourError).isLessThan(0.9 * theirError);
  }
}
