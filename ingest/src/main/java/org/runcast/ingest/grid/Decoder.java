package org.runcast.ingest.grid;

import java.util.Locale;
import ucar.ma2.Array;
import ucar.nc2.Variable;

/** Turns a variable's stored numbers into a layer's unit, with NaN for what is missing. */
final class Decoder {
  /** HadISST's undeclared mark for sea that is wholly under ice. */
  private static final float UNDER_ICE = -1000;

  private static final float FREEZING_C = -1.8f;

  private final Variable variable;
  private final Quantity quantity;
  private final Packing packing;
  private final Quantity.Conversion conversion;
  private final boolean mayFreeze;

  Decoder(Variable variable, GridLayer layer) {
    this.variable = variable;
    quantity = layer.quantity();
    packing = new Packing(variable);
    Quantity.Conversion stated = quantity.from(units()).orElseThrow(this::wrongUnits);
    // OISST's ice is in "%", but its valid range ends at 1.
    boolean fraction = quantity == Quantity.SHARE && Quantity.SHARE.allows(packing.largestValid());
    conversion = fraction ? Quantity.Conversion.NONE : stated;
    mayFreeze = layer.mayHoldSurfaceTemperatures() && stated.equals(Quantity.Conversion.NONE);
  }

  /** Whether only the values can tell that this share is not the percentage it claims to be. */
  boolean isUnboundedPercentage() {
    return quantity == Quantity.SHARE && conversion.scale() < 1 && packing.largestValid() > 1e6;
  }

  /** Each value is checked, since a mean over many would hide an undeclared fill value. */
  float[] decode(Array stored) {
    float[] values = packing.unpack(stored);
    for (int i = 0; i < values.length; i++) {
      float written = values[i];
      values[i] = mayFreeze && written == UNDER_ICE ? FREEZING_C : conversion.apply(written);
      if (quantity.isAbsurd(values[i])) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "it holds %.6g, which is impossible in units of \"%s\". Correct its units or, if that marks a"
                    + " missing value, declare it as the missing_value of %s.",
                written,
                units(),
                variable.getShortName()));
      }
    }
    return values;
  }

  private String units() {
    return Attributes.text(variable, "units");
  }

  private IllegalArgumentException wrongUnits() {
    String found = units().isEmpty() ? "it has no units" : "its units are \"" + units() + "\"";
    return new IllegalArgumentException(
        "%s, where something like \"%s\" is needed. If that is what it holds: ncatted -a units,%s,o,c,\"%s\" FILE"
            .formatted(found, quantity.unit(), variable.getShortName(), quantity.unit()));
  }
}
