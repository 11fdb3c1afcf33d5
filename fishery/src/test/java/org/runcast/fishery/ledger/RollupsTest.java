package org.runcast.fishery.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.events.SeasonDates;
import org.runcast.events.SeriesKind;
import org.runcast.events.SizeAtAge;
import org.runcast.events.StationMonth;
import org.runcast.events.TemperatureReading;
import org.runcast.events.Variable;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Definitions;

class RollupsTest {
  private static final LocalDate DAY = LocalDate.of(2020, 6, 1);
  private static final FisheryDefinition FISHERY = Definitions.implied("bay");

  private static SizeAtAge.Builder size(LengthBasis basis, int day, Double lengthMm) {
    return SizeAtAge.newBuilder()
        .setFishery("bay")
        .setDate(DAY.plusDays(day))
        .setOceanAge(2)
        .setBasis(basis)
        .setLengthMm(lengthMm);
  }

  private static SizeAtAge.Builder fish(String id, int day, Double lengthMm) {
    return size(LengthBasis.FISH, day, lengthMm).setSampleId(id);
  }

  private static List<Double> series(SeriesKind kind, SpecificRecord... events) {
    return new MemoryLedger(List.of(events))
        .seasons(FISHERY).get(0).summary().getSeries().stream()
            .filter(series -> series.getKind() == kind)
            .findFirst()
            .orElseThrow()
            .getValues();
  }

  private static TemperatureReading at(int hour, double celsius) {
    return TemperatureReading.newBuilder()
        .setStation("buoy")
        .setDate(DAY)
        .setPeriod(Period.INSTANT)
        .setTime(LocalTime.of(hour, 0))
        .setTemperatureC(celsius)
        .build();
  }

  private static List<StationMonth> months(List<TemperatureReading> readings) {
    return new MemoryLedger(readings).months("buoy", Variable.TEMPERATURE_C);
  }

  private static List<TemperatureReading> daily(int days) {
    return IntStream.range(0, days)
        .mapToObj(day -> Creek.temperature("buoy", DAY.plusDays(day), Period.DAY, 5))
        .toList();
  }

  @Test
  void meanToDateWeighsEveryFishAlike() {
    assertThat(
            series(
                SeriesKind.LENGTH_TO_DATE,
                fish("a", 0, 500.0).build(),
                size(LengthBasis.DAILY_MEAN, 1, 520.0).setCount(3).build()))
        .containsExactly(500.0, 515.0);
  }

  @Test
  void correctedAndRetractedFishLeaveTheMean() {
    assertThat(
            series(
                SeriesKind.LENGTH_TO_DATE,
                fish("a", 0, 500.0).build(),
                fish("b", 0, 900.0).build(),
                fish("c", 0, 1900.0).build(),
                fish("b", 0, 510.0).build(),
                fish("c", 0, null).setRetracted(true).build()))
        .containsExactly(505.0);
  }

  @Test
  void fishAndTheirDailyMeanAreNotCountedTwice() {
    assertThat(
            series(
                SeriesKind.FISH_MEASURED,
                fish("a", 0, 500.0).build(),
                size(LengthBasis.DAILY_MEAN, 0, 510.0).setCount(2).build()))
        .containsExactly(2.0);
  }

  @Test
  void kindsOfLengthAreNeverMixed() {
    assertThat(
            series(
                SeriesKind.LENGTH_TO_DATE,
                fish("a", 0, 500.0).setLengthKind(LengthKind.MID_EYE_TO_FORK).build(),
                fish("b", 1, 560.0).setLengthKind(LengthKind.SNOUT_TO_FORK).build()))
        .containsExactly(500.0);
  }

  @Test
  void dayWithoutAReportIsMissingNotZeroAndPlacesIgnoreCase() {
    Creek bay = new Creek("bay");
    assertThat(
            series(
                SeriesKind.ESCAPEMENT,
                bay.count(DAY, 1.0).build(),
                bay.count(DAY, 2.0).setRiver("MAIN").build(),
                bay.count(DAY.plusDays(2), 0.0).build()))
        .containsExactly(2.0, null, 0.0);
  }

  @Test
  void seasonThatSpansTheNewYearBelongsToTheYearItOpens() {
    Creek bay = new Creek("bay");
    FisheryDefinition winter =
        bay.definition().setSeason(new SeasonDates("11-01", "02-28")).build();
    MemoryLedger ledger =
        new MemoryLedger(List.of(bay.count(LocalDate.of(2020, 1, 5), 1.0).build()));

    assertThat(ledger.seasons(winter)).extracting(SeasonRollup::year).containsExactly(2019);
  }

  @Test
  void dayNeedsThreeQuartersWhichWeighTheSame() {
    assertThat(months(List.of(at(1, 4), at(13, 10), at(14, 10)))).isEmpty();
    assertThat(months(List.of(at(1, 4), at(7, 4), at(13, 10), at(14, 10))).get(0).getDays().get(0))
        .isEqualTo(6);
  }

  @Test
  void monthNeedsFourFifthsOfItsDays() {
    assertThat(months(daily(23)).get(0).getMean()).isNull();
    assertThat(months(daily(24)).get(0).getMean()).isEqualTo(5);
  }
}
