package org.runcast.models.run;

import org.jspecify.annotations.Nullable;

/**
 * One source's daily reports from one place.
 *
 * @param place the district, river or test-fishing station
 * @param district the district that its fish belong to, where known
 * @deprecated use {@link Input}
 */
@Deprecated
public record Series(Source source, String place, @Nullable String district, DailyValues values) {
  /** The reports dated no later than {@code day}. */
  public Series through(int day) {
    return day >= values.lastDay() ? this : with(values.through(day));
  }

  Input input() {
    String part = district == null ? "" : district;
    return switch (source) {
      case LENGTH_AGE2 -> Input.daily(Kinds.LENGTH, "2", "", values);
      case LENGTH_AGE3 -> Input.daily(Kinds.LENGTH, "3", "", values);
      default -> Input.daily(source.label(), place, part, values);
    };
  }

  public Series with(DailyValues other) {
    return new Series(source, place, district, other);
  }

  /** True if both are the same source's reports from the same place. */
  public boolean sameSite(Series other) {
    return source == other.source && place.equals(other.place);
  }
}
