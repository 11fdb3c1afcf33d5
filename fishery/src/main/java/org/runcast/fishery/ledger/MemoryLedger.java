package org.runcast.fishery.ledger;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.state.Observation;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySettings;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;

/** The stream's ledger and roll-ups over a list of events, for work without a broker. */
public final class MemoryLedger {
  private final Ledger ledger = new Ledger(new MemoryStore());

  /** Takes checked observations as if they had been sent now, in this order. */
  public MemoryLedger(List<? extends SpecificRecord> events) {
    long now = System.currentTimeMillis();
    List<Observation> observations = new ArrayList<>(events.size());
    for (SpecificRecord event : events) {
      observations.add(Observations.of(event, new Receipt(now, 0, observations.size())));
    }
    add(observations);
  }

  /** Takes more observations, each by its own rank. */
  public void add(List<Observation> observations) {
    ledger.add(observations, changed -> {});
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Every season that holds anything, oldest first, with nothing set aside. */
  public List<SeasonRollup> seasons(FisheryDefinition definition) {
    Renames renames = Renames.of(ledger, definition.getId());
    return SeasonSpan.seasonsTouching(definition, ledger.years(definition.getId())).stream()
        .map(
            year ->
                SeasonRollup.of(SeasonRecords.read(ledger, definition, renames, year), definition))
        .filter(season -> !season.isEmpty())
        .toList();
  }

  public FisherySettings settings(String fishery) {
    return ledger.settings(fishery);
  }

  /** Every month of a station that holds anything, oldest first. */
  public List<StationMonth> months(String station, Variable variable) {
    return ledger.years(station).stream()
        .flatMap(year -> Stream.of(Month.values()).map(month -> YearMonth.of(year, month)))
        .map(month -> MonthRollup.of(ledger, station, variable, month))
        .filter(month -> !MonthRollup.isEmpty(month))
        .toList();
  }
}
