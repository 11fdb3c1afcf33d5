package org.runcast.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.Doubt;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.testing.SharedData;

/** Real runs jump tenfold and collapse, and must not be taken for mistakes. */
class RealDoubtsTest {
  /** Days between screenings, after a season's first two. */
  private static final int STEP = Integer.getInteger("runcast.doubts.step", 20);

  @Test
  void realSeasonsAreSeldomDoubtedAndOnlyStrayDatesAreSetAside() throws IOException {
    List<Path> folders;
    try (Stream<Path> weirs = Files.list(SharedData.resolve("data/weirs"))) {
      folders = new ArrayList<>(weirs.filter(Files::isDirectory).sorted().toList());
    }
    Stream.of(
            "bristol-bay",
            "kenai",
            "bonneville-coho",
            "bonneville-shad",
            "bonneville-spring-chinook",
            "kuskokwim-chinook",
            "oregon-coho",
            "willamette-steelhead",
            "yukon-canadian-chinook")
        .forEach(name -> folders.add(SharedData.resolve("data/" + name)));
    Map<String, Doubt> doubts = new TreeMap<>();
    int seasons = 0;
    for (Path folder : folders) {
      seasons += replay(DataFolder.read(folder), doubts);
    }

    // Chinook counted in December and January, months after that weir comes out.
    assertThat(doubts.keySet().stream().filter(key -> doubts.get(key).getSetAside()))
        .isNotEmpty()
        .isSubsetOf(
            "karluk-river-chinook/reports of 2005-12-02",
            "karluk-river-chinook/reports of 2021-01-27");
    System.out.printf(Locale.ROOT, "%d doubts in %d seasons%n", doubts.size(), seasons);
    assertThat(doubts.size()).isLessThan(seasons / 5);
  }

  /** Enters the days as they came, screens as it goes, and returns the number of seasons. */
  private static int replay(DataFolder data, Map<String, Doubt> doubts) {
    SortedMap<LocalDate, List<Observation>> byDay = new TreeMap<>();
    long now = System.currentTimeMillis();
    for (SpecificRecord event : data.events()) {
      Observation one = Observations.of(event, new Receipt(now, 0, 0));
      LocalDate date = Observations.date(one);
      if (!Observations.isReading(one)) {
        byDay
            .computeIfAbsent(
                one.getMeasure() == Measure.FINAL_RUN ? date.plusYears(1) : date,
                day -> new ArrayList<>())
            .add(one);
      }
    }
    MemoryLedger ledger = new MemoryLedger(List.of());
    Screening screening = new Screening(ledger.ledger(), data.definition(), null);
    Set<Integer> years = new HashSet<>();
    int[] daysOfYear = new int[LocalDate.now(ZoneOffset.UTC).getYear() + 2];
    for (Map.Entry<LocalDate, List<Observation>> day : byDay.entrySet()) {
      ledger.add(day.getValue());
      day.getValue().forEach(one -> years.add(Observations.date(one).getYear()));
      int nth = daysOfYear[day.getKey().getYear()]++;
      if (nth > 1 && nth % STEP != 0) {
        continue;
      }
      var unused = screening.rollUp(years);
      years.clear();
      screening
          .doubts()
          .forEach(
              doubt ->
                  doubts.putIfAbsent(data.definition().getId() + "/" + doubt.getSubject(), doubt));
    }
    return ledger.seasons(data.definition()).size();
  }
}
