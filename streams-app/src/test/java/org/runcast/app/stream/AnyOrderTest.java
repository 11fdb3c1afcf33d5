package org.runcast.app.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.AnnualKind;
import org.runcast.events.EscapementReport;
import org.runcast.events.Period;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Topics;

/** The outputs are a function of the observations held. */
class AnyOrderTest {
  private static final LocalDate TODAY = Creek.july(8);
  private static final Instant REPORTED = Instant.parse("2020-07-08T00:00:00Z");
  private static final Creek CREEK = new Creek("creek");
  private static final List<SpecificRecord> CLEAN = clean();
  private static final List<Object> EXPECTED = outputsOf(CLEAN, new Random(0), 0);

  @Property(tries = 10, seed = "20050625", shrinking = ShrinkingMode.OFF)
  void shuffledDuplicatedAndCorrectedInputEndsLikeCleanInput(@ForAll long seed) {
    Random random = new Random(seed);
    List<SpecificRecord> messy = new ArrayList<>(CLEAN);
    for (SpecificRecord event : CLEAN) {
      if (random.nextDouble() < 0.15) {
        messy.add(event);
      }
      if (event instanceof EscapementReport right && random.nextDouble() < 0.25) {
        EscapementReport.Builder wrong =
            EscapementReport.newBuilder(right).setReportedAt(REPORTED.minusSeconds(60));
        messy.add(wrong.setFish(random.nextInt(50_000) * 1.0).build());
        messy.add(wrong.setRiver("Mistaken").build());
        messy.add(wrong.setRetracted(true).setReportedAt(REPORTED).build());
      }
    }
    messy.add(
        CREEK
            .definition()
            .setSeason(null)
            .setSeaStation("old")
            .setReportedAt(REPORTED.minusSeconds(60))
            .build());
    Collections.shuffle(messy, random);

    assertThat(outputsOf(messy, random, 0.04)).isEqualTo(EXPECTED);
  }

  private static List<SpecificRecord> clean() {
    List<SpecificRecord> events = new ArrayList<>(CREEK.history(5));
    events.add(CREEK.definition().build());
    events.addAll(CREEK.through(7));
    events.add(CREEK.annual(AnnualKind.PRESEASON_FORECAST, Creek.YEAR, 120_000));
    events.add(CREEK.length(Creek.july(2), 500));
    for (int back = 1; back <= 14; back++) {
      events.add(
          Creek.temperature("creek-sea", Creek.july(1).minusMonths(back), Period.MONTH, back));
    }
    events.forEach(event -> event.put(event.getSchema().getField("reportedAt").pos(), REPORTED));
    return events;
  }

  /** Refits at random points, so that each order passes through different states. */
  private static List<Object> outputsOf(
      List<SpecificRecord> events, Random random, double refitChance) {
    try (Driver driver = new Driver(TODAY)) {
      for (SpecificRecord event : events) {
        driver.pipe(event);
        if (random.nextDouble() < refitChance) {
          driver.settle();
        }
      }
      driver.settle();
      assertThat(driver.forecastContents()).hasSize(7);
      return List.of(
          driver.forecastContents(), driver.latest(Topics.SCORES), driver.latest(Topics.SEASONS));
    }
  }
}
