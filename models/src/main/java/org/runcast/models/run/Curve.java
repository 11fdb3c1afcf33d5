package org.runcast.models.run;

import java.util.List;

/** Fish counted by the end of each day: zero before the first, and the total after the last. */
public final class Curve {
  /** No fish. */
  public static final Curve NONE = new Curve(0, new double[0]);

  /** Keeps momentum finite when all of the fish are recent, or none. */
  private static final double MOMENTUM_MARGIN = 0.02;

  private static final int TAPER_DAYS = 3;
  private static final double TAPERED_SHARE = 0.04;

  /** A run is still on while it keeps this share of its best pace. */
  private static final double RUNNING_SHARE = 0.15;

  private static final int ZEROS_AFTER_A_BREAK = 5;

  private final int firstDay;
  private final double[] cumulative;

  private Curve(int firstDay, double[] cumulative) {
    this.firstDay = firstDay;
    this.cumulative = cumulative;
  }

  /** Accumulates consecutive days' counts. */
  public static Curve ofDaily(int firstDay, double[] daily) {
    double[] cumulative = new double[daily.length];
    double sum = 0;
    for (int i = 0; i < daily.length; i++) {
      sum += daily[i];
      cumulative[i] = sum;
    }
    return new Curve(firstDay, cumulative);
  }

  /**
   * The sum of several series.
   *
   * @deprecated use {@link #ofInputs}
   */
  @Deprecated
  public static Curve ofReports(List<Series> series) {
    return ofInputs(series.stream().map(Series::input).toList());
  }

  /** The sum of several inputs as reported, with nothing for days without a report. */
  public static Curve ofInputs(List<Input> series) {
    int first = Integer.MAX_VALUE;
    int last = Integer.MIN_VALUE;
    for (Input one : series) {
      if (!one.values().isEmpty()) {
        first = Math.min(first, one.values().firstDay());
        last = Math.max(last, one.values().lastDay());
      }
    }
    if (first > last) {
      return NONE;
    }
    double[] daily = new double[last - first + 1];
    for (Input one : series) {
      DailyValues values = one.values();
      for (int day = values.firstDay(); day <= values.lastDay(); day++) {
        daily[day - first] += values.reported(day) ? values.on(day) : 0;
      }
    }
    return ofDaily(first, daily);
  }

  public boolean isEmpty() {
    return cumulative.length == 0;
  }

  public int firstDay() {
    return firstDay;
  }

  public int lastDay() {
    return firstDay + cumulative.length - 1;
  }

  public double total() {
    return isEmpty() ? 0 : cumulative[cumulative.length - 1];
  }

  public double through(int day) {
    return day < firstDay ? 0 : day > lastDay() ? total() : cumulative[day - firstDay];
  }

  /**
   * The log odds that a fish counted by that day came in the last few days: high while a run is
   * building, low once it is past. NaN before any fish.
   */
  public double momentum(int day, int days) {
    double counted = through(day);
    if (counted <= 0) {
      return Double.NaN;
    }
    double share = Math.max(0, Math.min(1, 1 - through(day - days) / counted));
    return Math.log((share + MOMENTUM_MARGIN) / (1 - share + MOMENTUM_MARGIN));
  }

  public double on(int day) {
    return through(day) - through(day - 1);
  }

  /** True if the last few days held only a small part of the total. */
  public boolean hasTaperedOff() {
    return total() - through(lastDay() - TAPER_DAYS) <= TAPERED_SHARE * total();
  }

  /** The last day on which fish were counted; the last of all if there were none. */
  public int lastDayWithFish() {
    int day = lastDay();
    while (day >= firstDay && on(day) <= 0) {
      day--;
    }
    return day < firstDay ? lastDay() : day;
  }

  /** True if it fell from full flow to zero and has stayed there, as when a weir washes out. */
  public boolean brokeOff() {
    int last = lastDayWithFish();
    return lastDay() - last >= ZEROS_AFTER_A_BREAK && isRunningOn(last);
  }

  boolean isRunningOn(int day) {
    return pace(day) > RUNNING_SHARE;
  }

  /** The count of the few days up to that one, as a share of that of the best few. */
  public double pace(int day) {
    double best = 0;
    for (int then = firstDay; then <= lastDay(); then++) {
      best = Math.max(best, through(then) - through(then - TAPER_DAYS));
    }
    return best > 0 ? Math.max(0, through(day) - through(day - TAPER_DAYS)) / best : 0;
  }

  /** The moment at which a share of the total was first reached; 180.0 is the end of day 180. */
  public double dayOfShare(double share) {
    double wanted = share * total();
    for (int day = firstDay; day <= lastDay(); day++) {
      if (through(day) >= wanted && on(day) > 0) {
        return day - (through(day) - wanted) / on(day);
      }
    }
    return lastDay();
  }
}
