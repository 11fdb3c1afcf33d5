package org.runcast.app.stream;

import static org.runcast.app.stream.ForecastStores.key;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.state.IssuedSeason;
import org.runcast.app.state.Observation;
import org.runcast.app.state.RankedDefinition;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonSummary;
import org.runcast.events.StationMonth;
import org.runcast.events.Variable;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.forecast.Present;
import org.runcast.fishery.forecast.Scoring;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.MonthRollup;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.observations.Receipt;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Definitions;
import org.runcast.topics.ReleasedSchemas;
import org.runcast.topics.Topics;

/** One task's stores, and the fitted fisheries that mirror them. */
final class FisheryState {
  private static final int DAYS_WATCHED = 60;

  /** Fewer cannot make a status too large for a message. */
  private static final int MANY_ALERTS = 500;

  private static final int ROOM_FOR_A_FAILURE = 5000;

  private final Ledger.Store observations;
  private final Ledger ledger;
  private final Admissions admissions;
  private final KeyValueStore<String, RankedDefinition> definitions;
  private final KeyValueStore<String, StationMonth> months;
  private final KeyValueStore<String, byte[]> seasons;
  private final KeyValueStore<String, byte[]> inputs;
  private final KeyValueStore<String, IssuedSeason> issued;
  private final KeyValueStore<String, FisheryStatus> statuses;
  private final FisheryMemories.OfTask memories;

  FisheryState(ProcessingContext context, FisheryMemories.OfTask memories) {
    observations =
        ForecastStores.ledger(
            ForecastStores.OBSERVATIONS.in(context),
            ForecastStores.FISH.in(context),
            this::written);
    ledger = new Ledger(observations);
    admissions = new Admissions(observations);
    definitions = ForecastStores.DEFINITIONS.in(context);
    months = ForecastStores.FISHERY_MONTHS.in(context);
    seasons = ForecastStores.SEASONS.encodedIn(context);
    inputs = ForecastStores.SEASON_INPUTS.encodedIn(context);
    issued = ForecastStores.ISSUED.in(context);
    statuses = ForecastStores.STATUS.in(context);
    this.memories = memories;
  }

  private void written(String key, Observation observation) {
    Memory memory = memories.get(observation.getOwner());
    if (memory != null) {
      memory.records().written(key, observation);
    }
  }

  Ledger ledger() {
    return ledger;
  }

  Admissions admissions() {
    return admissions;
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
        .map(ranked -> screening(ledger, ranked))
        .map(
            now ->
                now.isRetired()
                    ? Publication.withdrawalOf(Topics.FISHERIES, now.definition())
                    : Publication.of(Topics.FISHERIES, now.definition()));
  }

  private static Screening screening(Ledger ledger, RankedDefinition ranked) {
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

      memory.forecaster().putMonth(month);
    }
    return changedFrom;
  }

  /** Drafts a season's roll-up if it has changed, and gives it to the models. */
  void putSeason(Memory memory, SeasonRollup season, Draft draft) {
    String key = key(memory.definition().getId(), season.year());
    SeasonSummary whole = season.summary();
    Publication summary = Changes.rollUp(Topics.SEASONS, whole, SeasonRollup.isEmpty(whole));
    Publication named =
        Changes.rollUp(
            Topics.SEASON_INPUTS, season.inputs(), season.inputs().getValues().isEmpty());
    Memory.Stored held = stored(memory, season.year());
    boolean changed = Changes.store(seasons, key, held.summary(), summary, draft);
    changed |= Changes.store(inputs, key, held.inputs(), named, draft);
    memory.setStored(season.year(), new Memory.Stored(summary.avro(), named.avro()));
    if (changed || !memory.holds(season.year())) {
      memory.put(season);
      memories.put(memory);
    }
  }

  private Memory.Stored stored(Memory memory, int year) {
    String key = key(memory.definition().getId(), year);
    return Objects.requireNonNullElseGet(
        memory.stored(year), () -> new Memory.Stored(seasons.get(key), inputs.get(key)));
  }

  @Nullable SeasonSummary season(Memory memory, int year) {
    byte[] held = stored(memory, year).summary();
    return held == null ? null : AvroCodec.of(SeasonSummary.class).decode(held);
  }

  /**
   * Null while the fishery has no definition. A new memory gets its seasons from the next refit.
   */
  @Nullable Memory recall(String fishery) {
    Memory memory = memories.get(fishery);
    RankedDefinition ranked = memory == null ? definitions.get(fishery) : null;
    if (ranked != null) {
      RecentRecords records = new RecentRecords(observations);
      memory =
          new Memory(records, screening(new Ledger(records), ranked), ledger.settings(fishery));
      for (String station : Definitions.stations(memory.definition())) {
        AvroStore.under(months, key(fishery, station)).forEach(memory.forecaster()::putMonth);
      }
      memories.put(memory);
    }
    return memory;
  }

  boolean isDefined(String fishery) {
    return memories.get(fishery) != null || definitions.get(fishery) != null;
  }

  /** Keeps a memory for work that is to go on, and returns how far its scores have come. */
  Scoring keepAtHand(Memory memory) {
    return memories.keepAtHand(memory);
  }

  void clearHands() {
    memories.clearHands();
  }

  /**
   * Null during a replay, which follows the data and not the clock until it has been still for a
   * day.
   */
  @Nullable Present present(Memory memory, FisheryStatus status, Instant now) {
    Long issuedAtMs = status.getIssuedAtMs();
    if (status.getReplaying()
        && issuedAtMs != null
        && now.toEpochMilli() - issuedAtMs < Duration.ofDays(1).toMillis()) {
      return null;
    }
    return new Present(
        memory.localDay(now),
        reported ->
            memory.localDay(
                Instant.ofEpochMilli(
                    new Ledger(memory.records())
                        .lastReceivedMs(memory.definition().getId(), reported))));
  }

  IssuedSeason issued(String fishery, int season) {
    return Objects.requireNonNullElseGet(
        issued.get(key(fishery, season)), () -> new IssuedSeason(List.of()));
  }

  void putIssued(String fishery, int season, IssuedSeason days, Draft draft) {
    draft.put(issued, key(fishery, season), days);
  }

  FisheryStatus status(String fishery) {
    return Objects.requireNonNullElseGet(
        statuses.get(fishery),
        () -> FisheryStatus.newBuilder().setFormatVersion(ReleasedSchemas.CURRENT_VERSION).build());
  }

  void putStatus(String fishery, FisheryStatus status, Draft draft) {
    if (status.getAlerts().size() > MANY_ALERTS && !status.getStale()) {
      int bytes = AvroCodec.of(FisheryStatus.class).encode(status).length;
      if (bytes > Publication.MOST_BYTES - ROOM_FOR_A_FAILURE) {
        throw new Draft.TooLarge("Its " + status.getAlerts().size() + " open alerts", bytes);
      }
    }
    draft.put(statuses, fishery, status);
  }

  /** Drops what was fitted, as after a change of settings. */
  void forget(String fishery) {
    memories.forget(fishery);
  }

  /** Fisheries whose outputs are those of an earlier format version. */
  List<String> outdated() {
    return fisheries(status -> status.getFormatVersion() < ReleasedSchemas.CURRENT_VERSION);
  }

  /** Fisheries whose alerts or stage can change with the date alone, or whose refit failed. */
  List<String> watched(LocalDate today) {
    return fisheries(
        status -> {
          Integer asOf = status.getAsOfEpochDay();
          boolean recent = asOf != null && today.toEpochDay() - asOf <= DAYS_WATCHED;
          boolean underWay = !status.getInputsThrough().isEmpty();
          return (status.getOpen() && (recent || underWay))
              || !status.getAlerts().isEmpty()
              || status.getStale();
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
