package org.runcast.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.events.CatchReport;
import org.runcast.events.EscapementReport;
import org.runcast.events.SizeAtAge;
import org.runcast.topics.EventChecks;

class SyntheticFisheryTest {
  private static final SyntheticFishery FISHERY = SyntheticFishery.generate("demo", 7, 1925, 2024);
  private static final Set<String> VALUES =
      Set.of("fish", "lengthMm", "count", "temperatureC", "index", "reportedAt", "retracted");

  @Test
  void theSeedDecidesTheEvents() {
    List<SpecificRecord> events = SyntheticFishery.generate("demo", 1, 2020, 2021).events();
    assertThat(SyntheticFishery.generate("demo", 1, 2020, 2021).events()).isEqualTo(events);
    assertThat(SyntheticFishery.generate("demo", 2, 2020, 2021).events()).isNotEqualTo(events);
  }

  @Test
  void everyEventIsValidAndInOrderOfReport() {
    Instant now = Instant.parse("2024-10-02T00:00:00Z");
    EventChecks.check(FISHERY.definition(), now);
    FISHERY.events().forEach(event -> EventChecks.check(event, now));
    assertThat(FISHERY.events().stream().map(e -> Fields.reportedAt(e).orElseThrow()).toList())
        .isSorted();
    assertThat(FISHERY.definition().getSynthetic()).isTrue();
    assertThat(FISHERY.events().size() / 100).isBetween(200, 450);
  }

  @Test
  void correctionsAndRetractionsLeadToTheSettledEvents() {
    Map<List<Object>, SpecificRecord> held = new HashMap<>();
    int corrected = 0;
    int retracted = 0;
    for (SpecificRecord event : FISHERY.events()) {
      if (event instanceof CatchReport report && report.getRetracted()) {
        assertThat(held.remove(identity(event))).isNotNull();
        retracted++;
      } else if (held.put(identity(event), event) != null) {
        corrected++;
      }
    }
    assertThat(corrected).isGreaterThan(100);
    assertThat(retracted).isGreaterThan(20);
    assertThat(FISHERY.settledEvents().size()).isEqualTo(held.size());
    assertThat(FISHERY.settledEvents().stream().allMatch(e -> e.equals(held.get(identity(e)))))
        .isTrue();
  }

  @Test
  void countsAddUpToALittleLessThanTheRun() {
    double counted = 0;
    for (SpecificRecord event : FISHERY.settledEvents()) {
      if (event instanceof CatchReport report) {
        counted += report.getFish();
      } else if (event instanceof EscapementReport report) {
        counted += report.getFish();
      }
    }
    double runs = IntStream.rangeClosed(1925, 2024).mapToDouble(y -> FISHERY.truth(y).run()).sum();
    assertThat(counted / runs).isBetween(0.92, 0.97);
  }

  @Test
  void returnsByAgeAddUpToEachRun() {
    Map<Integer, Double> sums = new HashMap<>();
    FISHERY.returnsByAge().forEach(one -> sums.merge(one.getYear(), one.getFish(), Double::sum));

    assertThat(sums)
        .hasSize(100)
        .allSatisfy((year, fish) -> assertThat(fish).isEqualTo(FISHERY.truth(year).run()));
  }

  @Test
  void sampledLengthsRecoverDensityDependentGrowth() {
    double[] sums = new double[2025];
    double[] counts = new double[2025];
    for (SpecificRecord event : FISHERY.settledEvents()) {
      if (event instanceof SizeAtAge size && size.getOceanAge() == 2) {
        sums[size.getDate().getYear()] += size.getLengthMm() * size.getCount();
        counts[size.getDate().getYear()] += size.getCount();
      }
    }
    assertThat(slope(SyntheticFisheryTest::logRun, y -> sums[y] / counts[y]))
        .isBetween(-33.0, -23.0);
  }

  @Test
  void runsAreAutocorrelatedAndWarmSpringsBringThemEarly() {
    Ocean ocean = new Ocean(7, 1925, 2024);
    assertThat(slope(y -> logRun(y - 1), SyntheticFisheryTest::logRun)).isBetween(0.25, 0.75);
    assertThat(
            slope(
                y -> ocean.temperatureC(LocalDate.of(y, 4, 15)),
                y -> FISHERY.truth(y).peak().getDayOfYear()))
        .isBetween(-3.3, -1.5);
  }

  @Test
  void refusesYearsItDidNotSimulate() {
    assertThatThrownBy(() -> FISHERY.truth(1924)).hasMessageContaining("1925 to 2024");
    assertThatThrownBy(() -> SyntheticFishery.generate("demo", 1, 2020, 2019))
        .hasMessageContaining("2020 to 2019");
  }

  private static double logRun(int year) {
    return Math.log(FISHERY.truth(year).run());
  }

  private static double slope(IntToDoubleFunction x, IntToDoubleFunction y) {
    double mean = IntStream.rangeClosed(1926, 2024).mapToDouble(x).average().orElseThrow();
    double products = 0;
    double squares = 0;
    for (int year = 1926; year <= 2024; year++) {
      double deviation = x.applyAsDouble(year) - mean;
      products += deviation * y.applyAsDouble(year);
      squares += deviation * deviation;
    }
    return products / squares;
  }

  private static List<Object> identity(SpecificRecord event) {
    List<Object> identity = new ArrayList<>(List.of(event.getClass()));
    event.getSchema().getFields().stream()
        .filter(field -> !VALUES.contains(field.name()))
        .forEach(field -> identity.add(event.get(field.pos())));
    return identity;
  }
}
