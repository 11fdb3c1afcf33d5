package org.runcast.ingest.grid;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.grid.ClimateFile.Reading;

/**
 * One climate model's temperatures or anomalies at a site, in °C, from NetCDF such as CMIP's.
 *
 * @param model with its variant, if several runs of it were read
 * @param yearsC the mean of each year that has all twelve months, or one record
 * @param monthsC empty if it has one record a year
 * @param description the variable, its place and its experiments, in plain words
 */
public record ClimateRun(
    String model,
    NavigableMap<Integer, Double> yearsC,
    NavigableMap<YearMonth, Double> monthsC,
    String description) {

  /** Whether a path is a NetCDF file, or a folder that holds one. */
  public static boolean isNetcdf(Path path) {
    return Files.exists(path)
        && NetcdfSource.files(path).stream().anyMatch(file -> new NetcdfSource(file).isNetcdf());
  }

  /**
   * Reads a file, or every NetCDF file of a folder. The files of one run are joined in time, and
   * where its historical part overlaps its scenario, the first is kept.
   *
   * @param variable null to take the one temperature
   * @param site null if the files hold one point
   * @return in order of name
   * @throws GridException naming the file and the cause
   */
  public static List<ClimateRun> read(Path path, @Nullable String variable, @Nullable Site site) {
    List<ClimateFile> files =
        NetcdfSource.files(path).stream().map(f -> ClimateFile.read(f, variable, site)).toList();
    if (files.isEmpty()) {
      throw new GridException(path, "holds no NetCDF file");
    }
    List<String> scenarios =
        files.stream()
            .filter(file -> !file.isHistorical() && !file.experiment().isEmpty())
            .map(ClimateFile::experiment)
            .distinct()
            .toList();
    if (scenarios.size() > 1) {
      throw new GridException(
          path, "mixes the scenarios " + String.join(", ", scenarios) + ". Give each a folder.");
    }
    return files.stream()
        .collect(groupingBy(file -> name(file, files), TreeMap::new, toList()))
        .entrySet()
        .stream()
        .map(run -> joined(run.getKey(), run.getValue()))
        .toList();
  }

  private static String name(ClimateFile file, List<ClimateFile> all) {
    boolean several =
        all.stream()
            .anyMatch(f -> f.model().equals(file.model()) && !f.variant().equals(file.variant()));
    return several ? (file.model() + " " + file.variant()).strip() : file.model();
  }

  private static ClimateRun joined(String model, List<ClimateFile> files) {
    NavigableMap<YearMonth, Double> monthsC =
        readings(files).stream()
            .collect(groupingBy(Reading::month, TreeMap::new, averagingDouble(Reading::valueC)));
    List<Double> valuesC = List.copyOf(monthsC.values());
    NavigableMap<Integer, Double> yearsC = new TreeMap<>();
    Times.completeYears(List.copyOf(monthsC.keySet()))
        .forEach(
            (year, at) -> yearsC.put(year, at.stream().collect(averagingDouble(valuesC::get))));
    if (yearsC.isEmpty()) {
      throw new GridException(
          files.get(0).file(), "has no complete year (all twelve months, or one record each)");
    }
    String experiments =
        files.stream()
            .map(ClimateFile::experiment)
            .filter(name -> !name.isEmpty())
            .distinct()
            .map(name -> ", " + name)
            .collect(joining());
    return new ClimateRun(
        model,
        yearsC,
        yearsC.size() == monthsC.size() ? new TreeMap<>() : monthsC,
        files.get(0).description() + experiments);
  }

  private static List<Reading> readings(List<ClimateFile> files) {
    Map<YearMonth, ClimateFile> sources = new HashMap<>();
    List<Reading> readings = new ArrayList<>();
    for (ClimateFile file :
        files.stream().sorted(Comparator.comparing(f -> !f.isHistorical())).toList()) {
      for (Reading reading : file.readings()) {
        ClimateFile first = sources.computeIfAbsent(reading.month(), month -> file);
        if (first.file().equals(file.file())) {
          readings.add(reading);
        } else if (first.isHistorical() == file.isHistorical()) {
          throw new GridException(
              file.file(),
              "covers %s of %s, as %s does. Keep one of them."
                  .formatted(reading.month(), file.model(), first.file().getFileName()));
        }
      }
    }
    readings.removeIf(reading -> Double.isNaN(reading.valueC()));
    return readings;
  }
}
