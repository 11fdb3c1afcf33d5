package org.runcast.models.distribution.outcome;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runcast.models.distribution.envelope.Climate;
import org.runcast.models.distribution.envelope.Envelope;
import org.runcast.models.distribution.envelope.Preference;
import org.runcast.models.distribution.population.Dynamics;
import org.runcast.models.distribution.range.LatitudeProfile;
import org.runcast.models.distribution.scenario.Forcing;
import org.runcast.models.distribution.scenario.Habitat;
import org.runcast.models.distribution.scenario.Oceans;
import org.runcast.models.distribution.scenario.Rates;
import org.runcast.models.distribution.scenario.Variant;
import org.runcast.models.distribution.species.Niche;
import org.runcast.models.population.Run;
import org.runcast.models.projection.Chart;
import org.runcast.models.projection.Figure;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;
import org.runcast.models.projection.Table;

/** Turns finished runs into figures, tables, charts and maps. */
public final class Findings {
  private static final Map<String, ToDoubleFunction<Census>> LINES =
      Map.of(
          "Centroid", Census::centroidDeg,
          "Northern limit", Census::northDeg,
          "Southern limit", Census::southDeg,
          "Abundance", census -> 100 * census.abundance());

  private final Inputs inputs;
  private final Habitat habitat;
  private final Forcing forcing;
  private final List<Variant> variants;
  private final List<List<History>> runs;
  private final Track track;
  private final double[] years;
  private final double[] warmingC;

  /** The runs are by variant, then by season. */
  public Findings(
      Inputs inputs,
      Habitat habitat,
      Forcing forcing,
      List<Variant> variants,
      List<List<History>> runs) {
    this.inputs = inputs;
    this.habitat = habitat;
    this.forcing = forcing;
    this.variants = variants;
    this.runs = runs;
    track = Track.of(runs.get(0));
    int start = inputs.settings().integer("start_year");
    int count = track.years().size();
    years = IntStream.range(start, start + count).asDoubleStream().toArray();
    Climate climate = forcing.climate(inputs.settings());
    warmingC =
        IntStream.range(0, count).mapToDouble(y -> warmingC(habitat, climate.in(y))).toArray();
  }

  public Result result() {
    List<Table> tables = new ArrayList<>(List.of(byYear()));
    if (variants.size() > 1) {
      tables.add(sensitivity());
    }
    String label = Oceans.isGenerated(inputs) ? " (generated ocean)" : "";
    List<String> used = new ArrayList<>();
    used.add(Oceans.describe(inputs));
    used.add(habitat.mapped() ? "Today's range from your map" : "Today's range from its limits");
    used.addAll(forcing.sources());
    return new Result(
        summary(),
        List.copyOf(tables),
        charts(),
        new Maps(habitat.ocean(), (int) years[0], runs.get(0)).series(label),
        List.copyOf(used),
        new Notes(inputs, habitat, runs.get(0)).all(forcing, warmingC[warmingC.length - 1]));
  }

  /**
   * The result, and behind each line by year its values in this run and in those that repeat it.
   */
  public Run withRepeats(List<List<History>> repeats) {
    List<Track> tracks = Stream.concat(Stream.of(track), repeats.stream().map(Track::of)).toList();
    var replicates = new IdentityHashMap<Series, IntFunction<double[]>>();
    Result result = result();
    for (Chart chart : result.charts()) {
      for (Series series : chart.series()) {
        ToDoubleFunction<Census> value = LINES.get(series.name());
        if (value != null) {
          replicates.put(
              series,
              year -> tracks.stream().map(t -> t.years().get(year)).mapToDouble(value).toArray());
        }
      }
    }
    return new Run(result, replicates);
  }

  private List<Figure> summary() {
    Census last = track.last();
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "centroid_shift_deg",
            "Centroid's shift (negative is south)",
            track.shift(Census::centroidDeg),
            "°"));
    figures.add(
        new Figure(
            "north_limit_shift_deg", "Northern limit's shift", track.shift(Census::northDeg), "°"));
    figures.add(
        new Figure(
            "south_limit_shift_deg", "Southern limit's shift", track.shift(Census::southDeg), "°"));
    figures.add(
        new Figure("abundance_change", "Abundance", track.relativeChange(Census::abundance), ""));
    figures.add(
        new Figure("area_change", "Area occupied", track.relativeChange(Census::areaKm2), ""));
    figures.add(
        new Figure("warming_c", "Warming over today's range", warmingC[warmingC.length - 1], "°C"));
    figures.add(
        new Figure(
            "start_centroid_deg", "Centroid today", track.years().get(0).centroidDeg(), "°N"));
    figures.add(
        new Figure("final_centroid_deg", "Centroid in the last year", last.centroidDeg(), "°N"));
    if (habitat.seasons().size() > 1) {
      addSeasons(figures);
    }
    if (!habitat.mapped()) {
      Niche niche = habitat.niche();
      var profile = new LatitudeProfile(niche.southDeg(), niche.northDeg(), niche.antitropical());
      figures.add(new Figure("latitude_skew", "Skew of today's abundance", profile.skew(), ""));
      figures.add(
          new Figure("peak_latitude_deg", "Peak of today's abundance", profile.peakDeg(), "°N"));
    }
    Dynamics rates = Rates.of(inputs.settings(), habitat);
    figures.add(
        new Figure(
            "intrinsic_rate_per_year",
            "Intrinsic rate of increase",
            rates.intrinsicRatePerYear(),
            "1/year"));
    figures.add(
        new Figure(
            "movement_km_per_year", "Adult dispersal rate", rates.movementKmPerYear(), "km/year"));
    return List.copyOf(figures);
  }

  private void addSeasons(List<Figure> figures) {
    double southDeg = habitat.seasons().get(0).limits().southDeg();
    double northDeg = habitat.seasons().get(1).limits().northDeg();
    double summerDeg = Track.of(runs.get(0).subList(0, 1)).shift(Census::centroidDeg);
    double winterDeg = Track.of(runs.get(0).subList(1, 2)).shift(Census::centroidDeg);
    figures.add(
        new Figure(
            "jul_sep_south_limit_deg", "Southern limit today, July to September", southDeg, "°N"));
    figures.add(
        new Figure(
            "jan_mar_north_limit_deg", "Northern limit today, January to March", northDeg, "°N"));
    figures.add(
        new Figure(
            "jul_sep_centroid_shift_deg", "Centroid's shift, July to September", summerDeg, "°"));
    figures.add(
        new Figure(
            "jan_mar_centroid_shift_deg", "Centroid's shift, January to March", winterDeg, "°"));
  }

  private Table byYear() {
    Table.Builder table =
        Table.builder(
            "by_year",
            "The range by year",
            "year",
            "centroid_deg",
            "south_limit_deg",
            "north_limit_deg",
            "relative_abundance",
            "area_km2",
            "warming_c");
    for (int i = 0; i < years.length; i++) {
      Census c = track.years().get(i);
      table.row(
          years[i],
          c.centroidDeg(),
          c.southDeg(),
          c.northDeg(),
          c.abundance(),
          c.areaKm2(),
          warmingC[i]);
    }
    return table.build();
  }

  private Table sensitivity() {
    Table.Builder table =
        Table.builder(
            "sensitivity",
            "One parameter changed at a time",
            "parameter",
            "value",
            "centroid_shift_deg",
            "south_limit_shift_deg",
            "north_limit_shift_deg",
            "abundance_change");
    for (int i = 0; i < variants.size(); i++) {
      Track run = Track.of(runs.get(i));
      table.row(
          i == 0 ? "as set" : variants.get(i).parameter(),
          variants.get(i).value(),
          run.shift(Census::centroidDeg),
          run.shift(Census::southDeg),
          run.shift(Census::northDeg),
          run.relativeChange(Census::abundance));
    }
    return table.build();
  }

  private List<Chart> charts() {
    return List.of(
        new Chart(
            "latitude",
            "Centroid and range limits",
            "Year",
            "Latitude (°N)",
            List.of(line("Centroid"), line("Northern limit"), line("Southern limit"))),
        new Chart(
            "abundance", "Abundance", "Year", "Share of today's (%)", List.of(line("Abundance"))),
        new Chart(
            "preference",
            "Temperature preference",
            "Temperature (°C)",
            "Preference",
            habitat.seasons().stream().map(part -> preference(part.envelope())).toList()),
        new Chart(
            "warming",
            "Warming over today's range",
            "Year",
            "Warming (°C)",
            List.of(Series.line("Warming", years, warmingC))));
  }

  private Series line(String name) {
    return Series.line(name, years, track.values(requireNonNull(LINES.get(name))));
  }

  private static Series preference(Envelope envelope) {
    Preference preference = envelope.temperature();
    double[] classesC = preference.classes();
    String name =
        switch (envelope.season()) {
          case WHOLE_YEAR -> "Whole year";
          case NORTHERN_SUMMER -> "July to September";
          case NORTHERN_WINTER -> "January to March";
        };
    return Series.line(name, classesC, Arrays.stream(classesC).map(preference::at).toArray());
  }

  private static double warmingC(Habitat habitat, Climate.Year year) {
    return habitat.seasons().stream()
        .map(Habitat.Part::envelope)
        .mapToDouble(envelope -> envelope.range().mean(cell -> envelope.warmingC(cell, year)))
        .average()
        .orElseThrow();
  }
}
