package org.runcast.models.run;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one named thing in one season: a river's counts, a covariate, a stock's returns at
 * one age. Each value has a day from which it is known, and {@link #asOf} is the one rule for what
 * a forecast may see. Days are numbered as in {@link DailyValues}.
 */
public final class Input {
  /** The day of a value that is of the whole season. */
  public static final int UNDATED = Integer.MIN_VALUE;

  /** The day from which a value is known, if that is before any forecast of its season. */
  public static final int BEFORE_SEASON = Integer.MIN_VALUE;

  /** The day from which a value is known, if only later seasons may use it. */
  public static final int AFTER_SEASON = Integer.MAX_VALUE;

  private static final Value[] NO_VALUES = {};

  /**
   * One value.
   *
   * @param day the day that it describes, or {@link #UNDATED}
   * @param knownFrom the first day on which a forecast may use it
   */
  public record Value(int day, double value, int knownFrom) {}

  private final String kind;
  private final String name;
  private final String part;

  /** Values that are each known from their own day. An input has these or {@link #listed}. */
  private final DailyValues daily;

  /** In the order in which they became known; only the first {@link #count} belong. */
  private final Value[] listed;

  private final int count;
  private @Nullable DailyValues listedByDay;

  private Input(
      String kind, String name, String part, DailyValues daily, Value[] listed, int count) {
    this.kind = kind;
    this.name = name;
    this.part = part;
    this.daily = daily;
    this.listed = listed;
    this.count = count;
  }

  /** Daily values, each known from its own day. */
  public static Input daily(String kind, String name, String part, DailyValues values) {
    return new Input(kind, name, part, values, NO_VALUES, 0);
  }

  /** One value for the season; none if it is NaN. */
  public static Input yearly(String kind, String name, String part, double value, int knownFrom) {
    return of(kind, name, part, List.of(new Value(UNDATED, value, knownFrom)));
  }

  /** Any values, in any order. Of two for one day, the one known later revises the other. */
  public static Input of(String kind, String name, String part, Collection<Value> values) {
    Value[] listed =
        values.stream()
            .filter(one -> !Double.isNaN(one.value()))
            .sorted(
                Comparator.comparingInt(Value::knownFrom)
                    .thenComparingInt(Value::day)
                    .thenComparingDouble(Value::value))
            .toArray(Value[]::new);
    boolean prompt =
        Arrays.stream(listed).allMatch(one -> one.day() != UNDATED && one.knownFrom() == one.day());
    return prompt
        ? daily(kind, name, part, byDay(listed, listed.length))
        : new Input(kind, name, part, DailyValues.NONE, listed, listed.length);
  }

  /** One of {@link Kinds}, or any other word. */
  public String kind() {
    return kind;
  }

  /** Which of its kind: the river, station, stock, source or covariate. It may be empty. */
  public String name() {
    return name;
  }

  /** A river's district, or the age of returns. It may be empty. */
  public String part() {
    return part;
  }

  /** What a forecast's evidence calls it, such as catch, length-age2 or covariate:upwelling. */
  public String label() {
    return Kinds.label(kind, name);
  }

  /** The values that were known by the end of that day. */
  public Input asOf(int day) {
    if (count == 0) {
      return day >= daily.lastDay() ? this : with(daily.through(day));
    }
    int last = Math.min(day, AFTER_SEASON - 1);
    int known = count;
    while (known > 0 && listed[known - 1].knownFrom() > last) {
      known--;
    }
    return known == count ? this : new Input(kind, name, part, daily, listed, known);
  }

  /** True if one of its values is known from exactly that day. */
  public boolean becameKnownOn(int day) {
    for (int i = 0; i < count; i++) {
      if (listed[i].knownFrom() == day) {
        return true;
      }
    }
    return daily.reported(day);
  }

  public boolean isEmpty() {
    return count == 0 && daily.isEmpty();
  }

  /** Its dated values, by the day that each describes. */
  public DailyValues values() {
    if (count == 0) {
      return daily;
    }
    DailyValues built = listedByDay;
    if (built == null) {
      built = byDay(listed, count);
      listedByDay = built;
    }
    return built;
  }

  /** The value that describes that day, or NaN. */
  public double on(int day) {
    for (int i = count - 1; i >= 0; i--) {
      if (listed[i].day() == day) {
        return listed[i].value();
      }
    }
    return daily.on(day);
  }

  /** The value of the latest day, or else the season's value, as last revised; NaN if empty. */
  public double latest() {
    return count == 0 ? daily.latest(daily.lastDay()) : on(lastDay());
  }

  /** The latest day that a value describes, or {@link #UNDATED}. */
  public int lastDay() {
    int last = daily.isEmpty() ? UNDATED : daily.lastDay();
    for (int i = 0; i < count; i++) {
      last = Math.max(last, listed[i].day());
    }
    return last;
  }

  /** The same input with other daily values. */
  public Input with(DailyValues other) {
    return daily(kind, name, part, other);
  }

  /** The same input under another name. */
  public Input named(String other) {
    return new Input(kind, other, part, daily, listed, count);
  }

  /** True if both are of one kind and name. */
  public boolean sameSite(Input other) {
    return kind.equals(other.kind) && name.equals(other.name);
  }

  /** The last day with a value that was known on the day itself, or {@link #UNDATED}. */
  int lastPromptDay() {
    return daily.isEmpty() ? UNDATED : daily.lastDay();
  }

  /** As {@link #asOf}, once the season has ended. */
  Input endedBy(int day) {
    if (count == 0 || listed[count - 1].knownFrom() <= day) {
      return this;
    }
    Value[] kept =
        Arrays.stream(listed, 0, count)
            .filter(one -> one.knownFrom() <= day || one.knownFrom() == AFTER_SEASON)
            .toArray(Value[]::new);
    return kept.length == count ? this : new Input(kind, name, part, daily, kept, kept.length);
  }

  private static DailyValues byDay(Value[] listed, int count) {
    Value[] dated =
        Arrays.stream(listed, 0, count).filter(one -> one.day() != UNDATED).toArray(Value[]::new);
    int first = Arrays.stream(dated).mapToInt(Value::day).min().orElse(0);
    int last = Arrays.stream(dated).mapToInt(Value::day).max().orElse(-1);
    double[] values = new double[last - first + 1];
    Arrays.fill(values, Double.NaN);
    for (Value one : dated) {
      values[one.day() - first] = one.value();
    }
    return DailyValues.of(first, values);
  }
}
