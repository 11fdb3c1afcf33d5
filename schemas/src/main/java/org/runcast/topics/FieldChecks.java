package org.runcast.topics;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks of single fields, shared by observations and definitions. */
final class FieldChecks {
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9._-]{0,63}");
  private static final int LONGEST_NAME = 200;

  private FieldChecks() {}

  static void id(String field, String id) {
    matches(
        field, id, ID, "must be 1 to 64 lower-case letters, digits, dots, dashes or underscores");
  }

  static void matches(String field, String text, Pattern pattern, String otherwise) {
    if (!pattern.matcher(text).matches()) {
      throw InvalidEventException.of(field, '"' + text + '"', otherwise);
    }
  }

  static void name(String field, @Nullable String name) {
    if (name == null) {
      return;
    }
    boolean printable = !name.isBlank() && name.length() <= LONGEST_NAME;
    for (int i = 0; printable && i < name.length(); i++) {
      printable = !Character.isISOControl(name.charAt(i));
    }
    if (!printable) {
      throw InvalidEventException.of(
          field, '"' + name + '"', "must be 1 to " + LONGEST_NAME + " printable characters");
    }
  }

  static <T> T required(String field, @Nullable T value, String why) {
    if (value == null) {
      throw new InvalidEventException(field + " is missing: " + why);
    }
    return value;
  }

  static void range(String field, double value, double least, double most) {
    if (Double.isNaN(value) || value < least || value > most) {
      throw InvalidEventException.of(
          field, plain(value), "must be from " + plain(least) + " to " + plain(most));
    }
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
