package org.runcast.fishery.alerts;

import com.google.errorprone.annotations.FormatMethod;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers and dates as a person would say them. */
public final class Words {
  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM", Locale.UK);

  private Words() {}

  /** Such as {@code 54.5 million} or {@code 12,300}. */
  public static String fish(double fish) {
    if (Math.abs(fish) < 1e6) {
      return say("%,.0f", fish);
    }
    return Math.abs(fish) < 1e7 ? say("%.2f million", fish / 1e6) : say("%.1f million", fish / 1e6);
  }

  /** A forecast is never certain. */
  public static String chance(double share) {
    return share > 0.99 ? ">99%" : share < 0.01 ? "<1%" : say("%.0f%%", share * 100);
  }

  public static String day(LocalDate day) {
    return DAY.format(day);
  }

  @FormatMethod
  public static String say(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
