package org.runcast.cli.backtest;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.runcast.cli.terminal.Text;
import org.runcast.models.scoring.Scorecard;

/** A backtest's scores as people read them. The file of scores leaves nothing out. */
final class ScoreReport {
  private static final String MODEL_ROW = "%-18s %9s %7s %7s %10s %6s %6s %6s %6s%n";
  private static final String DAY_ROW = "%-14s %7s %8s %9s %6s %15s %11s%n";
  private static final int MOST_DAYS = 16;
  private static final Pattern SIZE_REGRESSION = Pattern.compile("size-\\d.*");

  /** In percent. Beyond this a figure says only that the model was of no use. */
  private static final int USELESS = 200;

  /** A run is under way from this share of it until all but this share. */
  private static final double TAIL = 0.05;

  private static final int COMMON_YEAR = 2001;

  private final ScoreSheet sheet;
  private final PrintWriter out;
  private final boolean daysWereChosen;

  ScoreReport(ScoreSheet sheet, boolean daysWereChosen, PrintWriter out) {
    this.sheet = sheet;
    this.daysWereChosen = daysWereChosen;
    this.out = out;
  }

  void print() {
    Map<String, Scorecard> always = sheet.over(day -> true);
    if (always.values().stream().allMatch(card -> card.forecasts() == 0)) {
      out.println(
          "Nothing could be scored: no day has both a forecast and a final run above zero.");
      return;
    }
    Map<String, Scorecard> underWay =
        sheet.over(day -> !daysWereChosen && Math.abs(sheet.shareCounted(day) - 0.5) <= 0.5 - TAIL);
    out.println();
    if (!underWay.isEmpty()) {
      out.println("On the days by which 5% to 95% of a run has usually been counted:");
    }
    printModels(underWay.isEmpty() ? always : underWay);
    printDays();
    out.println();
    out.println("MAPE is the mean miss and bias the mean excess, in percent of the final run.");
    out.println("WIS scores the intervals too, in fish; lower is better.");
    out.println("'in 80' is how often the run fell in the 80% interval.");
    out.println("Skill is the share of the preseason forecast's error removed.");
  }

  private void printModels(Map<String, Scorecard> cards) {
    List<Map.Entry<String, Scorecard>> models = new ArrayList<>(cards.entrySet());
    models.sort(Comparator.comparingDouble(model -> model.getValue().mape().orElse(0)));
    out.printf(
        MODEL_ROW, "model", "forecasts", "MAPE", "bias", "WIS", "in 50", "in 80", "in 95", "skill");
    int regressions = 0;
    for (Map.Entry<String, Scorecard> model : models) {
      if (daysWereChosen
          || !SIZE_REGRESSION.matcher(model.getKey()).matches()
          || regressions++ == 0) {
        printModel(model.getKey(), model.getValue());
      }
    }
    if (regressions > 1) {
      out.println(
          "Of the " + regressions + " size regressions only the best is shown; --scores has all.");
    }
  }

  private void printModel(String name, Scorecard card) {
    OptionalDouble wis = card.weightedIntervalScore();
    boolean useless = card.mape().orElse(0) > USELESS;
    out.printf(
        MODEL_ROW,
        name,
        card.forecasts(),
        error(card),
        useless ? "-" : shown("%+.1f%%", card.bias(), 1),
        wis.isPresent() && !useless ? Text.fish(wis.getAsDouble()) : "-",
        percent(card.coverage50()),
        percent(card.coverage80()),
        percent(card.coverage95()),
        useless ? "-" : percent(card.skill()));
  }

  private void printDays() {
    // A stray early or late report gives a day that few seasons have.
    int most = sheet.days().stream().mapToInt(day -> combined(day).forecasts()).max().orElse(0);
    List<String> days =
        sheet.days().stream().filter(day -> 2 * combined(day).forecasts() > most).toList();
    if (days.size() < 2) {
      return;
    }
    out.println();
    out.println("MAPE by day, beside two forecasts that can be made by hand:");
    out.printf(
        DAY_ROW, "day", "seasons", "counted", "combined", "in 80", "five-year-mean", "mean-share");
    int stride = (days.size() + MOST_DAYS - 1) / MOST_DAYS;
    for (int i = 0; i < days.size(); i += stride) {
      String day = days.get(i);
      double counted = sheet.shareCounted(day);
      out.printf(
          DAY_ROW,
          dated(day),
          combined(day).forecasts(),
          percent(OptionalDouble.of(counted)),
          error(combined(day)),
          percent(combined(day).coverage80()),
          error(sheet.on(day, "five-year-mean")),
          counted < TAIL ? "-" : error(sheet.on(day, "mean-share")));
    }
  }

  private Scorecard combined(String day) {
    return sheet.on(day, Prediction.COMBINED);
  }

  /** A day of the year with its date outside leap years. */
  private static String dated(String day) {
    if (!day.matches("\\d+")) {
      return day;
    }
    LocalDate date = LocalDate.ofYearDay(COMMON_YEAR, Math.min(365, Integer.parseInt(day)));
    return day + " (" + DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH).format(date) + ")";
  }

  private static String error(Scorecard card) {
    return card.mape().orElse(0) > USELESS ? ">" + USELESS + "%" : shown("%.1f%%", card.mape(), 1);
  }

  private static String percent(OptionalDouble share) {
    return shown("%.0f%%", share, 100);
  }

  private static String shown(String pattern, OptionalDouble value, double scale) {
    return value.isPresent() ? Text.format(pattern, scale * value.getAsDouble()) : "-";
  }
}
