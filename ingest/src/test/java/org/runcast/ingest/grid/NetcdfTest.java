package org.runcast.ingest.grid;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.runcast.ingest.grid.Cdl.AXES;
import static org.runcast.ingest.grid.Cdl.DIMENSIONS;
import static org.runcast.ingest.grid.Cdl.POSITIONS;
import static org.runcast.ingest.grid.Cdl.at;
import static org.runcast.ingest.grid.Cdl.four;
import static org.runcast.ingest.grid.Cdl.list;
import static org.runcast.ingest.grid.GridLayer.ANOMALIES;
import static org.runcast.ingest.grid.GridLayer.BOTTOM_TEMPERATURE;
import static org.runcast.ingest.grid.GridLayer.DEPTH;
import static org.runcast.ingest.grid.GridLayer.SURFACE_TEMPERATURE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetcdfTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          nc3 | float v(lat,lon); v:units='DEG C'; v:_FillValue=-1.e10f;                   | 5, 10, 20, _
          nc6 | float v(lat,lon); v:units='degrees_Celsius'; v:missing_value=1.e20;        | 5, 10, 20, 1e20
          nc3 | double v(lat,lon); v:units='K';                                            | 278.15, 283.15, 293.15, _
          nc3 | float v(lat,lon); v:units='degF'; v:valid_range=0.f,100.f;                 | 41, 50, 68, 999
          nc3 | float v(lon,lat); v:units='degC';                                          | 5, 20, 10, NaN
          nc3 | short v(lat,lon); v:units='kelvin'; v:scale_factor=.01; v:add_offset=273.15; v:_FillValue=-32768s; | 500, 1000, 2000, _
          nc3 | short v(lat,lon); v:units='degC'; v:scale_factor=.01f; v:valid_range=-3.f,40.f; | 500, 1000, 2000, 9999
          nc3 | byte v(lat,lon); v:units='degC'; v:_Unsigned='true'; v:scale_factor=.1; v:_FillValue=-1b; | 50, 100, -56, _
          nc4 | ubyte v(lat,lon); v:units='degC'; v:scale_factor=.1; v:_FillValue=255ub;   | 50, 100, 200, _
          nc4 | short v(lat,lon); string v:units='degC'; v:_FillValue=-999s; v:_DeflateLevel=5; v:_Shuffle='true'; | 5, 10, 20, _
          nc7 | float v(lat,lon); v:units='degC'; v:_ChunkSizes=1,2; v:_Endianness='big';  | 5, 10, 20, _
          """)
  void everyWayOfStoringATemperatureReadsAlike(String kind, String variable, String data)
      throws Exception {
    Path file =
        Cdl.write(
            folder.resolve("t.nc"),
            kind,
            DIMENSIONS,
            AXES,
            variable,
            POSITIONS,
            "v = " + data + ";");

    float[] values = four(read(SURFACE_TEMPERATURE, file));

    assertThat(Arrays.copyOf(values, 3)).containsExactly(new float[] {5, 10, 20}, within(1e-4f));
    assertThat(values[3]).isNaN();
  }

  /** The first longitude, the step, the count, and where they fold back by 360. */
  @ParameterizedTest
  @CsvSource({
    "1, 2, 180, 999",
    "-179, 2, 180, 999",
    "21, 2, 180, 999",
    "0, 2, 181, 999",
    "179, -2, 180, 999",
    "1, 2, 180, 180",
    "-279.5, 1, 360, 999"
  })
  void everyConventionOfLongitudeReadsAlike(double first, double step, int count, double fold)
      throws Exception {
    IntToDoubleFunction east =
        i -> first + i * step > fold ? first + i * step - 360 : first + i * step;
    Path file =
        write(
            "dimensions: y = 2; x = " + count + ";",
            "variables: float y(y); y:units='degrees_north'; float x(x); x:units='degree_E';",
            "float v(y,x); v:units='degC';",
            "data: y = 20, 10; x = " + list(count, east) + ";",
            "v = "
                + list(
                    2 * count,
                    i ->
                        10
                            - 10 * (i / count)
                            + 20
                            + 10 * Math.sin(Math.toRadians(east.applyAsDouble(i % count))))
                + ";");

    List<Raster> map = read(SURFACE_TEMPERATURE, file);

    for (double longitude : new double[] {-179.75, -0.25, 0.25, 20.25, 20.75, 90.25, 179.75}) {
      assertThat((double) at(map, 12.25, longitude))
          .isCloseTo(22.25 + 10 * Math.sin(Math.toRadians(longitude)), within(0.005));
    }
    assertThat(at(map, 40, 0)).isNaN();
  }

  @Test
  void aRegionAcrossTheDateLineStaysARegion() throws Exception {
    Path file =
        write(
            DIMENSIONS,
            AXES,
            "float v(lat,lon); v:units='degC';",
            "data: lat = 10.25, 10.75; lon = 179.75, -179.75; v = 1, 2, 3, 4;");

    List<Raster> map = read(SURFACE_TEMPERATURE, file);

    assertThat(new float[] {at(map, 10.2, 179.9), at(map, 10.2, -179.9), at(map, 10.2, 0)})
        .containsExactly(1, 2, NaN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          v:units='METERS';                 | -10, -30, 9, 9, -20, 900, -50, 9
          v:units='m'; v:long_name='Depth'; | 10, 30, -9, -9, 20, -9, 50, -9
          v:units='km';                     | .01, .03, _, 0, .02, _, .05, 0
          v:units='m'; v:positive='down';   | 10, 30, -9, -9, 20, -900, 50, -9
          """)
  void aCellThatIsHalfSeaHasTheMeanDepthOfThatPart(String attributes, String data)
      throws Exception {
    Path file =
        write(
            "dimensions: lat = 2; lon = 4;",
            AXES,
            "float v(lat,lon);",
            attributes,
            "data: lat = 10.125, 10.375; lon = 20.125, 20.375, 20.625, 20.875; v = " + data + ";");

    assertThat(four(read(DEPTH, file))).containsExactly(20, NaN, NaN, NaN);
  }

  @Test
  void aVeryFineGridIsSampled() throws Exception {
    Path file =
        write(
            "dimensions: lat = 60; lon = 61;",
            AXES,
            "float v(lat,lon); v:units='m';",
            "data: lat = "
                + list(60, i -> 10 + (i + 0.5) / 60)
                + "; lon = "
                + list(61, i -> 20 + i / 60.0)
                + ";",
            "v = " + list(60 * 61, i -> -100 - 10 * (i / 61) - i % 61) + ";");

    assertThat(four(read(DEPTH, file)))
        .containsExactly(new float[] {260, 290, 560, 590}, within(15f));
  }

  @Test
  void bottomTemperatureIsTheProfileAtEachCellsDepthOrItsDeepestValue() throws Exception {
    Path file =
        write(
            DIMENSIONS,
            "z = 3;",
            AXES,
            "float z(z); z:units='m'; z:positive='up';",
            "float temp(z,lat,lon); temp:units='degC'; float elevation(lat,lon);"
                + " elevation:units='m';",
            POSITIONS,
            "z = -200, -100, 0; elevation = -50, -150, -900, -900;",
            "temp = 4, 4, 4, _,  10, 10, 10, 10,  20, 20, 20, 20;");

    Map<GridLayer, List<Raster>> layers = GridFile.read(OceanFolder.layers(file, Set.of()));

    assertThat(four(layers.get(BOTTOM_TEMPERATURE))).containsExactly(15, 7, 4, 10);
    assertThat(four(layers.get(SURFACE_TEMPERATURE))).containsOnly(20);
    assertThat(four(read(BOTTOM_TEMPERATURE, file))).containsExactly(4, 4, 4, 10);
  }

  @ParameterizedTest
  @CsvSource({
    "Month, '', 1, 1",
    "months since 1955-01-01, '', 0.5, 1",
    "days since 1850-1-1, 360_day, 54015, 30",
    "hours since 0000-01-01 00:00:00, '', 366, 730.485"
  })
  void monthlyTemperaturesAlsoGiveTheSeasons(
      String units, String calendar, double first, double step) throws Exception {
    Map<GridLayer, List<Raster>> layers =
        Cdl.read(SURFACE_TEMPERATURE, monthly(12, units, calendar, first, step));

    assertThat(four(layers.get(SURFACE_TEMPERATURE))).containsOnly(5.5f);
    assertThat(four(layers.get(GridLayer.SUMMER_TEMPERATURE))).containsOnly(7);
    assertThat(four(layers.get(GridLayer.WINTER_TEMPERATURE))).containsOnly(1);
  }

  @Test
  void anomaliesAreAveragedOverCompleteYearsOnly() throws Exception {
    List<Raster> years = read(ANOMALIES, monthly(20, "days since 2026-01-01", "noleap", 15, 30.4));

    assertThat(years).extracting(Raster::year).containsExactly(2026);
    assertThat(four(years)).containsOnly(5.5f);
    assertThatThrownBy(() -> read(ANOMALIES, monthly(7, "days since 2026-01-01", "", 15, 30.4)))
        .hasMessageContaining("0 complete years");
  }

  /** Four points over two records, which are all that the layer has. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          short | v:units='%'; v:scale_factor=.01f; v:valid_min=0s; v:valid_max=100s; | 100, 80, 40, _, 100, 40, _, _
          float | v:units='percent'; v:valid_range=0.f,1.f; | 1, .8, .4, _, 1, .4, _, _
          float | v:units='%';                              | 1, .8, .4, _, 1, .4, 0, _
          float | v:units='%';                              | 100, 80, 20, _, 100, 40, _, 0
          float | v:units='1';                              | 1, .8, .4, 0, 1, .4, 0, 0
          """)
  void iceIsAShareWhateverItsUnitSaysAndHoweverOpenWaterIsMarked(
      String type, String attributes, String data) throws Exception {
    float[] ice = four(read(GridLayer.ICE, twoRecords(type, attributes, data)));

    assertThat(Arrays.copyOf(ice, 3)).containsExactly(new float[] {1, 0.6f, 0.2f}, within(1e-6f));
  }

  @Test
  void aSmallPercentageStaysSmallIfItsRangeOrItsLayerAllowsIt() throws Exception {
    String data = "1, 0, 0, 0, 1, 0, 0, 0";

    assertThat(four(read(GridLayer.CORAL, twoRecords("float", "v:units='%';", data)))[0])
        .isEqualTo(0.01f);
    assertThat(
            four(read(GridLayer.ICE, twoRecords("float", "v:units='%'; v:valid_max=100.f;", data)))[
                0])
        .isEqualTo(0.01f);
  }

  @Test
  void seaUnderIceIsAtItsFreezingPoint() throws Exception {
    Path file =
        twoRecords(
            "float", "v:units='C'; v:_FillValue=-1.e30f;", "-1000, -1000, 3, _, -1000, 0, 5, _");

    assertThat(four(read(SURFACE_TEMPERATURE, file))).containsExactly(-1.8f, -0.9f, 4, NaN);
    assertThat(four(read(GridLayer.WARMING, file))).containsExactly(-1.8f, -1.8f, 3, NaN);
  }

  @Test
  void anUndeclaredFillValueCannotHideInALongMean() throws Exception {
    Path file =
        write(
            DIMENSIONS,
            "time = 120;",
            AXES,
            "float v(time,lat,lon); v:units='degC';",
            POSITIONS,
            "v = " + list(480, i -> i == 77 ? -999 : 15) + ";");

    assertThatThrownBy(() -> read(SURFACE_TEMPERATURE, file))
        .hasMessageContainingAll("it holds -999.000", "missing_value");
  }

  @Test
  void aVariableInAGroupUsesTheCoordinatesAroundIt() throws Exception {
    Path file =
        Cdl.write(
            folder.resolve("t.nc"),
            "nc4",
            DIMENSIONS,
            "time = UNLIMITED;",
            AXES,
            "int64 time(time); time:units='days since 1980-01-01T00:00:00Z';",
            POSITIONS,
            "time = 100, 465;",
            "group: sea { variables: float the\\ anomaly(time,lat,lon); the\\ anomaly:units='K';",
            "data: the\\ anomaly = 1, 2, 3, 4, 5, 6, 7, 8; }");

    List<Raster> years = read(ANOMALIES, file);

    assertThat(years).extracting(Raster::year).containsExactly(1980, 1981);
    assertThat(four(years)).containsExactly(1, 2, 3, 4);
  }

  @Test
  void aCurvilinearCurrentInCentimetresIsRegridded() throws Exception {
    Path file =
        write(
            "dimensions: j = 9; i = 9;",
            "variables: float a(j,i); a:units='degrees_north'; float b(j,i);"
                + " b:units='degrees_east';",
            "float u(j,i); u:units='centimeter/s'; u:coordinates='a b';",
            "data: a = "
                + list(81, k -> k / 9 + 0.3 * (k % 9))
                + "; b = "
                + list(81, k -> 176 + k % 9 - 0.3 * (k / 9))
                + ";",
            "u = " + list(81, k -> 10 * (k / 9 + 0.3 * (k % 9))) + ";");

    List<Raster> map = read(GridLayer.CURRENT_EAST, file);

    assertThat(at(map, 5.25, -179.75)).isCloseTo(0.525f, within(0.015f));
    assertThat(at(map, 3.25, 178.25)).isCloseTo(0.325f, within(0.015f));
    assertThat(at(map, 20, 178)).isNaN();
  }

  @Test
  void aFolderPrefersAFileNamedForItsLayerAndNeverGuessesBetweenEquals() throws Exception {
    for (String name : List.of("a.nc", "b.nc")) {
      Cdl.write(
          folder.resolve(name),
          "nc3",
          DIMENSIONS,
          AXES,
          "float sst(lat,lon); sst:units='degC';",
          POSITIONS);
    }
    Cdl.write(
        folder.resolve("coral.nc"),
        "nc3",
        DIMENSIONS,
        AXES,
        "float Band1(lat,lon); Band1:units='%';",
        POSITIONS,
        "Band1 = 50, 0, 0, 0;");

    assertThatThrownBy(() -> OceanFolder.layers(folder, Set.of()))
        .hasMessageContaining("looks like depth");
    assertThatThrownBy(() -> OceanFolder.layers(folder, Set.of(DEPTH)))
        .hasMessageContaining("surface_temperature could be any of a.nc#sst, b.nc#sst");
    assertThat(
            four(
                GridFile.read(OceanFolder.layers(folder, Set.of(DEPTH, SURFACE_TEMPERATURE)))
                    .get(GridLayer.CORAL)))
        .containsExactly(0.5f, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          float v(lat,lon);                   | v = 1, 2, 3, 4;    | v cannot be read as surface_temperature: it has no units
          float v(lat,lon); v:units='psu';    | v = 1, 2, 3, 4;    | its units are "psu"
          float v(lat,lon); v:units='degC';   | v = 1, 2, 3, 60;   | 60.000 at 10.75°N 20.75°E
          float v(lat,lon); v:units='degC';   | v = _, _, _, _;    | every value is missing
          float v(n,lat,lon); v:units='degC'; | v = 1;             | dimension n (3 long) is neither time nor depth
          float v(lat,lon), w(lat,lon);       | v = 1;             | could be any of v, w. Name one, as in t.nc#v
          float v(n);                         | v = 1;             | has no variable with a latitude and a longitude
          """)
  void aFileThatCannotBeUsedSaysWhy(String variables, String data, String cause) throws Exception {
    Path file = write(DIMENSIONS, "n = 3;", AXES, variables, POSITIONS, data);

    assertThatThrownBy(() -> read(SURFACE_TEMPERATURE, file))
        .isInstanceOf(GridException.class)
        .hasMessageStartingWith("t.nc: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nc3", "nc4"})
  void aCutOffDownloadIsRefused(String kind) throws Exception {
    Path file =
        Cdl.write(
            folder.resolve("t.nc"),
            kind,
            DIMENSIONS,
            AXES,
            "float v(lat,lon); v:units='degC';",
            POSITIONS,
            "v = 1, 2, 3, 4;");
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 8));

    assertThatThrownBy(() -> read(SURFACE_TEMPERATURE, file))
        .hasMessageContaining("damaged or cut short");
  }

  @Test
  void aSmallFileThatDeclaresTooMuchIsRefusedUnread() throws Exception {
    Path file =
        Cdl.write(
            folder.resolve("t.nc"),
            "nc4",
            "dimensions: lat = 180; lon = 360; time = 90000;",
            AXES,
            "float v(time,lat,lon); v:units='degC'; v:_ChunkSizes=1,180,360;",
            "data: lat = " + list(180, i -> i - 89.5) + "; lon = " + list(360, i -> i) + ";");

    assertThatThrownBy(() -> read(SURFACE_TEMPERATURE, file))
        .hasMessageContaining("past the limit");
  }

  private Path monthly(int months, String units, String calendar, double first, double step)
      throws Exception {
    return write(
        DIMENSIONS,
        "time = UNLIMITED; zlev = 1;",
        AXES,
        "double time(time); time:units='" + units + "'; time:calendar='" + calendar + "';",
        "float v(time,zlev,lat,lon); v:units='degC';",
        POSITIONS,
        "time = "
            + list(months, i -> first + i * step)
            + "; v = "
            + list(4 * months, i -> i / 4)
            + ";");
  }

  private Path twoRecords(String type, String attributes, String data) throws Exception {
    return write(
        DIMENSIONS,
        "year = 2;",
        AXES,
        "int year(year); " + type + " v(year,lat,lon);",
        attributes,
        POSITIONS,
        "year = 2025, 2026; v = " + data + ";");
  }

  private Path write(String... cdl) throws Exception {
    return Cdl.write(folder.resolve("t.nc"), "nc3", cdl);
  }

  private static List<Raster> read(GridLayer layer, Path file) {
    return Cdl.read(layer, file).get(layer);
  }
}
