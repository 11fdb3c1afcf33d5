package org.runcast.ingest.grid;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ucar.nc2.Attribute;
import ucar.nc2.Variable;

/** A variable's attributes, whatever the case of their names. */
final class Attributes {
  private Attributes() {}

  /** Empty if absent. */
  static String text(Variable variable, String name) {
    return text(variable.findAttributeIgnoreCase(name));
  }

  static String text(@Nullable Attribute attribute) {
    if (attribute == null || attribute.getLength() == 0) {
      return "";
    }
    return (attribute.isString() ? attribute.getStringValue() : attribute.getNumericValue() + "")
        .strip();
  }

  /** Its names, as lower-case words. */
  static String description(Variable variable) {
    return String.join(
            " ",
            variable.getShortName(),
            text(variable, "standard_name"),
            text(variable, "long_name"))
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ');
  }

  /** Empty if absent. A number written as text counts. */
  static double[] numbers(Variable variable, String name) {
    Attribute attribute = variable.findAttributeIgnoreCase(name);
    if (attribute == null) {
      return new double[0];
    }
    return IntStream.range(0, attribute.getLength())
        .mapToObj(attribute::getNumericValue)
        .filter(Objects::nonNull)
        .mapToDouble(Number::doubleValue)
        .toArray();
  }

  static double number(Variable variable, String name, double otherwise) {
    double[] values = numbers(variable, name);
    return values.length == 0 ? otherwise : values[0];
  }
}
