package org.runcast.ingest.grid;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.runcast.testing.SharedData;

/** Makes NetCDF files with Unidata's own ncgen, and reads them back. */
final class Cdl {
  /** Four 30′ cells, from 10°N 20°E. */
  static final String DIMENSIONS = "dimensions: lat = 2; lon = 2;";

  static final String AXES = "variables: float lat(lat); float lon(lon);";
  static final String POSITIONS = "data: lat = 10.25, 10.75; lon = 20.25, 20.75;";

  private Cdl() {}

  /** The kind is one that ncgen takes: nc3, nc6, nc5 or nc4. */
  static Path write(Path file, String kind, String... cdl) throws Exception {
    Path source =
        Files.writeString(
            file.resolveSibling("source.cdl"),
            "netcdf x {" + String.join("\n", cdl).replace('\'', '"') + "}");
    try {
      Process ncgen =
          new ProcessBuilder("ncgen", "-k", kind, "-o", file.toString(), source.toString())
              .redirectErrorStream(true)
              .start();
      String complaint = new String(ncgen.getInputStream().readAllBytes());
      assertThat(ncgen.waitFor()).as(complaint).isZero();
    } catch (IOException e) {
      SharedData.require(false, "ncgen (netcdf-bin) is not installed");
    }
    return file;
  }

  static Map<GridLayer, List<Raster>> read(GridLayer layer, Path file) {
    return GridFile.read(Map.of(layer, new GridFile(file, null)));
  }

  static float at(List<Raster> rasters, double latitude, double longitude) {
    return rasters.get(0).values()[Raster.cell(Raster.row(latitude), Raster.column(longitude))];
  }

  static String list(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .mapToObj(i -> String.valueOf(value.applyAsDouble(i)))
        .collect(joining(", "));
  }

  /** The four cells of {@link #POSITIONS}, from the south-west. */
  static float[] four(List<Raster> map) {
    return new float[] {
      at(map, 10.2, 20.2), at(map, 10.2, 20.7), at(map, 10.7, 20.2), at(map, 10.7, 20.7)
    };
  }
}
