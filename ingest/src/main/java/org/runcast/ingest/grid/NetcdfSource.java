package org.runcast.ingest.grid;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.table.UnreadableFileException;
import ucar.nc2.NetcdfFile;
import ucar.nc2.iosp.IOServiceProvider;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.nc2.iosp.netcdf3.N3header;
import ucar.nc2.iosp.netcdf3.N3raf;
import ucar.unidata.io.RandomAccessFile;

/** A local NetCDF file: classic, 64-bit offset or NetCDF-4. */
record NetcdfSource(Path file) {
  private static final int MAX_FILES = 200;

  static {
    // By default the library reads the missing end of a cut-off download as zeros.
    N3header.disallowFileTruncation = true;
  }

  /** Opened with one named reader, so that no path is taken for a URL, an archive or a script. */
  private static final class Opened extends NetcdfFile {
    Opened(IOServiceProvider reader, RandomAccessFile bytes) throws IOException {
      super(reader, bytes, bytes.getLocation(), null);
    }
  }

  interface Use<T> {
    T apply(NetcdfFile opened) throws IOException;
  }

  /** The NetCDF files of a folder, by name; a file stands for itself. */
  static List<Path> files(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries.filter(Files::isRegularFile).limit(MAX_FILES + 1).sorted().toList();
      if (files.size() > MAX_FILES) {
        throw new GridException(folder, "holds more than the limit of " + MAX_FILES + " files");
      }
      return files.stream().filter(file -> new NetcdfSource(file).isNetcdf()).toList();
    } catch (IOException e) {
      throw new GridException(folder, UnreadableFileException.of(e).reason());
    }
  }

  /** A file's name without its extension. */
  static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  /** Whether the file starts as NetCDF does. */
  boolean isNetcdf() {
    return signature().startsWith("CDF") || signature().endsWith("HDF");
  }

  /** Looks at the gridded variables without reading their values. */
  <T> T inspect(Function<List<Field>, T> look) {
    return open(opened -> look.apply(fields(opened)));
  }

  /** Reads a layer from the named variable, or from the one that fits it best. */
  Map<GridLayer, List<Raster>> read(GridLayer layer, @Nullable String variable, float[] depthM) {
    return open(
        opened -> {
          List<Field> fields = fields(opened);
          Field field = variable == null ? best(fields, layer) : named(fields, variable);
          try {
            return new FieldReader(field, layer).read(depthM);
          } catch (IllegalArgumentException e) {
            throw new GridException(
                file, field.name() + " cannot be read as " + layer.key() + ": " + e.getMessage());
          }
        });
  }

  <T> T open(Use<T> use) {
    String signature = signature();
    if (!isNetcdf() || signature.equals("CDF\5")) {
      throw new GridException(
          file,
          isNetcdf()
              ? "is in the CDF-5 format. Convert it with nccopy -k nc4."
              : "is not NetCDF. If it is compressed, unpack it; gdal_translate -of netCDF converts"
                  + " others.");
    }
    try (RandomAccessFile bytes = new RandomAccessFile(file.toString(), "r")) {
      return use.apply(new Opened(signature.startsWith("CDF") ? new N3raf() : new H5iosp(), bytes));
    } catch (GridException e) {
      throw e;
    } catch (IOException | RuntimeException | AssertionError | LinkageError e) {
      throw new GridException(
          file,
          "is damaged or cut short, or uses a NetCDF-4 feature that nccopy -k nc6 would remove ("
              + (e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage())
              + ")");
    }
  }

  private static List<Field> fields(NetcdfFile opened) {
    return opened.getVariables().stream().map(Field::of).flatMap(Optional::stream).toList();
  }

  private String signature() {
    if (Files.isDirectory(file)) {
      throw new GridException(file, "is a folder. Only the grid named ocean can be one.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new GridException(file, UnreadableFileException.of(e).reason());
    }
  }

  private Field named(List<Field> fields, String name) {
    return fields.stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .or(() -> fields.stream().filter(f -> f.name().equalsIgnoreCase(name)).findFirst())
        .orElseThrow(
            () ->
                new GridException(
                    file, "has no gridded variable " + name + ". It has: " + names(fields)));
  }

  private Field best(List<Field> fields, GridLayer layer) {
    if (fields.isEmpty()) {
      throw new GridException(file, "has no variable with a latitude and a longitude");
    }
    int fit = fields.stream().mapToInt(layer::fit).max().orElseThrow();
    List<Field> best = fields.stream().filter(field -> layer.fit(field) == fit).toList();
    if (best.size() > 1) {
      throw new GridException(
          file,
          "%s could be any of %s. Name one, as in %s#%s."
              .formatted(layer.key(), names(best), file.getFileName(), best.get(0).name()));
    }
    return best.get(0);
  }

  private static String names(List<Field> fields) {
    return fields.isEmpty() ? "none" : fields.stream().map(Field::name).collect(joining(", "));
  }
}
