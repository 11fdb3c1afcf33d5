package org.runcast.cli.demo;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonSummary;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.ingest.DataFolder;
import org.runcast.simulator.Replay;
import org.runcast.simulator.SyntheticFishery;
import org.runcast.topics.EventChecks;

/** What the demo replays: one season of a data folder or of the synthetic fishery. */
record DemoSeason(FisheryDefinition definition, int year, Replay replay) {
  private static final int SYNTHETIC_SEASONS = 35;
  private static final MonthDay LAST_SYNTHETIC_REPORT = MonthDay.of(10, 2);

  /** The given year, or the last whose reports are all in the past. */
  static DemoSeason synthetic(long seed, @Nullable Integer year) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    int latest = today.getYear() - (MonthDay.from(today).isAfter(LAST_SYNTHETIC_REPORT) ? 0 : 1);
    int earliest = EventChecks.FIRST_YEAR + 2 * SYNTHETIC_SEASONS;
    int last = year == null ? latest : year;
    if (last > latest || last < earliest) {
      throw new CommandFailure(
          "--season "
              + last
              + ": the synthetic fishery has seasons "
              + earliest
              + " to "
              + latest
              + ".");
    }
    SyntheticFishery fishery =
        SyntheticFishery.generate("demo", seed, last - SYNTHETIC_SEASONS + 1, last);
    List<SpecificRecord> events = new ArrayList<>(fishery.events());
    events.addAll(fishery.returnsByAge());
    return new DemoSeason(
        fishery.definition(), last, Replay.of(events, last, fishery.definition()));
  }

  /** The given year, or the last with daily data. */
  static DemoSeason of(Path folder, @Nullable Integer year, Consumer<String> notes) {
    DataFolder data = DataFolder.read(folder, notes);
    List<Integer> years =
        new MemoryLedger(data.events())
            .seasons(data.definition()).stream()
                .map(SeasonRollup::summary)
                .filter(season -> !season.getSeries().isEmpty())
                .map(SeasonSummary::getSeason)
                .toList();
    if (years.isEmpty()) {
      throw new CommandFailure(folder + " has no daily counts, indices or lengths to replay.");
    }
    int last = years.get(years.size() - 1);
    if (year != null && !years.contains(year)) {
      throw new CommandFailure(
          "%s has no daily data for %s. Its seasons run from %s to %s."
              .formatted(folder, year, years.get(0), last));
    }
    int chosen = year == null ? last : year;
    return new DemoSeason(
        data.definition(), chosen, Replay.of(data.events(), chosen, data.definition()));
  }

  /** The season's reported total, if there is one. */
  OptionalDouble finalRun() {
    for (SpecificRecord event : replay.afterSeason()) {
      if (event instanceof AnnualValue value
          && value.getKind() == AnnualKind.FINAL_RUN
          && value.getYear() == year
          && value.getFish() != null) {
        return OptionalDouble.of(value.getFish());
      }
    }
    return OptionalDouble.empty();
  }
}
