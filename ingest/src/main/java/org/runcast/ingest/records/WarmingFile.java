package org.runcast.ingest.records;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.runcast.events.StockRecord;
import org.runcast.ingest.cell.Numeral;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.grid.ClimateRun;
import org.runcast.ingest.grid.GridException;
import org.runcast.ingest.grid.Site;
import org.runcast.ingest.records.Column.Use;

/**
 * What a file of warming holds: one path to take as it stands, or climate models by name. They may
 * come as a long table, a table with a column for each model, or NetCDF.
 *
 * @param path empty if it holds climate models
 */
public record WarmingFile(
    NavigableMap<Integer, Double> path, Map<String, NavigableMap<Integer, Double>> models) {
  public static final String NAME = "warming";

  private static final Column YEAR = Column.number("year", Use.KEY, "", 0, 9999);
  private static final Column WARMING = Column.number("warming_c", Use.REQUIRED, "°C", -30, 30);
  private static final double MOST_C = 60;
  private static final double FREEZING_K = 273.15;
  private static final Column VALUE =
      Column.number(
          "warming_c",
          Use.REQUIRED,
          "°C",
          -MOST_C,
          MOST_C,
          "warming",
          "anomaly_c",
          "anomaly",
          "temperature_c",
          "temperature",
          "tas",
          "tos",
          "value",
          "temperature_k",
          "tas_k",
          "tos_k");
  private static final Column MODEL = key("model", "climate model", "gcm", "source_id", "member");
  private static final Column SCENARIO =
      key("scenario", "experiment", "experiment_id", "rcp", "ssp");
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(ensemble|multimodel|model)?(mean|median|average|min(imum)?|max(imum)?|sd|std(ev)?|lower|upper)|mmm");
  private static final Pattern EMISSIONS_PATH = Pattern.compile("(rcp|ssp)\\d+");

  /**
   * Throws {@link DataFileException} saying what is wrong.
   *
   * @param season reduces monthly values to the one of each year that the model feels
   */
  public static WarmingFile read(
      DataSource source,
      Function<Map<YearMonth, Double>, NavigableMap<Integer, Double>> season,
      Consumer<String> notes) {
    if (ClimateRun.isNetcdf(source.file())) {
      return new WarmingFile(new TreeMap<>(), netcdf(source, season, notes));
    }
    source.refuseChoicesBut(SCENARIO.name());
    TableHeader header =
        TableFile.header(new Shape(NAME, List.of(YEAR, VALUE, MODEL, SCENARIO)), source);
    boolean wide = !header.columns().containsKey(VALUE) && !header.columns().containsKey(MODEL);
    List<Column> columns = new ArrayList<>(List.of(YEAR));
    Stream.of(MODEL, SCENARIO).filter(header.columns()::containsKey).forEach(columns::add);
    List<Column> members = wide ? members(header, source, notes) : List.of();
    List<Column> values = members.isEmpty() ? List.of(VALUE) : members;
    boolean kelvin = values.stream().anyMatch(column -> isKelvin(header, column));
    values.forEach(column -> columns.add(kelvin ? inKelvin(column) : column));
    List<StockRecord> rows = TableFile.rows(new Shape(NAME, columns), source, NAME, notes);
    Map<String, NavigableMap<Integer, Double>> models =
        ofOneScenario(rows, source, !members.isEmpty());
    dropStatistics(models, source, notes);
    if (kelvin) {
      notes.accept(source.file() + ": its values were read as kelvin.");
      models.values().forEach(years -> years.replaceAll((year, k) -> k - FREEZING_K));
    }
    boolean onePath =
        !kelvin
            && models.size() == 1
            && TableFile.fits(new Shape(NAME, List.of(YEAR, WARMING)), source);
    return onePath
        ? new WarmingFile(models.values().iterator().next(), Map.of())
        : new WarmingFile(new TreeMap<>(), models);
  }

  /** Climate models write kelvin, and no climate in °C or °F reaches those numbers. */
  private static boolean isKelvin(TableHeader header, Column column) {
    Integer at = header.columns().get(column);
    List<Numeral> numbers =
        (at == null ? header.named(column.name()) : List.of(at))
            .stream()
                .flatMap(i -> header.firstValues(i).stream())
                .map(Numeral::of)
                .filter(Numeral::isNumber)
                .toList();
    Column kelvin = inKelvin(column);
    return !numbers.isEmpty()
        && numbers.stream()
            .allMatch(n -> kelvin.allows(n.withPoint()) || kelvin.allows(n.withComma()));
  }

  private static Column inKelvin(Column column) {
    return new Column(
        column.name(),
        column.use(),
        false,
        "K",
        Math.ceil(FREEZING_K - MOST_C),
        Math.floor(FREEZING_K + MOST_C),
        column.aliases());
  }

  private static boolean isStatistic(String name) {
    return STATISTIC.matcher(Words.key(name)).matches();
  }

  /** Statistics of the models would count as more models. Alone, they are all there is to use. */
  private static void dropStatistics(
      Map<String, NavigableMap<Integer, Double>> models,
      DataSource source,
      Consumer<String> notes) {
    List<String> statistics = models.keySet().stream().filter(WarmingFile::isStatistic).toList();
    if (statistics.size() < models.size()) {
      for (String name : statistics) {
        models.remove(name);
        notes.accept(source.file() + ": " + name + " is no model, and its rows were left out.");
      }
    }
  }

  private static Column key(String name, String... aliases) {
    return new Column(name, Use.KEY, true, "", 0, 0, List.of(aliases));
  }

  /** A lone column is not taken for a model: it is more likely warming in another unit. */
  private static List<Column> members(
      TableHeader header, DataSource source, Consumer<String> notes) {
    List<Column> members = new ArrayList<>();
    for (int i = 0; i < header.row().cells().size(); i++) {
      String name = header.row().cell(i);
      List<String> cells = header.firstValues(i);
      boolean isText =
          !cells.isEmpty() && cells.stream().noneMatch(cell -> Numeral.of(cell).isNumber());
      if (name.isEmpty() || header.columns().containsValue(i)) {
        continue;
      }
      if (isText || isStatistic(name)) {
        notes.accept(source.file() + ": the column " + name + " is no model, and was left out.");
      } else {
        members.add(Column.number(name, Use.OPTIONAL, "°C", -MOST_C, MOST_C));
      }
    }
    if (members.size() > 1
        && members.stream().allMatch(m -> EMISSIONS_PATH.matcher(Words.key(m.name())).matches())) {
      throw new DataFileException(
          "%s: its columns are emissions paths, not climate models. Choose one, as with --read \"warming.column=warming_c=%s\"."
              .formatted(source.place(header.row().line()), members.get(0).name()));
    }
    return members.size() > 1 && header.columns().containsKey(YEAR) ? members : List.of();
  }

  /** The chosen emissions path, after any historical rows of the same models. */
  private static Map<String, NavigableMap<Integer, Double>> ofOneScenario(
      List<StockRecord> rows, DataSource source, boolean wide) {
    Map<String, Map<String, NavigableMap<Integer, Double>>> futures =
        new TreeMap<>(Comparator.comparing(Words::key));
    Map<String, NavigableMap<Integer, Double>> past = new TreeMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (StockRecord row : rows) {
      String written = row.getKey().getOrDefault(MODEL.name(), NAME);
      String model =
          spellings.computeIfAbsent(
              written.toLowerCase(Locale.ROOT).replaceFirst("\\.$", ""), key -> written);
      String scenario = row.getKey().getOrDefault(SCENARIO.name(), "");
      double year = Double.parseDouble(Objects.requireNonNull(row.getKey().get(YEAR.name())));
      var models =
          Words.key(scenario).startsWith("hist")
              ? past
              : futures.computeIfAbsent(scenario, name -> new TreeMap<>());
      row.getValues()
          .forEach(
              (column, value) -> {
                Double earlier =
                    models
                        .computeIfAbsent(wide ? column : model, name -> new TreeMap<>())
                        .put((int) year, value);
                if (earlier != null && !earlier.equals(value)) {
                  throw new DataFileException(
                      "%s: %s has several values in %d. Give one for each year."
                          .formatted(source.file(), wide ? column : model, (int) year));
                }
              });
    }
    String chosen = source.choices().get(SCENARIO.name());
    if (chosen == null && futures.size() <= 1) {
      return joined(futures.values().stream().findFirst().orElse(past), past);
    }
    var future = chosen == null ? null : futures.get(chosen);
    if (future == null) {
      throw new DataFileException(
          futures.containsKey("")
              ? source.file() + ": has no column scenario to choose by"
              : "%s: holds the scenarios %s. Choose one with --read warming.scenario=NAME."
                  .formatted(source.file(), String.join(", ", futures.keySet())));
    }
    return joined(future, past);
  }

  private static Map<String, NavigableMap<Integer, Double>> joined(
      Map<String, NavigableMap<Integer, Double>> future,
      Map<String, NavigableMap<Integer, Double>> past) {
    future.forEach((name, years) -> years.putAll(past.getOrDefault(name, new TreeMap<>())));
    return future;
  }

  private static Map<String, NavigableMap<Integer, Double>> netcdf(
      DataSource source,
      Function<Map<YearMonth, Double>, NavigableMap<Integer, Double>> season,
      Consumer<String> notes) {
    source.refuseChoicesBut("site", "variable");
    String site = source.choices().get("site");
    Map<String, NavigableMap<Integer, Double>> models = new TreeMap<>();
    try {
      for (ClimateRun run :
          ClimateRun.read(
              source.file(),
              source.choices().get("variable"),
              site == null ? null : Site.parse(site))) {
        notes.accept(run.model() + ": " + run.description());
        models.put(
            run.model(), run.monthsC().isEmpty() ? run.yearsC() : season.apply(run.monthsC()));
      }
    } catch (GridException | IllegalArgumentException e) {
      throw new DataFileException(
          e.getMessage()
              + "\nA place is given as --read warming.site=LATITUDE,LONGITUDE, and a variable as --read warming.variable=NAME.");
    }
    return models;
  }
}
