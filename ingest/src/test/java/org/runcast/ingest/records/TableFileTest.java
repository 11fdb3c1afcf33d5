package org.runcast.ingest.records;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.events.StockRecord;
import org.runcast.ingest.records.Column.Use;

class TableFileTest {
  private static final Shape STOCK =
      new Shape(
          "stock",
          List.of(
              Column.number("year", Use.KEY, "", 1000, 3000),
              Column.number("ssb", Use.REQUIRED, "t", 0, 1e9),
              Column.number("recruits", Use.OPTIONAL, "fish", 0, 1e15)));
  private static final String CLEAN = "year,ssb,recruits\n2001,1320.5,5000000\n2002,1500,\n";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFYear;SSB (t);Recruits\r\n2001;1.320,5;5.000.000\r\n2002;1.500;NA\r\n",
        "Stock assessment\n\n"
            + "recruits\tyear\tssb\tremark\n"
            + "5e6\t2001\t1320.5\tgood\n\n"
            + "\t2002\t1500\n"
            + "Source: the survey\n",
        "year,ssb,recruits\n"
            + "2001,\"1,320.5\",\"5,000,000\"\n"
            + "year,ssb,recruits\n"
            + "2002,\"1,500\",-\n"
            + "2002,1500,\n"
            + "2003,,\n"
      })
  void aFileAsPeopleSaveItReadsLikeACleanOne(String text) throws IOException {
    assertThat(read(text, Map.of())).hasSize(2).isEqualTo(read(CLEAN, Map.of()));
  }

  @Test
  void utf16ReadsLikeUtf8() throws IOException {
    assertThat(read(CLEAN.getBytes(UTF_16), Map.of())).isEqualTo(read(CLEAN, Map.of()));
  }

  @Test
  void optionsNameColumnsRowsAndMissingValues() throws IOException {
    String text =
        "area,yr,biomass,recruits\n"
            + "north,2001,1320.5,5000000\n"
            + "south,2001,1,1\n"
            + "north,2002,1500,-99\n";

    assertThat(
            read(
                text,
                Map.of("column", "year=yr;ssb=biomass", "where", "area=north", "missing", "-99")))
        .isEqualTo(read(CLEAN, Map.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"area=north;area=east", "area!=south"})
  void rowsAreChosenAsImportChoosesThem(String where) throws IOException {
    String text =
        "area,year,ssb,recruits\nnorth,2001,1320.5,5e6\nsouth,2001,1,1\neast,2002,1500,\n";

    assertThat(read(text, Map.of("where", where))).isEqualTo(read(CLEAN, Map.of()));
    assertThatThrownBy(() -> read(CLEAN, Map.of("where", where)))
        .hasMessageContaining("line 1: stock.where names no such column");
  }

  @Test
  void aRowOfTotalsIsLeftOutWithANote() throws IOException {
    assertThat(read(CLEAN + "Total,2820.5,5000000\n", Map.of())).isEqualTo(read(CLEAN, Map.of()));
    assertThat(notes).anyMatch(note -> note.contains("line 4 holds totals"));
  }

  @Test
  void anAmbiguousNumberNeedsItsMarkStated() throws IOException {
    String text = "year;ssb\n2001;1,320\n";

    assertThatThrownBy(() -> read(text, Map.of()))
        .hasMessageContaining("line 2: ssb is \"1,320\"")
        .hasMessageContaining("--read stock.decimal=");
    assertThat(read(text, Map.of("decimal", "comma")).get(0).getValues())
        .containsEntry("ssb", 1.32);
    assertThat(notes).anyMatch(note -> note.contains("no column recruits"));
  }

  @Test
  void everyBadRowIsNamedAtOnceOrLeftOutOnRequest() throws IOException {
    String text = "year,ssb,recruits\n2001,5,1\n2002,-1,1\n2003,,1\n2001,6,1\n2004,1,5,7\n";

    assertThatThrownBy(() -> read(text, Map.of()))
        .hasMessageContainingAll(
            "stock.csv, line 3: ssb is \"-1\" but must be a number from 0",
            "line 4: ssb is missing",
            "line 5: {year=2001} has other values on line 2",
            "line 6: has more cells than the header");
    assertThat(read(text, Map.of("bad-rows", "skip"))).hasSize(1);
    assertThat(notes).filteredOn(note -> note.contains("left out line")).hasSize(4);
  }

  @Test
  void aColumnInAnotherUnitIsNotTakenForTheModels() {
    assertThatThrownBy(() -> read("year,ssb (kg)\n2001,5\n", Map.of()))
        .hasMessageContaining("has no column ssb. The stock table takes year, ssb (t)");
  }

  @Test
  void anOptionThatTablesDoNotTakeIsRefused() {
    assertThatThrownBy(() -> read(CLEAN, Map.of("unit", "thousands")))
        .hasMessageContaining("takes no option unit");
  }

  @Test
  void aTablePastTheLimitIsRefused() {
    String text = "year,ssb\n" + "2001,5\n".repeat(TableFile.MAX_ROWS + 1);

    assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining("limit of 100000 rows");
  }

  private List<StockRecord> read(String text, Map<String, String> options) throws IOException {
    return read(text.getBytes(UTF_8), options);
  }

  private List<StockRecord> read(byte[] bytes, Map<String, String> options) throws IOException {
    Path file = Files.write(folder.resolve("stock.csv"), bytes);
    DataSource source = DataSource.of(file);
    for (Map.Entry<String, String> option : options.entrySet()) {
      source = source.with(option.getKey(), option.getValue());
    }
    return TableFile.read(STOCK, source, "bay", notes::add);
  }
}
