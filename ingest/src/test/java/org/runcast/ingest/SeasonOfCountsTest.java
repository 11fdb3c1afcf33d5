package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.events.SeasonDates;

class SeasonOfCountsTest {
  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  @Test
  void aRunAcrossTheNewYearIsOneSeason() throws IOException {
    DataFolder data = read(MonthDay.of(1, 5));

    assertThat(data.definition().getSeason()).isEqualTo(new SeasonDates("07-01", "06-30"));
    assertThat(notes).anyMatch(note -> note.contains("spans the new year"));
    assertThat(data.fishery().years()).containsExactly(2010, 2011, 2012);
    assertThat(data.fishery().run(2011)).hasValue(40 * 40);
  }

  @Test
  void aSummerRunKeepsTheCalendarYear() throws IOException {
    assertThat(read(MonthDay.of(7, 5)).definition().getSeason()).isNull();
  }

  @Test
  void declaredDatesStand() throws IOException {
    Files.writeString(
        folder.resolve("fishery.yaml"), "id: winter\nseason: {opens: 11-01, closes: 03-31}\n");

    assertThat(read(MonthDay.of(1, 5)).definition().getSeason().getOpens()).isEqualTo("11-01");
  }

  private DataFolder read(MonthDay peak) throws IOException {
    StringBuilder rows = new StringBuilder("date,river,escapement\n");
    for (int year = 2011; year <= 2013; year++) {
      for (int days = -40; days <= 40; days++) {
        rows.append(peak.atYear(year).plusDays(days) + ",Main," + (40 - Math.abs(days)) + "\n");
      }
    }
    Files.writeString(folder.resolve("escapement.csv"), rows);
    return DataFolder.read(folder, notes::add);
  }
}
