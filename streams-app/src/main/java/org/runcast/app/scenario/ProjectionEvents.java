package org.runcast.app.scenario;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FigureLimit;
import org.runcast.events.MapHeading;
import org.runcast.events.Plot;
import org.runcast.events.PlotSeries;
import org.runcast.events.PlotStyle;
import org.runcast.events.Projection;
import org.runcast.events.QuantileBand;
import org.runcast.events.Scenario;
import org.runcast.events.SummaryFigure;
import org.runcast.models.projection.Chart;
import org.runcast.models.projection.Figure;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Names;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Threshold;

/** A model's result as an event. */
public final class ProjectionEvents {
  private ProjectionEvents() {}

  public static Projection of(
      ModelSpec spec, Scenario scenario, String digest, int revision, Result result) {
    Settings settings = spec.settings(scenario.getParameters());
    Map<String, String> used = new LinkedHashMap<>();
    used.put(spec.presetKey(), settings.preset());
    used.putAll(settings.values());
    Map<String, Threshold> limits = limits(spec, scenario);
    List<String> notes = new ArrayList<>(result.notes());
    List<String> keys = result.summary().stream().map(Figure::key).toList();
    for (FigureLimit limit : scenario.getThresholds()) {
      if (!keys.contains(limit.getFigure())) {
        notes.add(Names.unknown("No alert is set: there is no figure", limit.getFigure(), keys));
      }
    }
    return new Projection(
        scenario,
        digest,
        revision,
        spec.title(),
        spec.citation(),
        used,
        result.summary().stream().map(f -> figure(f, limits.get(f.key()))).toList(),
        result.charts().stream().map(ProjectionEvents::plot).toList(),
        result.tables().stream().map(DataTables::event).toList(),
        result.maps().stream()
            .map(map -> new MapHeading(map.name(), map.title(), map.unit(), MapStrips.count(map)))
            .toList(),
        inputs(spec, scenario, settings, result),
        notes,
        Instant.now());
  }

  /** The preset, which names the species, then what the model used and the files of grids. */
  private static List<String> inputs(
      ModelSpec spec, Scenario scenario, Settings settings, Result result) {
    List<String> inputs = new ArrayList<>();
    spec.presets().stream()
        .filter(preset -> preset.name().equals(settings.preset()))
        .forEach(
            preset ->
                inputs.add(
                    "Starts from the %s %s: %s"
                        .formatted(spec.presetKey(), preset.name(), preset.doc())));
    inputs.addAll(result.inputsUsed());
    new TreeMap<>(scenario.getGrids())
        .forEach((name, file) -> inputs.add("Grid of " + name + ": " + file));
    return inputs;
  }

  /** The name that people know a scenario by. */
  public static String name(Scenario scenario) {
    return Objects.requireNonNullElse(scenario.getName(), scenario.getId());
  }

  /** A figure's value with its unit. */
  public static String value(SummaryFigure figure) {
    Double value = figure.getValue();
    return value == null
        ? "none"
        : (Numbers.figure(figure.getKey(), value) + " " + figure.getUnit()).strip();
  }

  private static Map<String, Threshold> limits(ModelSpec spec, Scenario scenario) {
    Map<String, Threshold> limits = new HashMap<>();
    spec.thresholds().forEach(limit -> limits.put(limit.figure(), limit));
    for (FigureLimit own : scenario.getThresholds()) {
      limits.put(
          own.getFigure(),
          new Threshold(
              own.getFigure(),
              Objects.requireNonNullElse(own.getBelow(), Double.NEGATIVE_INFINITY),
              Objects.requireNonNullElse(own.getAbove(), Double.POSITIVE_INFINITY)));
    }
    return limits;
  }

  private static SummaryFigure figure(Figure figure, @Nullable Threshold limit) {
    double value = figure.value();
    String warning = null;
    if (limit != null && limit.passedBy(value)) {
      warning =
          value < limit.below()
              ? "below the limit of " + Numbers.figure(figure.key(), limit.below())
              : "above the limit of " + Numbers.figure(figure.key(), limit.above());
    }
    return new SummaryFigure(
        figure.key(),
        figure.label(),
        Double.isFinite(value) ? value : null,
        figure.unit(),
        warning);
  }

  private static Plot plot(Chart chart) {
    List<PlotSeries> series = chart.series().stream().map(ProjectionEvents::series).toList();
    return new Plot(chart.name(), chart.title(), chart.xLabel(), chart.yLabel(), series);
  }

  private static PlotSeries series(Series series) {
    return new PlotSeries(
        series.name(),
        PlotStyle.valueOf(series.style().name()),
        list(series.x()),
        list(series.y()),
        series.bands().stream()
            .map(band -> new QuantileBand(band.level(), list(band.lower()), list(band.upper())))
            .toList());
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
