package org.runcast.benchmarks.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runcast.events.Forecast;
import org.runcast.fishery.Fishery;
import org.runcast.ingest.DataFolder;

/** Woodard's one-step-ahead errors on day 176, as the forecaster gives them for Bristol Bay. */
final class SizeFigures implements Paper {
  private static final int DAY = 176;
  private static final int LAST_YEAR = 2022;

  @Override
  public String title() {
    return "Run size from size-at-age (Woodard 2023, chapter 1)";
  }

  @Override
  public void compare(Sheet sheet, Path data) throws IOException {
    Fishery bay = DataFolder.read(data.resolve("bristol-bay")).fishery();
    List<Forecast> forecasts =
        IntStream.rangeClosed(2005, LAST_YEAR)
            .mapToObj(year -> bay.forecast(year, LocalDate.ofYearDay(year, DAY)))
            .toList();
    sheet.near(
        "MAPE of model 7 at ocean age 2, 2005-2022", 12, 1, mape(bay, forecasts, "size-7-age2"));
    sheet.near("MAPE of model 5 at ocean age 3", 14, 1, mape(bay, forecasts, "size-5-age3"));
    sheet.near("MAPE of model 13, last year's run alone", 16, 1, mape(bay, forecasts, "size-13"));
    sheet.near("MAPE of the preseason forecast", 16, 1, mape(bay, forecasts, "preseason"));
    sheet.near(
        "MAPE of the ensemble, 2010-2022",
        15,
        1,
        mape(bay, forecasts.subList(5, forecasts.size()), "size-ensemble"));
    sheet.remark(
        """
        MAPE is the mean absolute error as a percentage of the run. The thesis's 24 June is taken as day 176. Models are trained on
        seasons from 1980, with their final mean lengths, and forecast from the mean to date. The text does not state these choices.
        [accuracy.md](accuracy.md) scores the combined forecast.
        """);
  }

  private static double mape(Fishery bay, List<Forecast> forecasts, String model) {
    return 100
        * forecasts.stream()
            .mapToDouble(
                forecast ->
                    Math.abs(
                        fish(forecast, model) / bay.run(forecast.getSeason()).orElseThrow() - 1))
            .average()
            .orElseThrow();
  }

  private static double fish(Forecast forecast, String model) {
    return forecast.getModels().stream()
        .filter(one -> one.getModel().equals(model))
        .flatMap(one -> Stream.ofNullable(one.getEstimate()))
        .findFirst()
        .orElseThrow()
        .getFish();
  }
}
