package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.runcast.events.Forecast;
import org.runcast.events.ModelForecast;
import org.runcast.fishery.Fishery;
import org.runcast.testing.SharedData;
import org.runcast.testing.events.SoundForecasts;

class RealDataTest {
  private static final Map<String, Fishery> LOADED = new HashMap<>();

  @Test
  void sizeModelsMatchTheReferenceToOnePartInAMillion() throws IOException {
    List<String> lines =
        Files.readAllLines(SharedData.resolve("reference/size-models-day-176.csv"));
    Map<LocalDate, Forecast> forecasts = new HashMap<>();

    assertThat(lines).hasSize(1 + 19 * 23);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      Forecast forecast =
          forecasts.computeIfAbsent(
              LocalDate.parse(cells[0]),
              day -> fishery("bristol-bay").forecast(day.getYear(), day));
      ModelForecast model = model(forecast, cells[1]);
      assertThat(model.getEstimate().getFish())
          .as(line)
          .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(1e-4));
      assertThat(model.getStandardError())
          .as(line)
          .isCloseTo(Double.parseDouble(cells[3]), withinPercentage(1e-4));
      assertThat(model.getDegreesOfFreedom()).as(line).isEqualTo(Integer.parseInt(cells[4]));
    }
  }

  @Test
  void aRegressionsIntervalsFollowFromItsStandardError() {
    ModelForecast model =
        model(fishery("bristol-bay").forecast(2005, LocalDate.of(2005, 6, 25)), "size-1-age2");

    // 2.068658 is the 97.5th percentile of t with 23 degrees of freedom.
    assertThat(model.getEstimate().getIntervals().getUpper95())
        .isCloseTo(40115869 + 2.068658 * 14419724, withinPercentage(1e-4));
  }

  @Test
  void combinedBeatsThePublishedInSeasonModelOnEveryDay() {
    int[] days = {166, 170, 176, 182, 186, 188, 190, 192, 194, 196, 198, 200};
    double[] published = {24.6, 19.8, 19.0, 17.4, 16.1, 13.7, 12.0, 10.1, 8.4, 6.3, 4.5, 3.1};
    Fishery bay = fishery("bristol-bay");
    for (int i = 0; i < days.length; i++) {
      double mape = 0;
      for (int year = 2005; year <= 2022; year++) {
        double fish =
            bay.forecast(year, LocalDate.ofYearDay(year, days[i])).getCombined().getFish();
        mape += 100 * Math.abs(fish / bay.run(year).orElseThrow() - 1) / 18;
      }
      assertThat(mape).as("day %d", days[i]).isLessThan(published[i]);
    }
  }

  @Test
  void withCountsAloneCombinedBeatsBothYardsticks() {
    for (String name : List.of("kenai", "bonneville-spring-chinook")) {
      Map<String, Double> errors = new HashMap<>();
      fishery(name).scores().stream()
          .filter(season -> season.getSeason() >= 2009)
          .flatMap(season -> season.getDays().stream())
          .flatMap(day -> day.getModels().stream())
          .forEach(
              one -> errors.merge(one.getModel(), Math.abs(one.getPercentError()), Double::sum));

      assertThat(errors.get("combined"))
          .as(name)
          .isLessThan(errors.get("five-year-mean"))
          .isLessThan(errors.get("mean-share"));
    }
  }

  @Test
  void theLastSeasonsCountsStandForItsRun() {

    assertThat(fishery("kenai").run(2023).orElseThrow()).isCloseTo(2.351e6, within(1e3));
    assertThat(fishery("bonneville-spring-chinook").run(2023)).isPresent();
  }

  @Test
  void awkwardSeasonsGiveSoundForecasts() {
    // The second season on record, a catch in April with a tower missing, and negative counts.
    Map.of(1981, "bristol-bay", 2015, "bristol-bay", 1982, "bonneville-spring-chinook")
        .forEach(
            (year, name) ->
                fishery(name)
                    .days(year)
                    .forEach(day -> SoundForecasts.assertSound(fishery(name).forecast(year, day))));
  }

  private static Fishery fishery(String name) {
    return LOADED.computeIfAbsent(
        name,
        key -> {
          DataFolder data = DataFolder.read(SharedData.resolve("data/" + name));
          return data.fishery();
        });
  }

  private static ModelForecast model(Forecast forecast, String name) {
    return forecast.getModels().stream()
        .filter(model -> model.getModel().equals(name))
        .findAny()
        .orElseThrow();
  }
}
