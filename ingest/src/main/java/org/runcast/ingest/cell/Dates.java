package org.runcast.ingest.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates in the spellings that people and spreadsheets use. */
public final class Dates {
  /** The order of the parts of a date written in numbers, where the text does not show it. */
  public enum Order {
    MDY,
    DMY,
    YMD
  }

  private static final int LONGEST = 64;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int SECONDS_A_DAY = 86_400;
  private static final Pattern SERIAL = Pattern.compile("[1-6]\\d{4}(?:[.,]\\d{1,15})?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:^|[ T_]|, )(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(?:([AP])\\.?M\\.?)?"
              + " ?(Z|"
              + Zones.NAMED
              + "|[+-]\\d\\d(?::?\\d\\d)?)?$",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern FILLER =
      Pattern.compile(
          "st|nd|rd|th|er|of|de|m|年|月|日|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?");

  private final Order order;
  private final boolean monthly;
  private final int thisYear;

  /**
   * A reader of one order.
   *
   * @param monthly whether the cells name months, so that {@code Jan-48} is in 1948
   * @param thisYear a two-digit year is the latest such year up to this one
   */
  public Dates(Order order, boolean monthly, int thisYear) {
    this.order = order;
    this.monthly = monthly;
    this.thisYear = thisYear;
  }

  /** What the cell says, or null if it is no date in this order. */
  public @Nullable Stamp read(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    try {
      if (SERIAL.matcher(cell).matches()) {
        return serial(Double.parseDouble(cell.replace(',', '.')));
      }
      Matcher clock = CLOCK.matcher(cell);
      if (!clock.find()) {
        return calendar(cell);
      }
      Stamp day = calendar(cell.substring(0, clock.start()));
      return day == null
          ? null
          : new Stamp(
              day.year(), day.month(), day.day(), time(clock), offset(clock), day.centuryAssumed());
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  /** A time of day on its own, or null. */
  public static @Nullable LocalTime timeOfDay(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    try {
      return clock.matches() && clock.group(6) == null ? time(clock) : null;
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  /** A spreadsheet's count of days since the end of 1899. */
  private static Stamp serial(double days) {
    var moment = SERIAL_ZERO.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
    LocalTime time = days == Math.rint(days) ? null : moment.toLocalTime();
    return new Stamp(
        moment.getYear(), moment.getMonthValue(), moment.getDayOfMonth(), time, null, false);
  }

  private static LocalTime time(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    if (hour == 24
        && clock.group(2).equals("00")
        && (clock.group(3) == null || clock.group(3).equals("00"))) {
      return Stamp.END_OF_DAY;
    }
    if (clock.group(5) != null && hour <= 12) {
      hour = hour % 12 + (clock.group(5).equalsIgnoreCase("P") ? 12 : 0);
    }
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    int milli =
        clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00").substring(0, 3));
    return LocalTime.of(hour, Integer.parseInt(clock.group(2)), second, milli * 1_000_000);
  }

  private static @Nullable ZoneOffset offset(Matcher clock) {
    String zone = clock.group(6);
    return zone == null ? null : Zones.of(zone);
  }

  private @Nullable Stamp calendar(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (String word : Words.split(text.toLowerCase(Locale.ROOT))) {
      if (Numeral.isDigits(word) && word.length() <= 8) {
        numbers.add(word);
      } else if (month == 0 && MonthNames.number(word) > 0) {
        month = MonthNames.number(word);
      } else if (!FILLER.matcher(word).matches()) {
        return null;
      }
    }
    return month == 0 ? numeric(numbers) : named(String.valueOf(month), numbers);
  }

  private @Nullable Stamp named(String month, List<String> numbers) {
    if (numbers.size() == 1) {
      String only = numbers.get(0);
      return monthly || only.length() == 4 ? stamp(only, month, "") : stamp("", month, only);
    } else if (numbers.size() != 2) {
      return null;
    }
    boolean yearFirst =
        numbers.get(0).length() == 4 || (order == Order.YMD && numbers.get(1).length() < 4);
    return stamp(numbers.get(yearFirst ? 0 : 1), month, numbers.get(yearFirst ? 1 : 0));
  }

  private @Nullable Stamp numeric(List<String> n) {
    return switch (n.size()) {
      case 1 -> compact(n.get(0));
      case 2 -> pair(n.get(0), n.get(1));
      case 3 -> triple(n.get(0), n.get(1), n.get(2));
      default -> null;
    };
  }

  private @Nullable Stamp compact(String digits) {
    return digits.length() == 8 || (monthly && digits.length() == 6)
        ? stamp(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6))
        : null;
  }

  private @Nullable Stamp pair(String first, String second) {
    if (first.length() == 4) {
      return stamp(first, second, "");
    } else if (second.length() == 4) {
      return stamp(second, first, "");
    } else if (monthly) {
      return null;
    }
    return order == Order.DMY ? stamp("", second, first) : stamp("", first, second);
  }

  private @Nullable Stamp triple(String first, String second, String third) {
    if (first.length() == 4 || order == Order.YMD) {
      return stamp(first, second, third);
    }
    Stamp stamp = order == Order.DMY ? stamp(third, second, first) : stamp(third, first, second);
    // A spreadsheet turns a month into its first day, which shows the order.
    return stamp != null && monthly && stamp.day() != 1 ? null : stamp;
  }

  private @Nullable Stamp stamp(String yearText, String monthText, String dayText) {
    int year = yearText.isEmpty() ? 0 : Integer.parseInt(yearText);
    if (yearText.length() == 2) {
      year = thisYear - Math.floorMod(thisYear - year, 100);
    } else if (!yearText.isEmpty() && (yearText.length() != 4 || year < 1000)) {
      return null;
    }
    Month month = Month.of(Integer.parseInt(monthText));
    int day = dayText.isEmpty() ? 0 : Integer.parseInt(dayText);
    if (!dayText.isEmpty() && (day < 1 || day > month.length(year == 0 || Year.isLeap(year)))) {
      return null;
    }
    return new Stamp(year, month.getValue(), day, null, null, yearText.length() == 2);
  }
}
