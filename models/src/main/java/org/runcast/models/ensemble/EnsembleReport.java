package org.runcast.models.ensemble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import org.runcast.models.ensemble.Pool.Spread;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Report;
import org.runcast.models.population.Run;
import org.runcast.models.projection.Chart;
import org.runcast.models.projection.Figure;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Table;
import org.runcast.models.projection.WarmingPath;

/** The central run's result, with the figures, bands and tables of all runs in place of its own. */
final class EnsembleReport {
  private static final int HEADLINES = 4;

  /** Climate models end in 2098, 2099 or 2100, which makes no difference. */
  private static final int YEARS_SHORT_ALLOWED = 5;

  private final Report report = new Report();
  private final Result central;
  private final Pool pool;
  private final @Nullable Ensemble ensemble;
  private final Draws draws;
  private final List<Figure> figures = new ArrayList<>();
  private boolean spreadShown;
  private double lastYearShown = Double.NaN;

  EnsembleReport(Result central, Pool pool, @Nullable Ensemble ensemble, Draws draws) {
    this.central = central;
    this.pool = pool;
    this.ensemble = ensemble;
    this.draws = draws;
  }

  Result result() {
    for (Figure own : central.summary()) {
      double mean = draws.figuresOfFit().contains(own.key()) ? own.value() : pool.figure(own.key());
      figures.add(
          new Figure(own.key(), own.label(), Double.isNaN(mean) ? own.value() : mean, own.unit()));
    }
    figures.forEach(f -> report.figure(f.key(), f.label(), f.value(), f.unit()));
    central.inputsUsed().forEach(report::used);
    central.notes().forEach(report::note);
    intervals();
    central.charts().forEach(this::chart);
    if (ensemble != null) {
      climateModels(ensemble);
    }
    if (!pool.draws().isEmpty()) {
      report.used(
          pool.draws().size() + " draws of " + draws.what() + ", in the bands and intervals");
    }
    central.tables().forEach(table -> report.table(pool.mean(table)));
    Result pooled = report.result();
    return new Result(
        pooled.summary(),
        pooled.tables(),
        pooled.charts(),
        central.maps(),
        pooled.inputsUsed(),
        pooled.notes());
  }

  private void intervals() {
    Table.Builder table =
        Table.builder(
            "uncertainty",
            "Figures over climate models and fitted parameters",
            "figure",
            "value",
            "lower_90",
            "upper_90",
            "lowest",
            "highest");
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      double[] runs = Pool.known(Columns.of(pool.widest(), run -> run.figure(figure.key())));
      if (Pool.variance(runs) == 0
          || Pool.isMonteCarloError(figure.key())
          || draws.figuresOfFit().contains(figure.key())) {
        continue;
      }
      double lower = percentile.evaluate(runs, 5);
      double upper = percentile.evaluate(runs, 95);
      table.row(
          figure.key(), figure.value(), lower, upper, StatUtils.min(runs), StatUtils.max(runs));
      if (i < HEADLINES) {
        String key = figure.key();
        report.figure(key + "_lower_90", figure.label() + ", lower end", lower, figure.unit());
        report.figure(key + "_upper_90", figure.label() + ", upper end", upper, figure.unit());
      }
    }
    report.table(table.build());
  }

  private void chart(Chart chart) {
    List<Series> series = new ArrayList<>();
    List<Series> banded = new ArrayList<>();
    for (Series own : chart.series()) {
      Optional<Series> pooled = pool.banded(chart, own);
      pooled.ifPresent(banded::add);
      series.add(pooled.orElseGet(() -> pool.mean(chart, own)));
    }
    report.chart(chart.name(), chart.title(), chart.xLabel(), chart.yLabel(), series);
    if (!spreadShown && !banded.isEmpty()) {
      spread(chart, banded.get(0));
    }
  }

  /** Splits the spread of the first quantity that has any. */
  private void spread(Chart chart, Series line) {
    List<Spread> spreads = pool.spread(chart, line);
    int last =
        IntStream.range(0, spreads.size()).filter(i -> spreads.get(i).total() > 0).max().orElse(-1);
    if (last < 0) {
      return;
    }
    spreadShown = true;
    lastYearShown = line.x()[line.x().length - 1];
    double[] climate = Columns.of(spreads, s -> s.climate() / s.total());
    double[] parameters = Columns.of(spreads, s -> s.parameters() / s.total());
    double[] chance = Columns.of(spreads, s -> s.chance() / s.total());
    String of = "Spread in " + Columns.label(line.x()[last]) + " that comes from ";
    report.figure("spread_climate_share", of + "the climate model", climate[last], "");
    report.figure("spread_parameters_share", of + "fitted parameters", parameters[last], "");
    report.figure("spread_chance_share", of + "chance", chance[last], "");
    String title = chart.title() + ": where the spread comes from";
    report.chart(
        "spread",
        title,
        chart.xLabel(),
        "Share of the variance",
        List.of(
            Series.line("Climate model", line.x(), climate),
            Series.line("Fitted parameters", line.x(), parameters),
            Series.line("Chance", line.x(), chance)));
    report.table(
        Columns.table(
            "spread",
            title,
            List.of("year", "sd", "climate_share", "parameters_share", "chance_share"),
            line.x(),
            Columns.of(spreads, s -> Math.sqrt(s.total())),
            climate,
            parameters,
            chance));
  }

  private void climateModels(Ensemble models) {
    int last = models.lastYear();
    List<String> keys = figures.stream().limit(HEADLINES).map(Figure::key).toList();
    Table.Builder table =
        Table.builder(
            Ensemble.TABLE.name(),
            "Each climate model, with its warming by " + last,
            Stream.concat(Stream.of("model", "model_warming_c"), keys.stream())
                .toArray(String[]::new));
    Iterator<Run> runs = pool.members().iterator();
    models
        .members()
        .forEach(
            (name, path) ->
                table.row(
                    Stream.<Object>concat(
                            Stream.of(name, path.at(last)), keys.stream().map(runs.next()::figure))
                        .toArray()));
    report.table(table.build());
    double[] years = Columns.of(models.mean().points().keySet());
    Collection<WarmingPath> paths = models.members().values();
    String reference = models.reference().first() + "-" + models.reference().last();
    report.chart(
        Ensemble.TABLE.name(),
        "The climate models' warming from " + reference,
        "Year",
        "Warming (°C)",
        List.of(
            Series.quantiles(
                "Climate models", years, i -> Columns.of(paths, p -> p.at(years[i])))));
    double[] ends = Columns.of(paths, path -> path.at(last));
    report.used(
        ends.length == 1
            ? String.format(
                Locale.ROOT,
                "Warming path of one climate model, measured from %s: %+.1f °C by %d",
                reference,
                ends[0],
                last)
            : String.format(
                Locale.ROOT,
                "Warming paths of %d climate models, measured from %s: %+.1f to %+.1f °C by %d",
                ends.length,
                reference,
                StatUtils.min(ends),
                StatUtils.max(ends),
                last));
    noteEarlyEnds(models);
    if (paths.stream().anyMatch(path -> path.points().firstKey() > models.reference().first())) {
      report.note(
          "Some climate models begin after the reference years do, and are taken as level until then. That understates their warming: add their historical runs.");
    }
    report.note(
        "Figures are means over the climate models, which count equally, and each interval holds 90% of"
            + " the runs. Grids, sensitivity cases and maps do not show the models' spread.");
  }

  private void noteEarlyEnds(Ensemble models) {
    String early =
        models.members().entrySet().stream()
            .filter(
                model -> model.getValue().points().lastKey() + YEARS_SHORT_ALLOWED < lastYearShown)
            .map(model -> model.getKey() + " in " + model.getValue().points().lastKey())
            .collect(Collectors.joining(", "));
    if (!early.isEmpty()) {
      report.note(
          "Some climate models end before the projection does ("
              + early
              + "), and are taken as level from then on. That understates their warming: add their later years.");
    }
  }
}
