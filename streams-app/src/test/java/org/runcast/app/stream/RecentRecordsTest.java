package org.runcast.app.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.Test;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.state.Observation;
import org.runcast.events.EscapementReport;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.events.SizeAtAge;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.observations.Identity;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.testing.events.Creek;
import org.runcast.topics.AvroCodec;

class RecentRecordsTest {
  /** The last two sort one way as text and the other as bytes. */
  private static final List<String> RIVERS = List.of("Wood", "Egegik", "\uFF37", "\uD83D\uDC1F");

  private final MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
  private final Ledger.Store store =
      ForecastStores.ledger(
          inMemory(ForecastStores.OBSERVATIONS), inMemory(ForecastStores.FISH), this::written);
  private final RecentRecords recent = new RecentRecords(store);
  private final Ledger ledger = new Ledger(store);
  private long offset;

  @Test
  void whatItKeepsStaysTheSameAsTheStore() {
    Random random = new Random(12);
    for (int step = 0; step < 1000; step++) {
      LocalDate day = Creek.july(1 + random.nextInt(20));
      add(
          new EscapementReport(
              "creek",
              day,
              null,
              RIVERS.get(random.nextInt(RIVERS.size())),
              (double) random.nextInt(3),
              null,
              random.nextInt(5) == 0));
      LocalDate first = Creek.july(1 + random.nextInt(10));
      assertThat(days(recent, first)).isEqualTo(days(store, first));
    }
    assertThat(recent.recordsKept()).isPositive();
  }

  @Test
  void aRangeThatIsReadOnceIsNotKept() {
    add(new EscapementReport("creek", Creek.july(2), null, "Wood", 5.0, null, false));
    days(recent, Creek.july(1));
    assertThat(recent.recordsKept()).isZero();
    days(recent, Creek.july(1));
    assertThat(recent.recordsKept()).isOne();
  }

  @Test
  void aCountAmongSingleFishIsNotPassedOver() {
    recent.takeOnlyTallies();
    add(fish("1"));
    assertThat(recent.takeOnlyTallies()).isTrue();
    add(new EscapementReport("creek", Creek.july(2), null, "Wood", 5.0, null, false));
    add(fish("2"));
    assertThat(recent.takeOnlyTallies()).isFalse();
  }

  private static SizeAtAge fish(String id) {
    return new SizeAtAge(
        "creek",
        Creek.july(2),
        2,
        LengthBasis.FISH,
        500.0,
        null,
        null,
        id,
        LengthKind.UNSTATED,
        null,
        false);
  }

  private void written(String key, Observation observation) {
    recent.written(key, observation);
  }

  private void add(SpecificRecord event) {
    ledger.add(List.of(Observations.of(event, new Receipt(1, 0, offset++))), changed -> {});
  }

  private static List<Observation> days(Ledger.Store from, LocalDate first) {
    List<Observation> found = new ArrayList<>();
    from.scan(
        Identity.start("creek", Identity.Shelf.DAYS, first),
        Identity.end("creek", Identity.Shelf.DAYS, first.plusDays(8)),
        found::add);
    return found;
  }

  private <V extends SpecificRecord> KeyValueStore<String, V> inMemory(AvroStore<V> named) {
    KeyValueStore<String, V> made =
        Stores.keyValueStoreBuilder(
                Stores.inMemoryKeyValueStore(named.name()),
                Serdes.String(),
                AvroCodec.of(named.type()).serde())
            .withLoggingDisabled()
            .build();
    made.init(context.getStateStoreContext(), made);
    return made;
  }
}
