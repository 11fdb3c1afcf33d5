package org.runcast.ingest.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.events.CatchReport;
import org.runcast.observations.Receipt;
import org.runcast.topics.Topics;

class HeldObservationsTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(ints = {7, 10_000})
  void theLatestReportStandsWhetherOrNotRecordsGoThroughDisk(int mostInMemory) throws IOException {
    Random random = new Random(11);
    HeldObservations held = new HeldObservations(Topics.CATCH, scratch, mostInMemory);
    SortedMap<LocalDate, CatchReport> latest = new TreeMap<>();
    for (int offset = 0; offset < 300; offset++) {
      boolean retracted = random.nextInt(4) == 0;
      CatchReport report =
          new CatchReport(
              "bay",
              LocalDate.of(2022, 6, random.nextInt(1, 30)),
              random.nextBoolean() ? "North" : "NORTH",
              retracted ? null : (double) offset,
              Instant.ofEpochSecond(random.nextInt(5)),
              retracted);
      held.add(new Standing.Ranked(report, new Receipt(0, 0, offset), ""));
      latest.merge(
          report.getDate(),
          report,
          (old, next) -> next.getReportedAt().isBefore(old.getReportedAt()) ? old : next);
    }

    List<SpecificRecord> standing = new ArrayList<>();
    held.forEach(HeldObservations.standing(standing::add));

    assertThat(standing)
        .isEqualTo(latest.values().stream().filter(report -> !report.getRetracted()).toList());
  }
}
