package org.runcast.ingest.cell;

import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * As much of a date as a cell gives.
 *
 * @param year 0 if the cell has none
 * @param day 0 if the cell names a whole month
 * @param centuryAssumed whether the year had two digits
 */
public record Stamp(
    int year,
    int month,
    int day,
    @Nullable LocalTime time,
    @Nullable ZoneOffset offset,
    boolean centuryAssumed) {

  /** The time written 24:00. */
  public static final LocalTime END_OF_DAY = LocalTime.MAX;

  /** Whether it names a time other than the midnight that databases add to plain dates. */
  public boolean hasClock() {
    return time != null && !time.equals(LocalTime.MIDNIGHT);
  }
}
