package org.runcast.ingest.grid;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.IndexIterator;
import ucar.nc2.Attribute;
import ucar.nc2.Variable;
import ucar.nc2.iosp.netcdf3.N3iosp;

/** How stored numbers become values: fill values, valid range and scaling (CF 2.5.1 and 8.1). */
final class Packing {
  private final double scale;
  private final double offset;
  private final double unsignedSpan;
  private final double[] fills;
  private final double validMin;
  private final double validMax;
  private final boolean validAfterScaling;

  Packing(Variable variable) {
    DataType type = variable.getDataType();
    scale = Attributes.number(variable, "scale_factor", 1);
    offset = Attributes.number(variable, "add_offset", 0);
    unsignedSpan = variable.isUnsigned() ? Math.pow(2, 8.0 * type.getSize()) : 0;
    fills =
        DoubleStream.concat(
                DoubleStream.of(Attributes.number(variable, "_FillValue", defaultFill(type))),
                Arrays.stream(Attributes.numbers(variable, "missing_value")))
            .map(fill -> type == DataType.FLOAT ? (float) fill : unsigned(fill))
            .toArray();
    double[] range = Attributes.numbers(variable, "valid_range");
    boolean paired = range.length == 2;
    double min = paired ? range[0] : Attributes.number(variable, "valid_min", -Double.MAX_VALUE);
    double max = paired ? range[1] : Attributes.number(variable, "valid_max", Double.MAX_VALUE);
    validMin = type == DataType.FLOAT ? (float) min : min;
    validMax = type == DataType.FLOAT ? (float) max : unsigned(max);
    // Against the convention, NOAA's packed files often give their valid range unpacked.
    Attribute limit = variable.findAttributeIgnoreCase(paired ? "valid_range" : "valid_max");
    validAfterScaling = type.isIntegral() && limit != null && limit.getDataType().isFloatingPoint();
  }

  /** All the values of a small variable. */
  static float[] whole(Variable variable) throws IOException {
    return new Packing(variable).unpack(variable.read());
  }

  /** The top of the valid range, unpacked; huge if it has none. */
  double largestValid() {
    return validAfterScaling ? validMax : validMax * scale + offset;
  }

  /** In the array's order, with NaN for what is missing. */
  float[] unpack(Array stored) {
    stored.setUnsigned(false);
    float[] values = new float[(int) stored.getSize()];
    IndexIterator numbers = stored.getIndexIterator();
    for (int i = 0; i < values.length; i++) {
      double number = unsigned(numbers.getDoubleNext());
      double value = number * scale + offset;
      double checked = validAfterScaling ? (float) value : number;
      values[i] =
          checked >= validMin && checked <= validMax && !isFill(number) ? (float) value : Float.NaN;
    }
    return values;
  }

  private boolean isFill(double number) {
    for (double fill : fills) {
      if (number == fill) {
        return true;
      }
    }
    return false;
  }

  private double unsigned(double number) {
    return number < 0 ? number + unsignedSpan : number;
  }

  private static double defaultFill(DataType type) {
    return switch (type) {
      case SHORT -> N3iosp.NC_FILL_SHORT;
      case INT -> N3iosp.NC_FILL_INT;
      case FLOAT -> N3iosp.NC_FILL_FLOAT;
      case DOUBLE -> N3iosp.NC_FILL_DOUBLE;
      default -> Double.NaN;
    };
  }
}
