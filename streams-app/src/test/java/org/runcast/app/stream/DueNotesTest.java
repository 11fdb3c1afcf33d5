package org.runcast.app.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.MockProcessorContext.CapturedPunctuator;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.runcast.app.state.Due;
import org.runcast.topics.AvroCodec;

class DueNotesTest {
  private static final LocalDate DAY = LocalDate.of(2020, 7, 1);

  private final MockProcessorContext<Void, Void> context = new MockProcessorContext<>();
  private final KeyValueStore<String, Due> store =
      Stores.keyValueStoreBuilder(
              Stores.inMemoryKeyValueStore("due"), Serdes.String(), AvroCodec.of(Due.class).serde())
          .withLoggingDisabled()
          .build();
  private final List<String> done = new ArrayList<>();
  private long nowMs = 1_000_000;
  private DueNotes notes;

  @BeforeEach
  void openTask() {
    store.init(context.getStateStoreContext(), store);
    context.setCurrentSystemTimeMs(nowMs);
    notes = reopen();
  }

  @Test
  void aBurstIsWorkedOnOnceJustAfterItEnds() {
    for (int i = 0; i < 50; i++) {
      take("creek", DAY, 0);
      pass(2);
    }
    assertThat(done).isEmpty();

    pass(20);

    assertThat(done).containsExactly("creek");
    assertThat(store.get("creek")).isNull();
    assertThat(context.scheduledPunctuators()).allMatch(CapturedPunctuator::cancelled);
  }

  @Test
  void aFisheryThatNeverFallsQuietIsStillWorkedOn() {
    for (int i = 0; i < 150; i++) {
      take("creek", DAY, 0);
      pass(2);
    }

    assertThat(done).containsExactly("creek");
  }

  @Test
  void queuingRecordsGoFirstButNotForEver() {
    take("creek", DAY, 5000);
    for (int i = 0; i < 50; i++) {
      take("river", DAY, 5000);
      pass(20);
    }
    assertThat(done).isEmpty();

    for (int i = 0; i < 60; i++) {
      take("river", DAY, 5000);
      pass(20);
    }

    assertThat(done).startsWith("creek");
  }

  @Test
  void aGapInTheQueueIsUsedForWork() {
    take("creek", DAY, 5000);
    pass(40);
    assertThat(done).containsExactly("creek");
  }

  @Test
  void aLoadOfHistoryWaitsForALongerLull() {
    take("creek", DAY.minusYears(1), 0);
    take("creek", DAY, 0);
    pass(300);
    assertThat(done).isEmpty();

    pass(150);

    assertThat(done).containsExactly("creek");
  }

  @Test
  void aNoteOutlivesItsTaskAndWaitsUntilACommitCanBeFenced() {
    take("creek", DAY, 0);
    notes.close();
    notes = reopen();
    pass(1000);
    assertThat(done).isEmpty();

    notes.took(new Record<>("0", "greeting", nowMs));
    pass(20);

    assertThat(done).containsExactly("creek");
  }

  private DueNotes reopen() {
    return new DueNotes(
        DueNotes.Kind.FISHERIES,
        context,
        store,
        new Workload(Workload.SLICE),
        (owner, due, turn) -> done.add(owner));
  }

  private void take(String fishery, LocalDate day, long ageMs) {
    notes.took(new Record<>(fishery, "", nowMs - ageMs));
    notes.observed(fishery, day);
  }

  private void pass(int ms) {
    for (int i = 0; i < ms; i++) {
      context.setCurrentSystemTimeMs(++nowMs);
      context.scheduledPunctuators().stream()
          .filter(timer -> !timer.cancelled())
          .forEach(timer -> timer.getPunctuator().punctuate(nowMs));
    }
  }
}
