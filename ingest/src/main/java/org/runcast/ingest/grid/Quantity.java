package org.runcast.ingest.grid;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a layer measures, with the spellings of its units and the values that it can take. */
enum Quantity {
  LENGTH("m", -12_000, 12_000),
  TEMPERATURE("degC", -5, 45),
  TEMPERATURE_CHANGE("degC", -20, 20),
  SPEED("m s-1", -10, 10),
  SHARE("1", 0, 1.001),
  DENSITY("any", 0, Float.MAX_VALUE);

  /** Takes a value to the quantity's own unit. */
  record Conversion(double scale, double offset) {
    static final Conversion NONE = new Conversion(1, 0);

    float apply(float value) {
      return (float) (scale * value + offset);
    }
  }

  private static final Map<String, Conversion> LENGTHS = new HashMap<>();
  private static final Map<String, Conversion> TEMPERATURES = new HashMap<>();
  private static final Map<String, Conversion> SPEEDS = new HashMap<>();
  private static final Map<String, Conversion> SHARES = new HashMap<>();

  static {
    spell(LENGTHS, 1, 0, "m meter metre");
    spell(LENGTHS, 0.01, 0, "cm centimeter centimetre");
    spell(LENGTHS, 1000, 0, "km kilometer kilometre");
    spell(LENGTHS, 0.3048, 0, "ft foot feet");
    spell(LENGTHS, 1.8288, 0, "fathom");
    spell(TEMPERATURES, 1, 0, "c celsius centigrade");
    spell(TEMPERATURES, 1, -273.15, "k kelvin");
    spell(TEMPERATURES, 5.0 / 9, -160.0 / 9, "f fahrenheit");
    spell(SPEEDS, 1852.0 / 3600, 0, "kt kn knot");
    LENGTHS.forEach(
        (length, conversion) -> {
          for (String per : "/s /sec /second s-1 sec-1 second-1 persecond persec".split(" ")) {
            SPEEDS.put(length + per, conversion);
          }
        });
    spell(SHARES, 1, 0, "1 fraction 0-1 none unitless dimensionless m2m-2");
    spell(SHARES, 0.01, 0, "% percent percentage");
    SHARES.put("", Conversion.NONE);
  }

  private final String unit;
  private final double min;
  private final double max;

  Quantity(String unit, double min, double max) {
    this.unit = unit;
    this.min = min;
    this.max = max;
  }

  /** From units as a file spells them; empty if they measure something else. */
  Optional<Conversion> from(String units) {
    String plain = units.toLowerCase(Locale.ROOT).replaceAll("[\\s_.*^()]", "");
    String degrees = plain.replaceFirst("^(degrees|degree|deg|°)", "");
    return switch (this) {
      case LENGTH -> Optional.ofNullable(LENGTHS.get(plain));
      case TEMPERATURE -> Optional.ofNullable(TEMPERATURES.get(degrees));
      case TEMPERATURE_CHANGE -> TEMPERATURE.from(units).map(c -> new Conversion(c.scale(), 0));
      case SPEED -> Optional.ofNullable(SPEEDS.get(plain));
      case SHARE -> Optional.ofNullable(SHARES.get(plain));
      case DENSITY -> Optional.of(Conversion.NONE);
    };
  }

  String unit() {
    return unit;
  }

  boolean allows(double value) {
    return value >= min && value <= max;
  }

  /** Whether no single reading could be this, not even an extreme one. False for NaN. */
  boolean isAbsurd(double value) {
    return switch (this) {
      case TEMPERATURE -> Math.abs(value) > 98;
      case TEMPERATURE_CHANGE -> value < -98 || value > 400; // It may be a temperature in kelvin.
      case SPEED -> Math.abs(value) > 50;
      case SHARE -> value < -0.5 || value > 1.5;
      case LENGTH, DENSITY -> false; // One map, which is checked once regridded.
    };
  }

  String range() {
    return switch (this) {
      case DENSITY -> "0 or more";
      case SHARE -> "0 to 1";
      default -> (int) min + " to " + (int) max + " " + unit;
    };
  }

  private static void spell(
      Map<String, Conversion> units, double scale, double offset, String names) {
    for (String name : names.split(" ")) {
      units.put(name, new Conversion(scale, offset));
      if (name.length() > 2) {
        units.put(name + "s", new Conversion(scale, offset));
      }
    }
  }
}
