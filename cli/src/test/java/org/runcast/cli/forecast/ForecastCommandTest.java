package org.runcast.cli.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.testing.Cli;
import org.runcast.events.Estimate;
import org.runcast.events.Forecast;
import org.runcast.testing.SharedData;
import org.runcast.topics.PlainJson;

class ForecastCommandTest {
  @TempDir Path folder;

  @Test
  void aPastDayEqualsThatDaysBacktest() throws IOException {
    Path bay = SharedData.resolve("data/bristol-bay");
    Path out = folder.resolve("out.csv");
    Cli.succeed("backtest", "--data", bay, "--seasons", 2018, "--on", "06-25", "--out", out);
    String json =
        Cli.succeed("forecast", "--data", bay, "--on", "2018-06-25", "--format", "json").out();

    Estimate run =
        PlainJson.read(Forecast.class, json.getBytes(StandardCharsets.UTF_8)).getCombined();
    String[] row = Files.readAllLines(out).get(1).split(",");
    assertThat(row[1]).isEqualTo("combined");
    assertThat(run.getFish()).isEqualTo(Double.parseDouble(row[2]));
    assertThat(run.getIntervals().getUpper95()).isEqualTo(Double.parseDouble(row[8]));
  }

  @Test
  void pastRunsGiveTheNextSeasonsOutlook() throws IOException {
    Files.writeString(folder.resolve("runs.csv"), "year,run\n2019,9000\n2020,12000\n2021,11000\n");

    assertThat(Cli.succeed("forecast", "--data", folder).out())
        .contains("The 2021 run was 11,000 fish.", "The 2022 run is expected at ");
    assertThat(Cli.succeed("forecast", "--data", folder, "--format", "csv").out())
        .startsWith("date,model,forecast,")
        .contains("2022-01-01,combined,");
    assertThat(Cli.run("forecast", "--data", folder, "--on", "2018-07-01").err())
        .contains("gives no forecast for 2018-07-01");
  }

  @Test
  void anOutlookListsItsStocksOrTheAgesOfItsOnlyStock() throws IOException {
    Path table = folder.resolve("returns-by-age.csv");
    String alder = "year,stock,age,fish\n2021,Alder,1.2,4000\n2021,Alder,1.3,6000\n";
    Files.writeString(table, alder);
    assertThat(Cli.succeed("forecast", "--data", folder).out())
        .containsPattern("(?m)^1\\.3 +[56],\\d{3} ");

    Files.writeString(table, alder + "2021,Birch,1.3,500\n");
    assertThat(Cli.succeed("forecast", "--data", folder).out())
        .containsPattern("(?m)^Birch +\\d{3} ");
  }

  @Test
  void aBadDateIsNamed() {
    Cli refused = Cli.run("forecast", "--data", folder, "--on", "2018-02-30");

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("--on 2018-02-30");
  }
}
