package org.runcast.ingest.cell;

/** What all the values of a table show about its decimal mark and its codes. */
public final class DecimalMarks {
  private boolean point;
  private boolean comma;
  private boolean zeroAfterPoint;
  private boolean bareSmall;
  private boolean bareLarge;
  private boolean otherNegatives;

  public void see(String cell) {
    Numeral numeral = Numeral.of(cell);
    if (numeral.isNumber()) {
      otherNegatives |= numeral.withPoint() < 0 && !cell.matches("-9{2,}");
      point |= Double.isNaN(numeral.withComma());
      comma |= Double.isNaN(numeral.withPoint());
      zeroAfterPoint |= cell.contains(".") && cell.endsWith("0");
      bareSmall |= Numeral.isDigits(cell) && numeral.withPoint() > 0;
      bareLarge |= Numeral.isDigits(cell) && numeral.withPoint() >= 1000;
    }
  }

  /** Whether some value can only have a decimal point. */
  public boolean point() {
    return point;
  }

  public boolean otherNegatives() {
    return otherNegatives;
  }

  public boolean comma() {
    return comma;
  }

  /** No format for decimals writes both 451 and 1.200: it would be 451.000, or 1.2. */
  public boolean pointsPartThousands() {
    return zeroAfterPoint && bareSmall && !bareLarge;
  }
}
