package org.runcast.models.combined;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.RunMethod.Trained;
import org.runcast.models.run.SeasonData;
import org.runcast.models.run.StockForecasts;

/**
 * A method after some seasons. It never throws.
 *
 * @param trained null if training failed, which is tried afresh after the next season
 * @param failure why it did
 */
record Learner(Roster.Entry entry, @Nullable Trained trained, String failure) {
  static Learner train(Roster.Entry entry, PastSeasons earlier) {
    return attempt(entry, () -> entry.method().train(earlier));
  }

  static Optional<Trained> find(List<Learner> learners, String name) {
    return learners.stream()
        .filter(learner -> learner.entry.name().equals(name))
        .findAny()
        .map(Learner::trained);
  }

  RunMethod.Role role() {
    return entry.role();
  }

  Learner after(PastSeasons longer) {
    Trained before = trained;
    return before == null
        ? train(entry, longer)
        : attempt(entry, () -> before.after(longer).orElseGet(() -> entry.method().train(longer)));
  }

  ModelResult forecast(SeasonData known, int day) {
    Trained model = trained;
    return model == null
        ? ModelResult.unavailable(entry.name(), failure)
        : Guard.attempt(
            () -> Guard.checked(entry.name(), model.forecast(known, day)),
            why -> ModelResult.unavailable(entry.name(), why));
  }

  /** Each stock's median in fish; none unless it forecasts stocks. */
  Map<String, Double> stocks(SeasonData known, int day) {
    return trained instanceof StockForecasts model
        ? Guard.attempt(
            () ->
                model.stocks(known, day).entrySet().stream()
                    .collect(
                        Collectors.toUnmodifiableMap(
                            Map.Entry::getKey, stock -> stock.getValue().median())),
            why -> Map.of())
        : Map.of();
  }

  /** True if it says that it already holds all that earlier runs alone can tell. */
  boolean includesEarlierRuns() {
    Trained model = trained;
    return model != null && Guard.attempt(model::includesEarlierRuns, why -> false);
  }

  private static Learner attempt(Roster.Entry entry, Supplier<Trained> training) {
    return Guard.attempt(
        () -> new Learner(entry, Objects.requireNonNull(training.get(), "train gave null"), ""),
        why -> new Learner(entry, null, why));
  }
}
