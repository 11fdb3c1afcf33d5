package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.util.function.UnaryOperator;

/**
 * The date, and when reports arrived. It decides only whether counts have stopped for good and
 * which days lie ahead, never a forecast.
 *
 * @param received for a day with reports, the day on which the last of them arrived
 */
public record Present(LocalDate today, UnaryOperator<LocalDate> received) {
  /** For records that have all just arrived. */
  public static Present on(LocalDate today) {
    return new Present(today, reported -> today);
  }
}
