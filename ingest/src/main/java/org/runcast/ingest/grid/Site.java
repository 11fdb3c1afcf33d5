package org.runcast.ingest.grid;

import java.util.Arrays;
import java.util.Locale;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;

/** A box, which runs eastward from its western edge, or a point, which is a box without size. */
public record Site(double southDeg, double northDeg, double westDeg, double eastDeg) {
  /**
   * Reads {@code LATITUDE,LONGITUDE} or {@code SOUTH,NORTH,WEST,EAST}, in degrees north and east.
   *
   * @throws IllegalArgumentException saying how to write one
   */
  public static Site parse(String text) {
    double[] at =
        Arrays.stream(text.strip().split("\\s*[,;\\s]\\s*"))
            .mapToDouble(part -> Numeral.of(part).withPoint())
            .toArray();
    if (at.length == 2 || at.length == 4) {
      Site site =
          at.length == 2
              ? new Site(at[0], at[0], at[1], at[1])
              : new Site(at[0], at[1], at[2], at[3]);
      if (site.isOnEarth()) {
        return site;
      }
    }
    throw new IllegalArgumentException(
        "\"%s\" is neither LATITUDE,LONGITUDE nor SOUTH,NORTH,WEST,EAST. South and west are negative, as in 49.4,-121.4."
            .formatted(Words.quotable(text)));
  }

  boolean holds(double latitude, double longitude) {
    return latitude >= southDeg && latitude <= northDeg && eastward(longitude) <= widthDeg();
  }

  /** The arc from the site's middle. */
  double distanceDeg(double latitude, double longitude) {
    double from = Math.toRadians((southDeg + northDeg) / 2);
    double to = Math.toRadians(latitude);
    double turn = Math.toRadians(longitude - westDeg - widthDeg() / 2);
    double cosine = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(turn);
    return Math.toDegrees(Math.acos(Math.min(1, cosine)));
  }

  static String place(double latitude, double longitude) {
    double east = Math.IEEEremainder(longitude, 360);
    return String.format(
        Locale.ROOT,
        "%.2f°%s %.2f°%s",
        Math.abs(latitude),
        latitude < 0 ? "S" : "N",
        Math.abs(east),
        east < 0 ? "W" : "E");
  }

  @Override
  public String toString() {
    String corner = place(southDeg, westDeg);
    return southDeg == northDeg && westDeg == eastDeg
        ? corner
        : corner + " to " + place(northDeg, eastDeg);
  }

  private boolean isOnEarth() {
    return southDeg >= -90
        && southDeg <= northDeg
        && northDeg <= 90
        && Math.abs(westDeg) <= 360
        && Math.abs(eastDeg) <= 360;
  }

  private double widthDeg() {
    return eastDeg - westDeg >= 360 ? 360 : eastward(eastDeg);
  }

  private double eastward(double longitude) {
    return longitude - westDeg - 360 * Math.floor((longitude - westDeg) / 360);
  }
}
