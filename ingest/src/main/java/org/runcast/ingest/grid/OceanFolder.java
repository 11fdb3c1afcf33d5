package org.runcast.ingest.grid;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Recognises the layers of an ocean among the NetCDF files of a folder, or within one file. */
public final class OceanFolder {
  private static final int NAMED_FILE = 10;

  private record Candidate(GridLayer layer, GridFile source, int fit) {}

  private OceanFolder() {}

  /**
   * The best source of each layer of the ocean. A file named for a layer, as {@code coral.nc} is,
   * comes first.
   *
   * @param settled layers not to look for
   * @throws GridException if two fit a layer equally, or depth or surface temperature is missing
   */
  public static Map<GridLayer, GridFile> layers(Path folder, Set<GridLayer> settled) {
    List<Candidate> candidates = new ArrayList<>();
    for (Path file : NetcdfSource.files(folder)) {
      candidates.addAll(new NetcdfSource(file).inspect(fields -> candidates(file, fields)));
    }
    Map<GridLayer, GridFile> layers = new EnumMap<>(GridLayer.class);
    for (GridLayer layer : GridLayer.values()) {
      List<Candidate> fitting = candidates.stream().filter(c -> c.layer() == layer).toList();
      if (settled.contains(layer)) {
        continue;
      }
      if (!fitting.isEmpty()) {
        layers.put(layer, best(folder, fitting));
      } else if (layer == GridLayer.DEPTH || layer == GridLayer.SURFACE_TEMPERATURE) {
        throw new GridException(
            folder,
            "no NetCDF variable here looks like %s. Name it as a grid of its own: %s=FILE#VARIABLE."
                .formatted(layer.key(), layer.key()));
      }
    }
    return layers;
  }

  private static List<Candidate> candidates(Path file, List<Field> fields) {
    String stem = NetcdfSource.stem(file).toLowerCase(Locale.ROOT);
    List<Candidate> found = new ArrayList<>();
    for (GridLayer layer : GridLayer.values()) {
      if (layer.isYearly() || layer == GridLayer.RANGE) {
        continue;
      }
      if (stem.equals(layer.key())) {
        found.add(new Candidate(layer, new GridFile(file, null), NAMED_FILE));
      } else if (GridLayer.named(stem).isEmpty()) {
        fields.stream()
            .map(field -> new Candidate(layer, new GridFile(file, field.name()), layer.fit(field)))
            .filter(candidate -> candidate.fit() > GridLayer.POSSIBLE)
            .forEach(found::add);
      }
    }
    return found;
  }

  private static GridFile best(Path folder, List<Candidate> fitting) {
    int fit = fitting.stream().mapToInt(Candidate::fit).max().orElseThrow();
    List<GridFile> best =
        fitting.stream().filter(c -> c.fit() == fit).map(Candidate::source).toList();
    if (best.size() > 1) {
      throw new GridException(
          folder,
          "%s could be any of %s. Name one as a grid of its own."
              .formatted(
                  fitting.get(0).layer().key(),
                  best.stream().map(GridFile::label).collect(joining(", "))));
    }
    return best.get(0);
  }
}
