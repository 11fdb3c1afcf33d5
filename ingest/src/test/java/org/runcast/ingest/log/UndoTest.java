package org.runcast.ingest.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.testing.events.Creek.july;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.app.state.Observation;
import org.runcast.events.AnnualKind;
import org.runcast.events.Batch;
import org.runcast.events.Doubt;
import org.runcast.events.EscapementGoal;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.ledger.MemoryLedger;
import org.runcast.fishery.ledger.Renames;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.testing.events.Creek;

/** A fishery's forecasts are those of the batches that stand. */
class UndoTest {
  private static final Creek CREEK = new Creek("creek");
  private static final Origin ORIGIN = new Origin("", "test");
  private static final List<String> RIVERS = List.of("Main", "MAIN", "Mian", "Side");

  private final List<Standing.Ranked> log = new ArrayList<>();
  private final List<Batch> batches = new ArrayList<>();

  @Property(tries = 25, seed = "1507", shrinking = ShrinkingMode.OFF)
  void anyBatchUndoneLeavesTheForecastsAsIfItHadNeverBeenSent(@ForAll long seed) {
    log.clear();
    batches.clear();
    Random random = new Random(seed);
    List<SpecificRecord> first = new ArrayList<>(CREEK.history(4));
    first.addAll(CREEK.through(5));
    first.add(CREEK.definition().build());
    if (random.nextBoolean()) {
      first.add(Renames.setting("creek", "Side", "Main"));
    }
    send(first);
    List<Batch> sent = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      sent.add(send(Stream.generate(() -> anyEvent(random)).limit(1 + random.nextInt(8)).toList()));
    }
    List<Standing.Ranked> meant = new ArrayList<>(log);
    Collections.shuffle(sent, random);

    for (Batch batch : sent) {
      List<Object> with = outputs(meant);
      Batch undo = undo(batch);
      if (random.nextInt(3) == 0) {
        Batch redo = undo(undo);
        assertThat(outputs(log)).isEqualTo(with);
        undo(redo);
      }
      meant.removeIf(record -> record.header().equals(batch.getId()));
      assertThat(outputs(log)).isEqualTo(outputs(meant));
    }
  }

  @Test
  void undoingANewGoalRaisesNoDoubtThatItWasErased() {
    FisheryDefinition plain = CREEK.definition().setGoals(List.of()).build();
    FisheryDefinition withGoal =
        CREEK.definition().setGoals(List.of(new EscapementGoal("Main", 1e4, null))).build();
    send(List.of(plain));

    undo(send(List.of(withGoal)));

    assertThat(doubts(List.of(), plain, withGoal)).hasSize(1);
    assertThat(doubts(byKind(log).get(false), plain, withGoal)).isEmpty();
  }

  private static List<Doubt> doubts(
      List<Standing.Ranked> records, FisheryDefinition definition, FisheryDefinition replaced) {
    Screening screening = new Screening(ledger(records).ledger(), definition, replaced);
    screening.rollUp(List.of());
    return screening.doubts();
  }

  private SpecificRecord anyEvent(Random random) {
    LocalDate day = july(1 + random.nextInt(7)).minusYears(random.nextInt(4) / 3);
    EscapementReport.Builder count =
        CREEK
            .count(day, 1.0 * random.nextInt(30_000))
            .setRiver(RIVERS.get(random.nextInt(RIVERS.size())));
    return switch (random.nextInt(9)) {
      case 0 -> Observations.retraction(count.build());
      case 1 -> count.setReportedAt(now().plusSeconds(random.nextInt(-9, 10) * 3600L)).build();
      case 2 ->
          CREEK.annual(
              AnnualKind.FINAL_RUN, 2017 + random.nextInt(4), random.nextBoolean() ? 1.57 : 90_000);
      case 3 ->
          CREEK
              .definition()
              .setGoals(List.of(new EscapementGoal("Main", 1e4 * random.nextInt(9), null)))
              .build();
      case 4 -> CREEK.length(day, 450 + random.nextInt(100));
      default -> count.build();
    };
  }

  private Instant now() {
    return Instant.parse("2020-07-20T00:00:00Z").plusSeconds(log.size());
  }

  private void append(SpecificRecord event, String batch) {
    log.add(new Standing.Ranked(event, new Receipt(now().toEpochMilli(), 0, log.size()), batch));
  }

  private Batch send(List<SpecificRecord> events) {
    BatchDraft draft = new BatchDraft("creek", ORIGIN);
    events.forEach(event -> append(event, draft.take(event)));
    batches.add(draft.toBatch());
    return draft.toBatch();
  }

  private Batch undo(Batch target) {
    Undo undo = new Undo(new Batches(batches), target, ORIGIN);
    Map<Boolean, List<Standing.Ranked>> kinds = byKind(log);
    Consumer<SpecificRecord> out = event -> append(event, undo.take(event));
    undo.observations(
        kinds.get(false), Renames.of(ledger(kinds.get(false)).ledger(), "creek"), out);
    undo.definition(kinds.get(true), out);
    batches.add(undo.toBatch());
    return undo.toBatch();
  }

  private static Map<Boolean, List<Standing.Ranked>> byKind(List<Standing.Ranked> records) {
    return records.stream()
        .collect(Collectors.partitioningBy(one -> one.event() instanceof FisheryDefinition));
  }

  /** In another order than they were sent in, as a rebuild may read them. */
  private static MemoryLedger ledger(List<Standing.Ranked> records) {
    List<Observation> observations =
        new ArrayList<>(records.stream().map(Standing.Ranked::observation).toList());
    Collections.shuffle(observations, new Random(records.size()));
    MemoryLedger ledger = new MemoryLedger(List.of());
    ledger.add(observations);
    return ledger;
  }

  private static List<Object> outputs(List<Standing.Ranked> records) {
    Map<Boolean, List<Standing.Ranked>> kinds = byKind(records);
    FisheryDefinition definition =
        (FisheryDefinition)
            kinds.get(true).stream().reduce(HeldDefinitions::winner).orElseThrow().event();
    MemoryLedger ledger = ledger(kinds.get(false));
    Fishery fishery =
        new Fishery(
            FisheryForecaster.of(ledger, new Screening(ledger.ledger(), definition, null)), null);
    return List.of(
        fishery.latest().orElseThrow(),
        fishery.forecast(2020, july(4)),
        ledger.seasons(definition));
  }
}
