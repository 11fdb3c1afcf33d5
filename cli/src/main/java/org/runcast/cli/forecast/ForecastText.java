package org.runcast.cli.forecast;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Estimate;
import org.runcast.events.Forecast;
import org.runcast.events.InputUsed;
import org.runcast.events.Intervals;
import org.runcast.events.ModelForecast;
import org.runcast.events.PlaceForecast;
import org.runcast.events.PlaceKind;
import org.runcast.events.RunProgress;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SeasonStage;
import org.runcast.events.StockOutlook;
import org.runcast.fishery.Fishery;
import org.runcast.topics.Definitions;

/** One forecast as a page of text: the answer, its places and goals, and its evidence. */
record ForecastText(Fishery fishery, Forecast forecast, PrintWriter out) {
  private static final String ROW = "%-28s %12s %26s %12s  %s";

  void print() {
    out.println(
        Text.plain(Definitions.name(fishery.definition())) + ", as of " + forecast.getAsOf());
    boolean begun = forecast.getInputs().stream().anyMatch(this::isReportOfThisSeason);
    answer(begun);
    if (!begun) {
      fishery.outlook(forecast.getSeason(), forecast.getAsOf()).ifPresent(this::stocks);
    }
    places();
    models();
    if (!forecast.getNotes().isEmpty()) {
      out.println();
      forecast.getNotes().forEach(note -> out.println(Text.plain(note)));
    }
  }

  private void answer(boolean begun) {
    int year = forecast.getSeason();
    if (!begun) {
      fishery
          .run(year - 1)
          .ifPresent(
              run -> out.println("The " + (year - 1) + " run was " + Text.fish(run) + " fish."));
    }
    Estimate run = Objects.requireNonNull(forecast.getCombined());
    out.println(
        "The "
            + year
            + " run is "
            + (begun ? "forecast" : "expected")
            + " at "
            + Text.fish(run.getFish())
            + " fish, with an 80% chance of "
            + range(run)
            + ".");
    RunProgress progress = forecast.getProgress();
    if (forecast.getCounted() > 0) {
      out.println(
          "Counted so far: "
              + Text.fish(forecast.getCounted())
              + "."
              + (progress == null
                  ? ""
                  : " Half the run is in by about " + progress.getMedianDate() + "."));
    }
  }

  private boolean isReportOfThisSeason(InputUsed input) {
    return input.getThrough() != null
        && !input.getThrough().isBefore(fishery.days(forecast.getSeason()).get(0))
        && fishery.season(forecast.getSeason()).getStage() != SeasonStage.OUTLOOK;
  }

  /** Each stock or, where there is only one, each of its ages. */
  private void stocks(SeasonOutlook outlook) {
    List<StockOutlook> stocks = outlook.getStocks();
    Map<String, Estimate> parts = new LinkedHashMap<>();
    if (stocks.size() == 1) {
      stocks
          .get(0)
          .getAges()
          .forEach(
              age ->
                  parts.put(
                      age.getAge().equals("jack") ? "jack (not in the run)" : age.getAge(),
                      age.getEstimate()));
    } else {
      stocks.forEach(stock -> parts.put(stock.getStock(), stock.getEstimate()));
    }
    if (parts.size() > 1) {
      out.println();
      row(stocks.size() == 1 ? "age" : "stock", "expected", "80% range", "", "");
      parts.forEach((name, part) -> row(name, Text.fish(part.getFish()), range(part), "", ""));
    }
  }

  private void places() {
    if (forecast.getPlaces().size() > 1 || !forecast.getGoals().isEmpty()) {
      out.println();
      row(
          "district or river",
          "expected",
          "80% range",
          "counted",
          forecast.getGoals().isEmpty() ? "" : "chance of the lower goal");
      for (PlaceForecast place : forecast.getPlaces()) {
        boolean river = place.getKind() == PlaceKind.RIVER;
        String goal =
            forecast.getGoals().stream()
                .filter(one -> river && one.getRiver().equals(place.getName()))
                .map(
                    one ->
                        Text.format(
                            "%.0f%% of reaching %s",
                            100 * one.getChanceOfMeeting(), Text.fish(one.getLower())))
                .findAny()
                .orElse("");
        row(
            place.getName() + (river ? " (escapement)" : " (run)"),
            Text.fish(place.getEstimate().getFish()),
            range(place.getEstimate()),
            Text.fish(place.getCounted()),
            goal);
      }
    }
  }

  private void models() {
    out.println();
    row("model", "forecast", "80% range", "weight", "");
    for (ModelForecast model : forecast.getModels()) {
      Estimate estimate = model.getEstimate();
      if (estimate != null && model.getWeight() > 0) {
        row(
            model.getModel(),
            Text.fish(estimate.getFish()),
            range(estimate),
            Text.format("%.0f%%", 100 * model.getWeight()),
            "");
      }
    }
  }

  private void row(String name, String fish, String range, String figure, String remark) {
    out.println(Text.format(ROW, Text.plain(name), fish, range, figure, remark).stripTrailing());
  }

  private static String range(Estimate estimate) {
    Intervals bands = estimate.getIntervals();
    return bands == null
        ? ""
        : Text.fish(bands.getLower80()) + " to " + Text.fish(bands.getUpper80());
  }
}
