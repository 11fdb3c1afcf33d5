package org.runcast.models.croaker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.runcast.models.croaker.RangeModel.Survey;
import org.runcast.models.croaker.RickerFit.YearClass;
import org.runcast.models.population.Columns;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/** Users' records by year, with biomass in kg. */
record StockRecords(
    NavigableMap<Integer, Double> spawningKg,
    NavigableMap<Integer, Double> recruits,
    NavigableMap<Integer, Double> winters,
    NavigableMap<Integer, Position> positions) {
  static final String WINTERS = "winters";
  private static final double KG_PER_TONNE = 1000;

  /** Where a survey found the stock. The shelf temperature may be NaN. */
  record Position(double centreKm, double spreadKm, double shelfC) {}

  static StockRecords of(Inputs inputs) {
    NavigableMap<Integer, Double> spawning = Columns.byYear(inputs, "stock", "ssb");
    spawning.replaceAll((year, tonnes) -> tonnes * KG_PER_TONNE);
    NavigableMap<Integer, Double> winters = Columns.byYear(inputs, "known_winters", "winter_c");
    winters.putAll(Columns.byYear(inputs, WINTERS, "winter_c"));
    NavigableMap<Integer, Position> positions = new TreeMap<>();
    inputs
        .table("survey_catches")
        .ifPresent(table -> addCatches(table, inputs.settings(), positions));
    inputs.table("range").ifPresent(table -> addPositions(table, positions));
    return new StockRecords(
        spawning, Columns.byYear(inputs, "stock", "recruits"), winters, positions);
  }

  /** The years with recruits, a winter, and spawners in the year before. */
  List<YearClass> yearClasses() {
    List<YearClass> classes = new ArrayList<>();
    recruits.forEach(
        (year, fish) -> {
          double parentKg = spawningKg.getOrDefault(year - 1, 0.0);
          Double winterC = winters.get(year);
          if (fish > 0 && parentKg > 0 && winterC != null) {
            classes.add(new YearClass(year, parentKg, winterC, fish));
          }
        });
    return classes;
  }

  /** The surveys with a biomass and a winter, less those in water colder than the limit. */
  List<Survey> surveys(double minShelfC) {
    List<Survey> surveys = new ArrayList<>();
    positions.forEach(
        (year, at) -> {
          double kg = spawningKg.getOrDefault(year, 0.0);
          Double winterC = winters.get(year);
          boolean cold = at.shelfC() < minShelfC;
          if (kg > 0 && winterC != null && !cold) {
            surveys.add(new Survey(year, kg, winterC, at.centreKm(), at.spreadKm()));
          }
        });
    return surveys;
  }

  private static void addPositions(Table table, Map<Integer, Position> positions) {
    int[] years = Columns.whole(table, "year");
    double[] centres = table.numbers("centre_km");
    double[] spreads = table.numbers("spread_km");
    double[] shelf = table.numbers("shelf_temperature_c");
    for (int i = 0; i < years.length; i++) {
      positions.put(years[i], new Position(centres[i], spreads[i], shelf[i]));
    }
  }

  /** Each row's own distance, or else that of its position along the coast. */
  private static double[] distancesKm(Table table, Settings settings) {
    double[] km = table.numbers("distance_km");
    if (Arrays.stream(km).noneMatch(Double::isNaN)) {
      return km;
    }
    Coast coast = new Coast(settings.numbers("coast"));
    double[] north = table.numbers("latitude");
    double[] east = table.numbers("longitude");
    for (int i = 0; i < km.length; i++) {
      km[i] = Double.isNaN(km[i]) ? coast.alongKm(north[i], east[i]) : km[i];
      if (Double.isNaN(km[i])) {
        String cause =
            Double.isNaN(north[i] + east[i])
                ? "needs distance_km, or latitude and longitude"
                : "at latitude %s, longitude %s is over 500 km from the coast. West is negative; for another coast, set coast"
                    .formatted(north[i], east[i]);
        throw new ScenarioException(
            "survey_catches: stratum %s of %s %s."
                .formatted(table.texts("stratum").get(i), Columns.whole(table, "year")[i], cause));
      }
    }
    return km;
  }

  private static void addCatches(Table table, Settings settings, Map<Integer, Position> positions) {
    int[] years = Columns.whole(table, "year");
    double[] km = distancesKm(table, settings);
    double[] caught = table.numbers("catch");
    double[] shelf = table.numbers("shelf_temperature_c");
    IntStream.range(0, years.length)
        .boxed()
        .collect(Collectors.groupingBy(row -> years[row]))
        .forEach(
            (year, rows) -> {
              double total = rows.stream().mapToDouble(r -> caught[r]).sum();
              if (total > 0) {
                double centre = rows.stream().mapToDouble(r -> caught[r] * km[r]).sum() / total;
                double squares =
                    rows.stream()
                        .mapToDouble(r -> caught[r] * (km[r] - centre) * (km[r] - centre))
                        .sum();
                double shelfC =
                    rows.stream()
                        .mapToDouble(r -> shelf[r])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
                positions.put(year, new Position(centre, Math.sqrt(squares / total), shelfC));
              }
            });
  }
}
