package org.runcast.ingest.grid;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucar.nc2.time.Calendar;
import ucar.nc2.time.CalendarDateUnit;

/** Turns a time such as "days since 1850-01-01" into its month, in any calendar of CF 4.4. */
final class Calendars {
  /** A time beyond this, in any unit, is a fill value. */
  static final double LARGEST_TIME = 1e15;

  private static final double DAY_MS = 86_400_000;
  private static final Pattern ORIGIN = Pattern.compile("(?i)(?<=since )\\s*(\\d+)-(\\d+)-(\\d+)");
  private static final int[] NO_LEAP = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  private static final int[] ALL_LEAP = {31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  private static final int[] THIRTIES = {30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30};

  private Calendars() {}

  /** Empty for the calendar {@code none}, which has no dates. */
  static Optional<DoubleFunction<YearMonth>> clock(String units, String calendar) {
    return switch (calendar.toLowerCase(Locale.ROOT).replaceAll("[ _-]|days?", "")) {
      case "", "standard", "gregorian", "utc", "tai" ->
          Optional.of(civil(units, Calendar.gregorian));
      case "prolepticgregorian", "iso8601" ->
          Optional.of(civil(units, Calendar.proleptic_gregorian));
      case "julian" -> Optional.of(civil(units, Calendar.julian));
      case "noleap", "365" -> Optional.of(fixed(units, NO_LEAP));
      case "allleap", "366" -> Optional.of(fixed(units, ALL_LEAP));
      case "360", "uniform30" -> Optional.of(fixed(units, THIRTIES));
      case "none" -> Optional.empty();
      default ->
          throw new IllegalArgumentException(
              "its calendar \"" + calendar + "\" is none of those in the CF conventions");
    };
  }

  private static DoubleFunction<YearMonth> civil(String units, Calendar calendar) {
    // Climatologies count from year 0, which the Julian and the mixed calendar lack.
    CalendarDateUnit unit =
        CalendarDateUnit.withCalendar(
            units.matches(".* since 0+-.*") ? Calendar.proleptic_gregorian : calendar, units);
    return time -> {
      // Only its text gives the date in its own calendar.
      String text = unit.makeCalendarDate(checked(time)).toString();
      return YearMonth.parse(text.substring(0, text.indexOf('-', 1) + 3));
    };
  }

  /** Years that are all alike. The library reads the unit and the origin's time of day. */
  private static DoubleFunction<YearMonth> fixed(String units, int[] monthDays) {
    Matcher origin = ORIGIN.matcher(units);
    if (!origin.find()) {
      throw new IllegalArgumentException("its time, in \"" + units + "\", starts from no date");
    }
    int yearDays = Arrays.stream(monthDays).sum();
    long originDay =
        Long.parseLong(origin.group(1)) * yearDays
            + Arrays.stream(monthDays).limit(Integer.parseInt(origin.group(2)) - 1L).sum()
            + Integer.parseInt(origin.group(3))
            - 1;
    CalendarDateUnit fromEpoch =
        CalendarDateUnit.withCalendar(
            Calendar.proleptic_gregorian, origin.replaceFirst("1970-01-01"));
    return time -> {
      long day =
          originDay
              + (long) Math.floor(fromEpoch.makeCalendarDate(checked(time)).getMillis() / DAY_MS);
      int month = 0;
      for (int left = Math.floorMod(day, yearDays); left >= 0; month++) {
        left -= monthDays[month];
      }
      return YearMonth.of((int) Math.floorDiv(day, yearDays), month);
    };
  }

  private static double checked(double time) {
    if (!(Math.abs(time) < LARGEST_TIME)) {
      throw new IllegalArgumentException("one of its times is missing (" + time + ")");
    }
    return time;
  }
}
