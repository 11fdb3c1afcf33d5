package org.runcast.app.stream;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.state.Due;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.state.IssuedSeason;
import org.runcast.app.state.Observation;
import org.runcast.app.state.RankedDefinition;
import org.runcast.app.state.SamplePage;
import org.runcast.app.state.Subscription;
import org.runcast.events.SeasonInputs;
import org.runcast.events.SeasonSummary;
import org.runcast.events.StationMonth;
import org.runcast.fishery.ledger.Ledger;

/** The forecast topology's stores. Their names and keys are part of the stored format. */
public final class ForecastStores {
  static final AvroStore<Observation> READINGS = new AvroStore<>("readings", Observation.class);
  static final AvroStore<SamplePage> INSTANTS = new AvroStore<>("instants", SamplePage.class);
  static final AvroStore<StationMonth> STATION_MONTHS =
      new AvroStore<>("station-months", StationMonth.class);
  static final AvroStore<Subscription> SUBSCRIPTIONS =
      new AvroStore<>("subscriptions", Subscription.class);
  static final AvroStore<Due> ROLLUPS_DUE = new AvroStore<>("rollups-due", Due.class);

  static final AvroStore<Observation> OBSERVATIONS =
      new AvroStore<>("observations", Observation.class);
  static final AvroStore<SamplePage> FISH = new AvroStore<>("fish", SamplePage.class);
  static final AvroStore<RankedDefinition> DEFINITIONS =
      new AvroStore<>("definitions", RankedDefinition.class);
  static final AvroStore<StationMonth> FISHERY_MONTHS =
      new AvroStore<>("fishery-months", StationMonth.class);
  static final AvroStore<SeasonSummary> SEASONS = new AvroStore<>("seasons", SeasonSummary.class);
  static final AvroStore<SeasonInputs> SEASON_INPUTS =
      new AvroStore<>("season-inputs", SeasonInputs.class);
  static final AvroStore<IssuedSeason> ISSUED = new AvroStore<>("issued", IssuedSeason.class);
  public static final AvroStore<FisheryStatus> STATUS =
      new AvroStore<>("status", FisheryStatus.class);
  static final AvroStore<Due> REFITS_DUE = new AvroStore<>("refits-due", Due.class);

  static final List<AvroStore<?>> OF_STATIONS =
      List.of(READINGS, INSTANTS, STATION_MONTHS, SUBSCRIPTIONS, ROLLUPS_DUE);
  static final List<AvroStore<?>> OF_FISHERIES =
      List.of(
          OBSERVATIONS,
          FISH,
          DEFINITIONS,
          FISHERY_MONTHS,
          SEASONS,
          SEASON_INPUTS,
          ISSUED,
          STATUS,
          REFITS_DUE);

  private ForecastStores() {}

  /** Roll-ups are compared and published as they are stored, and so are held encoded. */
  static StoreBuilder<?> builder(AvroStore<?> store) {
    return List.of(SEASONS, SEASON_INPUTS, STATION_MONTHS).contains(store)
        ? store.encodedBuilder()
        : store.builder();
  }

  /** A key of these parts. The key of its first parts is its prefix. */
  static String key(Object... parts) {
    StringBuilder key = new StringBuilder();
    for (Object part : parts) {
      key.append(part).append('\u0001');
    }
    return key.toString();
  }

  static String firstPart(String key) {
    return key.substring(0, key.indexOf('\u0001'));
  }

  /** The last argument is given each observation that is put, with its key. */
  static Ledger.Store ledger(
      KeyValueStore<String, Observation> store,
      KeyValueStore<String, SamplePage> pages,
      BiConsumer<String, Observation> written) {
    return new LedgerStore(store, pages, written);
  }

  private record LedgerStore(
      KeyValueStore<String, Observation> store,
      KeyValueStore<String, SamplePage> pages,
      BiConsumer<String, Observation> written)
      implements Ledger.Store {
    @Override
    public @Nullable Observation get(String key) {
      return store.get(key);
    }

    @Override
    public void put(String key, Observation observation) {
      store.put(key, observation);
      written.accept(key, observation);
    }

    @Override
    public @Nullable SamplePage page(String key) {
      return pages.get(key);
    }

    @Override
    public void putPage(String key, SamplePage page) {
      pages.put(key, page);
    }

    @Override
    public @Nullable Observation first(String from, String to) {
      try (KeyValueIterator<String, Observation> entries = store.range(from, to)) {
        return entries.hasNext() ? entries.next().value : null;
      }
    }

    @Override
    public void scan(String from, String to, Consumer<Observation> visitor) {
      try (KeyValueIterator<String, Observation> entries = store.range(from, to)) {
        entries.forEachRemaining(entry -> visitor.accept(entry.value));
      }
    }
  }
}
