package org.runcast.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.AlertState;
import org.runcast.fishery.alerts.Words;

/** How many alerts the weirs' seasons raise, and how soon a missed goal is flagged. */
public final class WeirAlerts {
  private static final List<AlertRule> FIXED =
      List.of(
          new AlertRule(AlertKind.FORECAST_MOVED, 15.0, null, true),
          new AlertRule(AlertKind.RUN_EARLY, 3.0, null, true),
          new AlertRule(AlertKind.RUN_LATE, 3.0, null, true));
  private static final List<AlertRule> WARY =
      List.of(new AlertRule(AlertKind.GOAL_AT_RISK, 40.0, null, true));

  /** One season's raisings. */
  private record Replay(WeirSeason season, List<Alert> raised) {
    Stream<Alert> of(AlertKind... kinds) {
      return raised.stream().filter(alert -> List.of(kinds).contains(alert.getKind()));
    }

    Optional<LocalDate> flagged() {
      return of(AlertKind.GOAL_AT_RISK).map(Alert::getDate).findFirst();
    }

    boolean flaggedBy(double share) {
      return flagged().filter(day -> season.shareBy(day) <= share).isPresent();
    }

    boolean missed() {
      return season.total() < season.goal().getLower();
    }

    boolean ordinary() {
      return !missed() && season.total() <= Objects.requireNonNull(season.goal().getUpper());
    }
  }

  private WeirAlerts() {}

  public static Table table(Path folder) throws IOException {
    try (Stream<Path> weirs = Files.list(folder)) {
      return table(
          weirs
              .filter(Files::isDirectory)
              .sorted()
              .flatMap(weir -> WeirSeason.of(weir).stream())
              .toList());
    }
  }

  static Table table(List<WeirSeason> seasons) {
    Map<String, String> fixed = figures(seasons, FIXED);
    Map<String, String> wary = figures(seasons, WARY);
    Table table =
        new Table(
            "alerts",
            "on the weirs",
            "defaults",
            "moved at 15%, early or late at 3 days",
            "goal at risk at 40%");
    figures(seasons, List.of())
        .forEach(
            (name, figure) ->
                table.row(
                    name, figure, String.valueOf(fixed.get(name)), String.valueOf(wary.get(name))));
    return table;
  }

  private static Map<String, String> figures(List<WeirSeason> seasons, List<AlertRule> rules) {
    List<Replay> all = seasons.stream().map(season -> replay(season, rules)).toList();
    List<Replay> ordinary = all.stream().filter(Replay::ordinary).toList();
    List<Replay> missed = all.stream().filter(Replay::missed).toList();
    List<Replay> met = all.stream().filter(one -> !one.missed()).toList();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("alerts in a season, mean of " + all.size(), mean(all, AlertKind.values()));
    figures.put(
        "in the " + ordinary.size() + " that ended within their goal",
        mean(ordinary, AlertKind.values()));
    figures.put(
        "share of those with more than three", percent(ordinary, one -> one.raised.size() > 3));
    figures.put("mean by kind: moved", mean(ordinary, AlertKind.FORECAST_MOVED));
    figures.put("early or late", mean(ordinary, AlertKind.RUN_EARLY, AlertKind.RUN_LATE));
    figures.put("goal at risk", mean(ordinary, AlertKind.GOAL_AT_RISK));
    figures.put("source quiet", mean(ordinary, AlertKind.SOURCE_QUIET));
    figures.put(
        "of " + missed.size() + " missed goals, flagged",
        percent(missed, one -> one.flagged().isPresent()));
    figures.put(
        "flagged before a quarter of the fish had passed",
        percent(missed, one -> one.flaggedBy(0.25)));
    figures.put("flagged before half had passed", percent(missed, one -> one.flaggedBy(0.5)));
    figures.put("median days from the flag to the last count", medianWarningDays(missed));
    figures.put(
        "of " + met.size() + " goals that were met, flagged",
        percent(met, one -> one.flagged().isPresent()));
    return figures;
  }

  private static Replay replay(WeirSeason season, List<AlertRule> rules) {
    return new Replay(
        season,
        season.alerts(rules).stream()
            .filter(alert -> alert.getState() == AlertState.RAISED)
            .toList());
  }

  private static String mean(List<Replay> replays, AlertKind... kinds) {
    return Words.say(
        "%.1f", replays.stream().mapToLong(one -> one.of(kinds).count()).average().orElse(0));
  }

  private static String percent(List<Replay> replays, Predicate<Replay> test) {
    return Words.say("%.0f%%", 100.0 * replays.stream().filter(test).count() / replays.size());
  }

  private static String medianWarningDays(List<Replay> replays) {
    double[] days =
        replays.stream()
            .flatMap(
                one ->
                    one
                        .flagged()
                        .map(day -> ChronoUnit.DAYS.between(day, one.season.lastDay()))
                        .stream())
            .mapToDouble(Long::doubleValue)
            .toArray();
    return Words.say("%.0f", StatUtils.percentile(days, 50));
  }
}
