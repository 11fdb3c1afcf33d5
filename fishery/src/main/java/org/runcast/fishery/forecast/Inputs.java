package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.runcast.events.InputUsed;
import org.runcast.models.run.History;
import org.runcast.models.run.Season;
import org.runcast.models.run.Series;
import org.runcast.models.run.Source;

/** Lists a forecast's inputs as they stood on its day. */
final class Inputs {
  private static final String FISH = "fish";
  private static final String CELSIUS = "°C";

  private Inputs() {}

  static List<InputUsed> of(Season known, History history) {
    return List.of(
        sum(known, Source.CATCH, FISH),
        sum(known, Source.ESCAPEMENT, FISH),
        sum(known, Source.TEST_FISHERY, "index points"),
        length(known, Source.LENGTH_AGE2),
        length(known, Source.LENGTH_AGE3),
        input("summer-temperature", known.temperature().summerC(), CELSIUS, null),
        input("winter-temperature", known.temperature().winterC(), CELSIUS, null),
        input("spring-temperature", known.temperature().springC(), CELSIUS, null),
        input("previous-run", history.run(known.year() - 1), FISH, null),
        input("pink-salmon", history.pinkSalmon(known.year() - 1), FISH, null),
        input("preseason", known.preseason(), FISH, null));
  }

  private static InputUsed sum(Season known, Source source, String unit) {
    List<Series> series = known.series(source);
    double sum = series.isEmpty() ? Double.NaN : 0;
    for (Series one : series) {
      sum += one.values().sum();
    }
    return input(source.label(), sum, unit, through(known, source));
  }

  private static InputUsed length(Season known, Source source) {
    double lengthMm = known.only(source).latest(Integer.MAX_VALUE);
    return input(source.label(), lengthMm, "mm", through(known, source));
  }

  private static @Nullable LocalDate through(Season known, Source source) {
    return known.series(source).stream()
        .map(series -> series.values().lastDay())
        .max(Integer::compare)
        .map(known::date)
        .orElse(null);
  }

  private static InputUsed input(
      String name, double value, String unit, @Nullable LocalDate through) {
    InputUsed input = new InputUsed();
    input.setInput(name);
    input.setValue(Double.isNaN(value) ? null : value);
    input.setUnit(unit);
    input.setThrough(through);
    return input;
  }
}
