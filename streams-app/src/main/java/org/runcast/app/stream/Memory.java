package org.runcast.app.stream;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DailySeries;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySettings;
import org.runcast.events.NamedValue;
import org.runcast.fishery.alerts.SeasonNorms;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.ledger.SeasonRollup;

/** What is kept on the heap of one fishery. All of it can be built again from the stores. */
final class Memory {
  // Sizes on the heap, as measured on synthetic fisheries and five real ones.
  private static final int FIXED_BYTES = 20_000;
  private static final int BYTES_FOR_A_SEASON = 5000;
  private static final int BYTES_FOR_A_VALUE = 48;
  private static final int BYTES_FOR_A_RECORD = 160;

  /** Each return by age or other yearly figure leaves filters in its season's outlook model. */
  private static final int BYTES_FOR_A_FIGURE = 3200;

  /** A season's roll-up as the stores hold it; null for a half that is empty. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Stored(byte @Nullable [] summary, byte @Nullable [] inputs) {}

  private final RecentRecords records;
  private final Screening screening;
  private final FisheryForecaster forecaster;
  private final SeasonNorms norms = new SeasonNorms();
  private final Map<Integer, Long> bytesOfSeasons = new HashMap<>();
  private final Map<Integer, Stored> lastStored = new HashMap<>();

  /** Takes a screening that reads its ledger through these records. */
  Memory(RecentRecords records, Screening screening, FisherySettings settings) {
    this.records = records;
    this.screening = screening;
    forecaster = new FisheryForecaster(screening.definition(), settings);
  }

  RecentRecords records() {
    return records;
  }

  Screening screening() {
    return screening;
  }

  FisheryForecaster forecaster() {
    return forecaster;
  }

  SeasonNorms norms() {
    return norms;
  }

  FisheryDefinition definition() {
    return screening.definition();
  }

  LocalDate localDay(Instant moment) {
    return LocalDate.ofInstant(moment, ZoneId.of(definition().getTimeZone()));
  }

  /** Null unless that season was among the last to be rolled up. */
  @Nullable Stored stored(int year) {
    return lastStored.get(year);
  }

  /** It also keeps a neighbour, since the month in which a season closes bears on two. */
  void setStored(int year, Stored season) {
    lastStored.keySet().removeIf(other -> Math.abs(other - year) > 1);
    lastStored.put(year, season);
  }

  boolean holds(int season) {
    return bytesOfSeasons.containsKey(season);
  }

  void put(SeasonRollup rollup) {
    forecaster.putSeason(rollup);
    norms.put(rollup.summary());
    long bytes = rollup.isEmpty() ? 0 : BYTES_FOR_A_SEASON;
    for (DailySeries series : rollup.summary().getSeries()) {
      bytes += (long) BYTES_FOR_A_VALUE * series.getValues().size();
    }
    for (NamedValue value : rollup.inputs().getValues()) {
      bytes += value.getDate() == null ? BYTES_FOR_A_FIGURE : BYTES_FOR_A_VALUE;
    }
    bytesOfSeasons.put(rollup.year(), bytes);
  }

  /** Its size on the heap once it is trained, roughly. */
  long bytes() {
    long bytes = FIXED_BYTES + (long) BYTES_FOR_A_RECORD * records.recordsKept();
    for (long season : bytesOfSeasons.values()) {
      bytes += season;
    }
    return bytes;
  }
}
