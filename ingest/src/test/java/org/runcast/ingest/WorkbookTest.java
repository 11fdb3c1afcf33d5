package org.runcast.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String HEADER = row(text("date"), text("age"), text("length_mm"));
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;
  private final Map<String, String> parts = new LinkedHashMap<>();

  private static String text(String text) {
    return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
  }

  private static String number(String number) {
    return "<c><v>" + number + "</v></c>";
  }

  private static String date(int serial) {
    return "<c s=\"1\"><v>" + serial + "</v></c>";
  }

  private static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  /** The least that makes a workbook. A sheet whose name starts with a dot is hidden. */
  private void workbook(String properties, String... namesAndRows) {
    String relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    StringBuilder sheets = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= namesAndRows.length / 2; i++) {
      String name = namesAndRows[2 * i - 2];
      sheets.append(
          "<sheet name=\"%s\" sheetId=\"%d\" state=\"%s\" r:id=\"r%d\"/>"
              .formatted(name, i, name.startsWith(".") ? "hidden" : "visible", i));
      links.append(
          "<Relationship Id=\"r%d\" Type=\"%s/worksheet\" Target=\"worksheets/sheet%d.xml\"/>"
              .formatted(i, relationships, i));
      parts.put(
          "xl/worksheets/sheet" + i + ".xml",
          "<worksheet><sheetData>" + namesAndRows[2 * i - 1] + "</sheetData></worksheet>");
    }
    String type =
        "<Override PartName=\"/xl/%s.xml\""
            + " ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml\"/>";
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + type.formatted("workbook", "sheet.main")
            + type.formatted("styles", "styles")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\""
            + relationships
            + "\">"
            + properties
            + "<sheets>"
            + sheets
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>");
  }

  private Path save() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  /** Changes the size that the archive's directory gives for its first part. */
  private static Path declaring(Path file, int unpackedBytes) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    zip.putInt(zip.getInt(bytes.length - 6) + 24, unpackedBytes);
    return Files.write(file, bytes);
  }

  @Test
  void cellsAreReadAsTheSpreadsheetShowsThem() throws IOException {
    workbook(
        "",
        "Fish",
        HEADER
            + row(
                date(44_737), number("2.2999999999999998"), "<c><f>500+20</f><v>520.125</v></c>"));

    assertThat(Trial.of(save()).lines()).containsExactly("2022-06-25 3 FISH 520.125 #1");
  }

  @Test
  void datesCountedFrom1904AreNotFourYearsOff() throws IOException {
    workbook(
        "<workbookPr date1904=\"1\"/>",
        "Fish",
        HEADER + row(date(43_275), number("1.2"), number("520")));

    assertThat(Trial.of(save()).lines()).containsExactly("2022-06-25 2 FISH 520 #1");
  }

  @Test
  void aFormulaWithNoResultIsNotABlank() throws IOException {
    workbook("", "Fish", HEADER + row(date(44_737), number("1.2"), "<c><f>A1*2</f></c>"));

    assertThat(Trial.of(save()).problems()).contains("line 2", "\"=A1*2\": not a number");
  }

  @Test
  void everyVisibleSheetWithAHeaderIsReadUnlessOneIsNamed() throws IOException {
    String fish = HEADER + row(date(44_737), number("1.2"), number("520"));
    workbook(
        "",
        "About",
        row(text("Notes")),
        "First",
        fish,
        "Second",
        fish.replace("44737", "44738"),
        ".Old",
        fish);

    assertThat(Trial.of(save()).lines()).hasSize(2);
    assertThat(Trial.of(save()).notes()).contains("sheet About", "hidden sheet .Old");
    assertThat(Trial.of(save(), "sheet=second").lines())
        .containsExactly("2022-06-26 2 FISH 520 #1");
    assertThat(Trial.of(save(), "sheet=Third").problems())
        .contains("the sheets are [About, First, Second]");
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefusedFromItsDirectory() throws IOException {
    workbook("", "Fish", HEADER);

    assertThat(Trial.of(declaring(save(), 600 << 20)).problems())
        .contains("unpacks to more than the limit of 512 MB");
  }

  @Test
  void anUnderstatedSizeIsFoundOut() throws IOException {
    workbook("", "Fish", HEADER + "<row/>".repeat(100_000));

    assertThat(Trial.of(declaring(save(), 1000)).problems())
        .contains("more than its directory says");
  }

  @Test
  void partsThatWouldFillTheHeapAreRefused() throws IOException {
    workbook("", "Fish", HEADER + row(text("x".repeat(2 << 20))));
    assertThat(Trial.of(save()).problems()).contains("a cell past the limit");

    workbook("", "Fish", HEADER + row("<c t=\"n\" r='ZZZZZZ2'><v>1</v></c>"));
    assertThat(Trial.of(save()).problems()).contains("limit of 16384 columns");

    workbook("", "Fish", HEADER);
    parts.put("xl/sharedStrings.xml", "<si/>".repeat(7 << 20));
    assertThat(Trial.of(save()).problems()).contains("limit of 32 MB");
  }

  @Test
  void entitiesAreNotExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private words");
    workbook("", "Fish", HEADER + row(date(44_737), number("1.2"), text("&x;")));
    parts.put(
        SHEET,
        "<!DOCTYPE worksheet [<!ENTITY x SYSTEM \"" + other.toUri() + "\">]>" + parts.get(SHEET));

    assertThat(Trial.of(save()).problems()).contains("damaged").doesNotContain("private words");
  }

  @Test
  void aSheetUnlikeTheOthersIsSettledByChoosingOneAndFiguresBesideATableAreLeftOut()
      throws IOException {
    workbook(
        "",
        "Daily",
        row(text("Date"), text("Escapement"))
            + row(date(44737), number("40"), text("Total"), number("40")),
        "Summary",
        row(text("Year"), text("Escapement")) + row(number("2021"), number("900")));
    assertThat(Trial.of(save(), "place=Alder").firstChoice()).isEqualTo("sheet=Daily");
    assertThat(Trial.of(save(), "place=Alder", "sheet=Daily").total()).isEqualTo("1 = 40");
  }
}
