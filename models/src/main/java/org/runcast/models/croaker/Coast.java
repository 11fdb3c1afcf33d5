package org.runcast.models.croaker;

import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.projection.ScenarioException;

/**
 * A line that follows a coast, for turning positions into distances along it. It runs straight on
 * past its ends, and distances before its first point are negative.
 */
final class Coast {
  private static final double FARTHEST_KM = 500;

  private final double[] points;

  /** From the longitude and latitude of each point in turn. */
  Coast(double[] points) {
    if (points.length < 4 || points.length % 2 != 0) {
      throw new ScenarioException("coast needs the longitude and latitude of two or more points");
    }
    this.points = points.clone();
  }

  /** The distance along the line to its nearest point; NaN if that is over 500 km away. */
  double alongKm(double latitudeDeg, double longitudeDeg) {
    double nearestKm = FARTHEST_KM;
    double alongKm = Double.NaN;
    double passedKm = 0;
    for (int i = 0; i + 3 < points.length; i += 2) {
      double eastKmPerDeg =
          Globe.KM_PER_DEGREE * Math.cos(Math.toRadians((points[i + 1] + points[i + 3]) / 2));
      double legEast = Math.IEEEremainder(points[i + 2] - points[i], 360) * eastKmPerDeg;
      double legNorth = (points[i + 3] - points[i + 1]) * Globe.KM_PER_DEGREE;
      double east = Math.IEEEremainder(longitudeDeg - points[i], 360) * eastKmPerDeg;
      double north = (latitudeDeg - points[i + 1]) * Globe.KM_PER_DEGREE;
      double legKm = Math.hypot(legEast, legNorth);
      double share = (east * legEast + north * legNorth) / (legKm * legKm);
      double onLeg = Math.max(0, Math.min(1, share));
      double awayKm = Math.hypot(east - onLeg * legEast, north - onLeg * legNorth);
      if (awayKm < nearestKm) {
        boolean pastAnEnd = share < 0 ? i == 0 : i + 4 == points.length;
        nearestKm = awayKm;
        alongKm = passedKm + (pastAnEnd ? share : onLeg) * legKm;
      }
      passedKm += legKm;
    }
    return alongKm;
  }
}
