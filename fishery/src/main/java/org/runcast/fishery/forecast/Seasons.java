package org.runcast.fishery.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DailySeries;
import org.runcast.events.District;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SourcedValue;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.SeaTemperature;
import org.runcast.models.run.Season;
import org.runcast.models.run.Series;
import org.runcast.models.run.Source;

/** Turns a season's roll-up into the models' input. */
final class Seasons {
  private Seasons() {}

  static Season of(SeasonSummary summary, FisheryDefinition definition, SeaTemperature sea) {
    Season calendar = Season.empty(summary.getSeason());
    List<Series> series = new ArrayList<>();
    for (DailySeries daily : summary.getSeries()) {
      Source source = source(daily);
      if (source != null) {
        double[] values = daily.getValues().stream().mapToDouble(Seasons::orNaN).toArray();
        DailyValues days = DailyValues.of(calendar.day(daily.getFirstDate()), values);
        series.add(new Series(source, daily.getPlace(), district(source, daily, definition), days));
      }
    }
    // A fixed order makes sums, and so forecasts, the same to the last digit.
    series.sort(Comparator.comparing(Series::source).thenComparing(Series::place));
    double preseason =
        summary.getPreseason().stream()
            .mapToDouble(SourcedValue::getFish)
            .sorted()
            .average()
            .orElse(Double.NaN);
    return new Season(
        summary.getSeason(),
        orNaN(summary.getFinalRun()),
        orNaN(summary.getPinkSalmon()),
        preseason,
        sea,
        series);
  }

  static boolean isEmpty(Season season) {
    return !hasBegun(season)
        && Double.isNaN(season.reportedRun())
        && Double.isNaN(season.pinkSalmon());
  }

  static boolean hasBegun(Season season) {
    return !season.series().isEmpty() || !Double.isNaN(season.preseason());
  }

  private static @Nullable Source source(DailySeries series) {
    return switch (series.getKind()) {
      case CATCH -> Source.CATCH;
      case ESCAPEMENT -> Source.ESCAPEMENT;
      case TEST_FISHERY -> Source.TEST_FISHERY;
      case LENGTH_TO_DATE ->
          switch (series.getPlace()) {
            case "2" -> Source.LENGTH_AGE2;
            case "3" -> Source.LENGTH_AGE3;
            default -> null;
          };
      default -> null;
    };
  }

  private static @Nullable String district(
      Source source, DailySeries series, FisheryDefinition definition) {
    if (source != Source.ESCAPEMENT) {
      return source == Source.CATCH ? series.getPlace() : null;
    }
    for (District district : definition.getDistricts()) {
      if (district.getRivers().contains(series.getPlace())) {
        return district.getName();
      }
    }
    return series.getDistrict();
  }

  private static double orNaN(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }
}
