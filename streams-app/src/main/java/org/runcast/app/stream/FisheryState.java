package org.runcast.app.stream;

import static org.runcast.app.stream.ForecastStores.key;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.state.IssuedSeason;
import org.runcast.app.state.RankedDefinition;
import org.runcast.app.stream.FisheryMemories.Memory;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonInputs;
import org.runcast.events.SeasonSummary;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.MonthRollup;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.observations.Receipt;
import org.runcast.topics.Definitions;
import org.runcast.topics.ReleasedSchemas;
import org.runcast.topics.Topics;

/** One task's stores, and the fitted fisheries that mirror them. */
final class FisheryState {
  private static final int DAYS_WATCHED = 60;

  /** An anomaly looks at two months in each of 31 years. */
  private static final int MONTHS_KEPT_FOR_A_STATION = 100;

  private final Ledger ledger;
  private final KeyValueStore<String, RankedDefinition> definitions;
  private final KeyValueStore<String, StationMonth> months;
  private final KeyValueStore<String, SeasonSummary> seasons;
  private final KeyValueStore<String, SeasonInputs> inputs;
  private final KeyValueStore<String, IssuedSeason> issued;
  private final KeyValueStore<String, FisheryStatus> statuses;
  private final FisheryMemories.OfTask memories;

  FisheryState(ProcessingContext context, FisheryMemories.OfTask memories) {
    ledger =
        ForecastStores.ledger(
            ForecastStores.OBSERVATIONS.in(context), ForecastStores.FISH.in(context));
    definitions = ForecastStores.DEFINITIONS.in(context);
    months = ForecastStores.FISHERY_MONTHS.in(context);
    seasons = ForecastStores.SEASONS.in(context);
    inputs = ForecastStores.SEASON_INPUTS.in(context);
    issued = ForecastStores.ISSUED.in(context);
    statuses = ForecastStores.STATUS.in(context);
    this.memories = memories;
  }

  Ledger ledger() {
    return ledger;
  }

  /** Takes a definition unless one of higher rank is held. Returns whether anything changed. */
  boolean define(String fishery, RankedDefinition next) {
    RankedDefinition held = definitions.get(fishery);
    if (held != null && !outranks(next, held)) {
      return false;
    }
    boolean same =
        held != null && undated(held.getDefinition()).equals(undated(next.getDefinition()));
    if (held != null) {
      boolean putBack =
          held.getReplaced() != null
              && undated(held.getReplaced()).equals(undated(next.getDefinition()));
      next.setReplaced(same ? held.getReplaced() : putBack ? null : held.getDefinition());
    }
    definitions.put(fishery, next);
    if (same) {
      return false;
    }
    memories.forget(fishery);
    return true;
  }

  /** What the topic of fisheries is to hold, which is nothing of one that is retired. */
  Optional<Publication> inForce(String fishery) {
    return Optional.ofNullable(definitions.get(fishery))
        .map(this::screening)
        .map(
            now ->
                now.isRetired()
                    ? Publication.withdrawalOf(Topics.FISHERIES, now.definition())
                    : Publication.of(Topics.FISHERIES, now.definition()));
  }

  private Screening screening(RankedDefinition ranked) {
    ByteBuffer replaced = ranked.getReplaced();
    return new Screening(
        ledger, Routing.definition(ranked), replaced == null ? null : Routing.definition(replaced));
  }

  private static boolean outranks(RankedDefinition next, RankedDefinition held) {
    return Receipt.replaces(
        Routing.definition(next),
        next.getPrecedence(),
        Routing.definition(held),
        held.getPrecedence());
  }

  private static FisheryDefinition undated(ByteBuffer encoded) {
    FisheryDefinition definition = Routing.definition(encoded);
    definition.setReportedAt(null);
    return definition;
  }

  /** Returns the first day whose forecast it can change, if any. */
  Optional<LocalDate> putMonth(String fishery, StationMonth month) {
    String key = key(fishery, month.getStation(), YearMonth.from(month.getMonth()));
    if (month.getVariable() != Variable.TEMPERATURE_C) {
      key += key(month.getVariable());
    }
    Optional<LocalDate> changedFrom = MonthRollup.firstChange(months.get(key), month);
    months.put(key, MonthRollup.isEmpty(month) ? null : month);
    Memory memory = memories.get(fishery);
    if (memory != null && changedFrom.isPresent()) {
      memory.monthsRead().remove(key);
      memory.forecaster().putMonth(month);
    }
    return changedFrom;
  }

  @Nullable StationMonth month(Memory memory, String station, YearMonth month) {
    if (memory.monthsRead().size()
        > MONTHS_KEPT_FOR_A_STATION * (1 + memory.definition().getOtherStations().size())) {
      memory.monthsRead().clear();
    }
    return memory
        .monthsRead()
        .computeIfAbsent(
            key(memory.definition().getId(), station, month),
            key -> Optional.ofNullable(months.get(key)))
        .orElse(null);
  }

  /** Stores a season's roll-up. Returns what to publish, which is nothing if it is unchanged. */
  List<Publication> putSeason(Memory memory, SeasonRollup season) {
    String key = key(memory.definition().getId(), season.year());
    SeasonSummary summary = season.summary();
    SeasonInputs named = season.inputs();
    List<Publication> changes =
        Stream.of(
                Changes.store(seasons, key, Topics.SEASONS, summary, SeasonRollup.isEmpty(summary)),
                Changes.store(
                    inputs, key, Topics.SEASON_INPUTS, named, named.getValues().isEmpty()))
            .filter(Objects::nonNull)
            .toList();
    if (!changes.isEmpty()) {
      memory.put(season);
      memories.put(memory);
    }
    return changes;
  }

  @Nullable SeasonSummary season(String fishery, int year) {
    return seasons.get(key(fishery, year));
  }

  /** The fishery, fitted; null while it has no definition. */
  @Nullable Memory recall(String fishery) {
    Memory memory = memories.get(fishery);
    RankedDefinition ranked = memory == null ? definitions.get(fishery) : null;
    if (ranked != null) {
      memory = new Memory(screening(ranked), ledger.settings(fishery));
      for (String station : Definitions.stations(memory.definition())) {
        AvroStore.under(months, key(fishery, station)).forEach(memory.forecaster()::putMonth);
      }
      SeasonRollup.paired(
              AvroStore.under(seasons, key(fishery)), AvroStore.under(inputs, key(fishery)))
          .forEach(memory::put);
      memories.put(memory);
    }
    return memory;
  }

  IssuedSeason issued(String fishery, int season) {
    return Objects.requireNonNullElseGet(
        issued.get(key(fishery, season)), () -> new IssuedSeason(List.of()));
  }

  void putIssued(String fishery, int season, IssuedSeason days) {
    issued.put(key(fishery, season), days);
  }

  FisheryStatus status(String fishery) {
    return Objects.requireNonNullElseGet(
        statuses.get(fishery), () -> FisheryStatus.newBuilder().build());
  }

  void putStatus(String fishery, FisheryStatus status) {
    statuses.put(fishery, status);
  }

  /** Drops what was fitted, as after a change of settings. */
  void forget(String fishery) {
    memories.forget(fishery);
  }

  /** Fisheries whose outputs are those of an earlier format version. */
  List<String> outdated() {
    return fisheries(status -> status.getFormatVersion() < ReleasedSchemas.CURRENT_VERSION);
  }

  /** Makes the fishery's next refit start from its ledger. */
  void markStale(String fishery) {
    memories.forget(fishery);
    FisheryStatus status = status(fishery);
    status.setStale(true);
    putStatus(fishery, status);
  }

  /** Fisheries whose alerts or stage can change with the date alone. */
  List<String> watched(LocalDate today) {
    return fisheries(
        status -> {
          Integer asOf = status.getAsOfEpochDay();
          boolean recent = asOf != null && today.toEpochDay() - asOf <= DAYS_WATCHED;
          boolean underWay = !status.getInputsThrough().isEmpty();
          return (status.getOpen() && (recent || underWay)) || !status.getAlerts().isEmpty();
        });
  }

  private List<String> fisheries(Predicate<FisheryStatus> wanted) {
    List<String> found = new ArrayList<>();
    try (KeyValueIterator<String, FisheryStatus> all = statuses.all()) {
      all.forEachRemaining(
          entry -> {
            if (wanted.test(entry.value)) {
              found.add(entry.key);
            }
          });
    }
    return found;
  }

  void close() {
    memories.forgetAll();
  }
}
