package org.runcast.fishery.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.app.state.Precedence;

class SamplesTest {
  private static final LocalDate DAY = LocalDate.of(2020, 7, 1);

  private final MemoryStore store = new MemoryStore();
  private final Ledger ledger = new Ledger(store);

  @Test
  void thousandsOfFishInAnyBatchesTallyAsTheirLastReports() {
    List<IntFunction<String>> idStyles =
        List.of(String::valueOf, n -> n + "-same-ending", n -> "a".repeat(1 + n % 200) + n / 200);
    Random random = new Random(1);
    List<Observation> reports = new ArrayList<>();
    Map<String, Observation> last = new HashMap<>();
    for (int rank = 0; rank < 6000; rank++) {
      String id = idStyles.get(random.nextInt(3)).apply(random.nextInt(1200));
      Double lengthMm = random.nextInt(10) == 0 ? null : Double.valueOf(400 + random.nextInt(200));
      reports.add(fish(id, 2 + random.nextInt(2), lengthMm, rank));
      last.put(id, reports.get(rank));
    }
    Collections.shuffle(reports, random);
    for (int from = 0, to; from < reports.size(); from = to) {
      to = Math.min(reports.size(), from + 1 + random.nextInt(400));
      ledger.add(reports.subList(from, to), changed -> {});
    }

    assertThat(ledger.days("creek", DAY, DAY))
        .hasSize(2)
        .allSatisfy(
            tally -> {
              var standing =
                  last.values().stream()
                      .filter(
                          fish -> fish.getValue() != null && fish.getGroup() == tally.getGroup())
                      .mapToDouble(Observation::getValue)
                      .summaryStatistics();
              assertThat((long) tally.getCount()).isEqualTo(standing.getCount());
              assertThat(tally.getValue()).isEqualTo(standing.getSum() * Ledger.TALLY_SCALE);
            });
    assertThat(store.pages()).allMatch(page -> page.getSamples().size() <= 256);
    assertThat(store.pages().stream().flatMap(page -> page.getSamples().stream()))
        .hasSize(last.size());
  }

  @Test
  void aFishSentAgainChangesNothing() {
    List<Observation> changed = new ArrayList<>();
    ledger.add(List.of(fish("1", 2, 500.0, 1)), changed::add);
    ledger.add(List.of(fish("1", 2, 500.0, 2)), changed::add);

    assertThat(changed).hasSize(1);
  }

  private static Observation fish(String id, int age, Double lengthMm, int rank) {
    return new Observation(
        "creek",
        Measure.FISH_LENGTH,
        Grain.SAMPLE,
        (int) DAY.toEpochDay(),
        "",
        id,
        lengthMm,
        1,
        age,
        "",
        new Precedence((long) rank, 0L, 0L, 0),
        "",
        null,
        null,
        null);
  }
}
