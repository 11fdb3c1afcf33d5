package org.runcast.cli.backtest;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.runcast.events.Forecast;
import org.runcast.models.scoring.Scorecard;

/** A backtest's scores, for each model over all its days and on each day of the season. */
final class ScoreSheet {
  static final String HEADER =
      "day,model,forecasts,mape,bias,wis,coverage_50,coverage_80,coverage_95,skill";

  private record Scored(
      String day, List<Prediction> predictions, double observed, OptionalDouble preseason) {
    void addTo(Map<String, Scorecard> cards) {
      for (Prediction p : predictions) {
        Scorecard card = cards.getOrDefault(p.model(), Scorecard.EMPTY);
        cards.put(p.model(), card.plus(p.fish(), p.bands(), observed, preseason));
      }
    }
  }

  private final List<Scored> scored = new ArrayList<>();
  private final Map<String, Double> sharesCounted = new HashMap<>();
  private final Map<String, Map<String, Scorecard>> byDay = new HashMap<>();

  /** Days from the season's start, which orders the days even of one that spans the new year. */
  private final Map<String, Long> order = new HashMap<>();

  void add(Forecast forecast, String day, double observed) {
    List<Prediction> predictions = Prediction.allOf(forecast);
    OptionalDouble preseason =
        predictions.stream()
            .filter(p -> p.model().equals(Prediction.PRESEASON))
            .mapToDouble(Prediction::fish)
            .findFirst();
    order.putIfAbsent(
        day,
        forecast.getAsOf().toEpochDay() - LocalDate.of(forecast.getSeason(), 1, 1).toEpochDay());
    double share = observed > 0 ? forecast.getCounted() / observed : 0;
    sharesCounted.merge(day, forecast.getCombined() == null ? 0 : share, Double::sum);
    Scored one = new Scored(day, predictions, observed, preseason);
    one.addTo(byDay.computeIfAbsent(day, d -> new LinkedHashMap<>()));
    scored.add(one);
  }

  void write(CsvFile file) throws IOException {
    for (String day : days()) {
      for (Map.Entry<String, Scorecard> entry : cardsOn(day).entrySet()) {
        Scorecard c = entry.getValue();
        file.row(
            day,
            entry.getKey(),
            c.forecasts(),
            c.mape(),
            c.bias(),
            c.weightedIntervalScore(),
            c.coverage50(),
            c.coverage80(),
            c.coverage95(),
            c.skill());
      }
    }
  }

  /** Each model's scores over some of the days. */
  Map<String, Scorecard> over(Predicate<String> days) {
    Map<String, Scorecard> cards = new LinkedHashMap<>();
    scored.stream().filter(one -> days.test(one.day())).forEach(one -> one.addTo(cards));
    return cards;
  }

  Scorecard on(String day, String model) {
    return cardsOn(day).getOrDefault(model, Scorecard.EMPTY);
  }

  /** The mean share of the run that had been counted by that day. */
  double shareCounted(String day) {
    return sharesCounted.getOrDefault(day, 0.0)
        / Math.max(1, on(day, Prediction.COMBINED).forecasts());
  }

  List<String> days() {
    return order.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Map<String, Scorecard> cardsOn(String day) {
    return byDay.getOrDefault(day, Map.of());
  }
}
