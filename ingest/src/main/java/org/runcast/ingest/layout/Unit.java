package org.runcast.ingest.layout;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.cell.Phrase;

/** A unit that files use, with the words that name it. Events hold fish, mm, °C and m³/s. */
public enum Unit {
  THOUSANDS("1000", "thousands thousand 1000s 000s"),
  MILLIONS("1000000", "millions million"),
  FISH("1", ""),
  MM("1", "mm millimetres millimeters"),
  CM("10", "cm centimetres centimeters"),
  INCHES("25.4", "inches inch"),
  CELSIUS("1", "degreescelsius degreesc degreec degc celsius oc c"),
  FAHRENHEIT("1", "degreesfahrenheit degreesf degreef degf fahrenheit f"),
  M3S("1", "m3s cms cumecs"),
  CFS("0.028316846592", "cfs ft3s"),
  KCFS("28.316846592", "kcfs");

  private final BigDecimal factor;
  private final String words;

  Unit(String factor, String words) {
    this.factor = new BigDecimal(factor);
    this.words = words;
  }

  /** The unit of this kind that a word names, or null. */
  public static @Nullable Unit named(String word, Kind kind) {
    return Arrays.stream(values())
        .filter(unit -> unit.measures(kind) && new Phrase(word).take(unit.key() + " " + unit.words))
        .findFirst()
        .orElse(null);
  }

  String words() {
    return words;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean measures(Kind kind) {
    return switch (this) {
      case FISH, THOUSANDS, MILLIONS -> kind.isFish();
      case MM, CM, INCHES -> kind == Kind.LENGTH;
      case CELSIUS, FAHRENHEIT -> kind == Kind.TEMPERATURE;
      case M3S, CFS, KCFS -> kind == Kind.DISCHARGE;
    };
  }

  /** Converts in decimal, so that 52.3 cm is exactly 523 mm. */
  public double toStandard(double value) {
    if (this == FAHRENHEIT) {
      return Math.rint((value - 32) / 1.8 * 1e9) / 1e9;
    }
    return factor.compareTo(BigDecimal.ONE) == 0
        ? value
        : BigDecimal.valueOf(value).multiply(factor).doubleValue();
  }
}
