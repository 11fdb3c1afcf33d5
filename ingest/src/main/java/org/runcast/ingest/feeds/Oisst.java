package org.runcast.ingest.feeds;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.runcast.events.Period;

/**
 * NOAA's daily quarter-degree OISST 2.1, through ERDDAP. The final analysis is about two weeks
 * behind. The preliminary one fills the days since, and is replaced as they are read again.
 */
final class Oisst implements Source {
  private static final double HALF_CELL = 0.125;

  private final Region region;
  private final ErddapGrid settled;
  private final ErddapGrid preliminary;

  /** The region's longitudes run from west to east, and may cross the date line. */
  Oisst(String url, Region region) {
    this.region = region;
    double south = clamp(Math.min(region.latitude1(), region.latitude2()), -90, 90);
    double north = clamp(Math.max(region.latitude1(), region.latitude2()), -90, 90);
    double west = signed(region.longitude1());
    double east = signed(region.longitude2());
    boolean crossesDateLine = west > east;
    Region cells =
        crossesDateLine
            ? new Region(south, north, clamp(west, 0, 360), clamp(east + 360, 0, 360))
            : new Region(south, north, clamp(west, -180, 180), clamp(east, -180, 180));
    String suffix = crossesDateLine ? "" : "_LonPM180";
    settled = grid(url, "ncdcOisst21Agg" + suffix, cells);
    preliminary = grid(url, "ncdcOisst21NrtAgg" + suffix, cells);
  }

  /** A longitude from -180 to 180. */
  static double signed(double longitude) {
    return longitude > 180 ? longitude - 360 : longitude;
  }

  private static double clamp(double degrees, double least, double most) {
    return Math.max(least + HALF_CELL, Math.min(most - HALF_CELL, degrees));
  }

  private static ErddapGrid grid(String url, String dataset, Region cells) {
    return new ErddapGrid(
        new ErddapVariable(url, dataset, "sst", Measure.WATER_TEMPERATURE, null, Period.DAY),
        0.0,
        cells);
  }

  @Override
  public String series() {
    return "oisst " + region.dimensions();
  }

  @Override
  public boolean knowsItsGaps() {
    return true;
  }

  @Override
  public List<Sample> refill(Set<LocalDate> gaps, RequestSize size, Http http)
      throws InterruptedException {
    return settled.refill(gaps, size, http);
  }

  @Override
  public Stretch fetch(Days days, Http http) throws InterruptedException {
    Stretch stretch = settled.fetch(days, http);
    if (stretch.through().isBefore(days.first())) {
      stretch = preliminary.fetch(days, http);
    }
    if (!stretch.samples().isEmpty()
        && stretch.samples().stream().allMatch(s -> s.value() == null)) {
      throw new FeedException(
          "OISST has only land at "
              + region.dimensions()
              + ": move it out to sea. West is negative");
    }
    return stretch;
  }
}
