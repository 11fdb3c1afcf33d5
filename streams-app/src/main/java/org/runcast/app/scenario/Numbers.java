package org.runcast.app.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as text. */
public final class Numbers {
  private static final MathContext FOR_READING = new MathContext(4);

  private static final Pattern CHANGE = Pattern.compile("_change(_(lower|upper)_90)?$");
  private static final Pattern SHARE = Pattern.compile("(^|_)(risk|share|survival)(_|$)");

  private Numbers() {}

  /**
   * A summary figure to three digits. Its key tells a relative change, which is a signed
   * percentage, and a share, which is a percentage.
   */
  public static String figure(String key, double value) {
    boolean change = CHANGE.matcher(key).find();
    if (!change && !SHARE.matcher(key).find()) {
      return rounded(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue());
    }
    double percent =
        Math.abs(value) < 0.1 || Math.abs(value - 1) < 0.01
            ? Math.round(1000 * value) / 10.0
            : (double) Math.round(100 * value);
    return (change && percent > 0 ? "+" : "") + exact(percent) + "%";
  }

  /** Every digit, without a trailing ".0"; empty for a missing value. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean moderate = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15;
    return moderate ? decimal.toPlainString() : decimal.toString();
  }

  /** Four significant digits, or all those before the point. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (Math.abs(value) >= 1e4 && Math.abs(value) < 1e15) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    return exact(BigDecimal.valueOf(value).round(FOR_READING).doubleValue());
  }
}
