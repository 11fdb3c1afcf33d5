package org.runcast.ingest.grid;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;

/**
 * One file's temperatures at a site, with the names that CMIP5 and CMIP6 give a run.
 *
 * @param variant the run's initial conditions and physics, as in r1i1p1f1; may be empty
 * @param experiment historical, or an emissions path; may be empty
 * @param description the variable and its place
 */
record ClimateFile(
    Path file,
    String model,
    String variant,
    String experiment,
    String description,
    List<Reading> readings) {

  /** One record, which is NaN if missing. */
  record Reading(YearMonth month, double valueC) {}

  private static final List<String> USUAL_NAMES = List.of("tos", "tas", "sst", "tob", "thetao");

  static ClimateFile read(Path file, @Nullable String name, @Nullable Site site) {
    return new NetcdfSource(file)
        .open(
            opened -> {
              Variable variable = choose(file, opened, name);
              try {
                return read(file, opened, variable, site);
              } catch (IllegalArgumentException e) {
                throw new GridException(
                    file, variable.getShortName() + " cannot be read: " + e.getMessage());
              }
            });
  }

  boolean isHistorical() {
    return experiment.toLowerCase(Locale.ROOT).contains("hist");
  }

  private static ClimateFile read(
      Path file, NetcdfFile opened, Variable variable, @Nullable Site site) throws IOException {
    Decoder decoder = new Decoder(variable, GridLayer.WARMING);
    Variable time = time(variable).orElseThrow();
    FieldReader.checkLimits(time.getSize(), 1);
    List<YearMonth> months = Times.dated(Times.of(time));
    double[] values = new double[months.size()];
    String description = variable.getShortName();
    Optional<Field> field = Field.of(variable);
    if (field.isPresent()) {
      Footprint footprint = new Footprint(field.get(), decoder, site);
      Slices.checkSize(values.length, footprint.size());
      for (int record = 0; record < values.length; record++) {
        values[record] = footprint.mean(record);
      }
      description += " " + footprint.describe(site);
    } else if (variable.getSize() == values.length) {
      float[] series = decoder.decode(variable.read());
      Arrays.setAll(values, record -> series[record]);
    } else {
      throw new IllegalArgumentException(
          "it holds several series (%s) but no map. Select one, or save them as a table"
              .formatted(variable.getDimensionsString()));
    }
    double offsetC = offsetC(variable, values);
    return new ClimateFile(
        file,
        attribute(opened, "source_id", "model_id").orElse(NetcdfSource.stem(file)),
        variant(opened),
        attribute(opened, "experiment_id").orElse(""),
        description,
        IntStream.range(0, values.length)
            .mapToObj(i -> new Reading(months.get(i), values[i] + offsetC))
            .toList());
  }

  /** What takes a temperature in kelvin or °F to °C. An anomaly needs none. */
  private static double offsetC(Variable variable, double[] values) {
    double offsetC =
        Quantity.TEMPERATURE.from(Attributes.text(variable, "units")).orElseThrow().offset();
    boolean anomaly =
        Attributes.description(variable).contains("anom")
            || Arrays.stream(values).anyMatch(v -> Quantity.TEMPERATURE.isAbsurd(v + offsetC));
    return anomaly ? 0 : offsetC;
  }

  private static Variable choose(Path file, NetcdfFile opened, @Nullable String name) {
    List<Variable> series =
        opened.getVariables().stream()
            .filter(v -> v.getDataType().isNumeric() && time(v).isPresent())
            .filter(v -> !Attributes.text(v, "units").contains(" since "))
            .toList();
    List<Variable> fitting =
        series.stream()
            .filter(
                v ->
                    name == null
                        ? Quantity.TEMPERATURE.from(Attributes.text(v, "units")).isPresent()
                        : v.getShortName().equalsIgnoreCase(name))
            .toList();
    List<Variable> usual =
        fitting.stream().filter(v -> USUAL_NAMES.contains(v.getShortName())).toList();
    if (fitting.size() == 1 || usual.size() == 1) {
      return (fitting.size() == 1 ? fitting : usual).get(0);
    }
    throw new GridException(
        file,
        fitting.isEmpty()
            ? "has no %s that varies in time. It has: %s"
                .formatted(name == null ? "temperature" : "variable " + name, names(series))
            : "the temperature could be any of %s. Name one, as in %s#%s."
                .formatted(names(fitting), file.getFileName(), fitting.get(0).getShortName()));
  }

  private static Optional<Variable> time(Variable variable) {
    return variable.getDimensions().stream()
        .filter(dimension -> Coordinates.isTime(variable, dimension))
        .flatMap(dimension -> Coordinates.along(variable, dimension).stream())
        .findFirst();
  }

  private static String variant(NetcdfFile opened) {
    return attribute(opened, "variant_label")
        .or(
            () ->
                attribute(opened, "realization")
                    .map(
                        r ->
                            "r%si%sp%s"
                                .formatted(
                                    r,
                                    attribute(opened, "initialization_method").orElse("1"),
                                    attribute(opened, "physics_version").orElse("1"))))
        .orElse("");
  }

  private static Optional<String> attribute(NetcdfFile opened, String... names) {
    return Stream.of(names)
        .map(opened::findGlobalAttributeIgnoreCase)
        .map(Attributes::text)
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private static String names(List<Variable> variables) {
    return variables.isEmpty()
        ? "none"
        : variables.stream().map(Variable::getShortName).collect(joining(", "));
  }
}
