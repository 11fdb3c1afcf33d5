package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An unknown column or row never changes a good file's values without a question or a named note.
 */
class UnknownAdditionsTest {
  private static final List<String> HEADERS =
      List.of(
          "date,river,escapement",
          "date,district,catch",
          "Date,Alder,Birch",
          "Date,River,Count",
          "Date,River,2020,2021",
          "year,stock,age,fish",
          "year,run");
  private static final List<String> WORDS =
      List.of(
          "Quux",
          "zq_7",
          "Count",
          "Total",
          "Escapement index",
          "Official escapement",
          "Run",
          "Type",
          "Coho",
          "Flow",
          "Site",
          "Age 4",
          "2019",
          "Down",
          "Kelts",
          "Year");

  @TempDir Path folder;

  @Test
  void aColumn() throws IOException {
    Random random = new Random(15);
    int unchanged = 0;
    for (int trial = 0; trial < 160; trial++) {
      List<List<String>> rows = goodFile(random);
      List<String> before = read(rows).lines();
      String word = WORDS.get(random.nextInt(WORDS.size()));
      int at = random.nextInt(rows.get(0).size() + 1);
      int sort = random.nextInt(4);
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).add(at, i == 0 ? word : cell(sort, random));
      }

      Trial after = read(rows);

      if (after.plan().canSend() && after.lines().equals(before)) {
        unchanged++;
      } else if (after.plan().canSend()) {
        assertThat(after.notes()).as("%s", rows).contains(word);
      }
    }
    assertThat(unchanged).isGreaterThan(80);
  }

  @Test
  void aRow() throws IOException {
    Random random = new Random(15);
    for (int trial = 0; trial < 160; trial++) {
      List<List<String>> rows = goodFile(random);
      List<String> before = read(rows).lines();
      List<String> added = new ArrayList<>(rows.get(random.nextInt(rows.size())));
      int column = random.nextInt(added.size());
      added.set(
          column,
          List.of(added.get(column), "7", "", "Total", "see below", "Mean").get(random.nextInt(6)));
      int at = random.nextInt(1, rows.size() + 1);
      rows.add(at, added);

      Trial after = read(rows);

      if (after.plan().canSend() && !after.lines().containsAll(before)) {
        assertThat(after.notes())
            .as("%s", rows)
            .containsPattern("lines? (\\d+, )*(" + (at + 1) + "|" + (at + 2) + ")\\b");
      }
    }
  }

  private static String cell(int sort, Random random) {
    return switch (sort) {
      case 0 -> String.valueOf(random.nextInt(900));
      case 1 -> random.nextInt(9) + ".25";
      case 2 -> random.nextBoolean() ? "a" : "b";
      default -> "";
    };
  }

  private static List<List<String>> goodFile(Random random) {
    List<String> header = List.of(HEADERS.get(random.nextInt(HEADERS.size())).split(",", -1));
    List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(header)));
    for (int i = 0; i < 6; i++) {
      List<String> row = new ArrayList<>();
      for (String name : header) {
        row.add(
            switch (name.toLowerCase(Locale.ROOT)) {
              case "date" -> (20 + i) + " June" + (header.contains("2020") ? "" : " 2022");
              case "year" -> String.valueOf(2010 + i);
              case "river", "district", "stock" -> "Alder";
              case "age" -> "1.3";
              default -> String.valueOf(random.nextInt(1, 900));
            });
      }
      rows.add(row);
    }
    return rows;
  }

  private Trial read(List<List<String>> rows) throws IOException {
    String name = rows.get(0).contains("year") ? "table.csv" : "weir.csv";
    return Trial.write(
        folder,
        name,
        rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining(" | ")));
  }
}
