package org.runcast.app.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.runcast.testing.events.Creek.july;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.runcast.events.Alert;
import org.runcast.events.AnnualKind;
import org.runcast.events.DeadLetter;
import org.runcast.events.Forecast;
import org.runcast.events.InputUsed;
import org.runcast.events.ModelForecast;
import org.runcast.events.Period;
import org.runcast.events.SeasonScore;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Definitions;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/** The rules under "Event rules" in docs/architecture.md. */
class EventRulesTest {
  private static final Creek CREEK = new Creek("creek");
  private static final Instant MORNING = Instant.parse("2020-07-06T06:00:00Z");

  private final Driver driver = new Driver(july(6));

  @AfterEach
  void close() {
    driver.close();
  }

  private void startSeason() {
    driver.pipe(CREEK.definition().build());
    CREEK.history(6).forEach(driver::pipe);
    driver.send(CREEK.through(5));
  }

  private Forecast on(int day) {
    return driver.forecast(CREEK.id(), july(day));
  }

  @Test
  void lateCorrectionRevisesItsDayAndLaterOnesOnly() {
    startSeason();
    Forecast before = on(5);

    driver.send(CREEK.day(4, 2));

    assertThat(on(3).getRevision()).isEqualTo(1);
    assertThat(on(4).getRevision()).isEqualTo(2);
    assertThat(on(5).getCounted()).isEqualTo(before.getCounted() + 10_000);
    assertThat(on(5).getCombined().getFish()).isGreaterThan(before.getCombined().getFish());
    assertThat(driver.all(Topics.FORECASTS)).contains(before, on(5));
  }

  @Test
  void earlierReportDoesNotReplaceALaterOneAndATieGoesToTheLaterOffset() {
    driver.send(
        CREEK.definition().build(), CREEK.count(july(1), 10.0).setReportedAt(MORNING).build());

    driver.send(CREEK.count(july(1), 20.0).setReportedAt(MORNING.minusSeconds(1)).build());
    assertThat(on(1).getCounted()).isEqualTo(10);

    driver.send(CREEK.count(july(1), 30.0).setReportedAt(MORNING).build());
    assertThat(on(1).getCounted()).isEqualTo(30);
  }

  @Test
  void retractionRemovesAnObservationEvenIfItArrivesFirst() {
    driver.send(CREEK.definition().build(), CREEK.count(july(2), 5.0).build());

    driver.send(CREEK.count(july(1), null).setRetracted(true).setReportedAt(MORNING).build());
    driver.send(CREEK.count(july(1), 10.0).setReportedAt(MORNING.minusSeconds(60)).build());

    assertThat(on(2).getCounted()).isEqualTo(5);
  }

  @Test
  void retractingTheLastDayWithdrawsItsForecastAndItsRevisionStillRises() {
    startSeason();

    driver.send(CREEK.count(july(5), null).setRetracted(true).build());
    assertThat(on(5)).isNull();

    driver.send(CREEK.day(5, 1));
    assertThat(on(5).getRevision()).isEqualTo(2);
  }

  @Test
  void negativeDailyCountLowersTheTotal() {
    driver.send(
        CREEK.definition().build(),
        CREEK.count(july(1), 100.0).build(),
        CREEK.count(july(2), -30.0).build());

    assertThat(on(2).getCounted()).isEqualTo(70);
  }

  @Test
  void sendingEverythingAgainPublishesNothing() {
    startSeason();
    int forecasts = driver.all(Topics.FORECASTS).size();
    int scores = driver.all(Topics.SCORES).size();

    startSeason();

    assertThat(driver.all(Topics.FORECASTS)).hasSize(forecasts);
    assertThat(driver.all(Topics.SCORES)).hasSize(scores);
  }

  @Test
  void historyMayArriveAfterTheSeasonHasBegun() {
    driver.pipe(CREEK.definition().build());
    driver.send(CREEK.through(5));
    assertThat(on(5).getTrainingSeasons()).isZero();
    assertThat(on(5).getNotes()).isNotEmpty();

    driver.send(CREEK.history(6));

    assertThat(on(5).getTrainingSeasons()).isEqualTo(6);
    assertThat(on(5).getCombined().getFish()).isBetween(70_000.0, 140_000.0);
  }

  @Test
  void correctedHistoryRefitsTheSeason() {
    startSeason();
    Forecast before = on(5);

    driver.send(CREEK.annual(AnnualKind.FINAL_RUN, Creek.YEAR - 1, 400_000));

    assertThat(on(5).getCombined()).isNotEqualTo(before.getCombined());
    assertThat(driver.latest(Topics.SCORES).get("creek/2019").getFinalRun()).isEqualTo(400_000);
  }

  @Test
  void observationsFromBefore1970AreHeld() {
    driver.send(CREEK.definition().build(), CREEK.count(LocalDate.of(1948, 7, 1), 7.0).build());

    assertThat(driver.forecast("creek", LocalDate.of(1948, 7, 1)).getCounted()).isEqualTo(7);
  }

  @Test
  void missingInputDropsOnlyTheModelsThatNeedItAndSaysWhy() {
    startSeason();

    assertThat(on(5).getCombined()).isNotNull();
    assertThat(on(5).getModels())
        .filteredOn(model -> model.getModel().matches("size-.*-age."))
        .hasSize(20)
        .allSatisfy(model -> assertThat(model.getReason()).isNotBlank())
        .allSatisfy(model -> assertThat(model.getEstimate()).isNull());
    assertThat(on(5).getModels().stream().mapToDouble(ModelForecast::getWeight).sum())
        .isCloseTo(1, within(1e-9));
    assertThat(on(5).getInputs())
        .anyMatch(input -> input.getValue() == null)
        .anyMatch(input -> july(5).equals(input.getThrough()));
  }

  @Test
  void recordsAreKeyedByTheirPayload() {
    driver.pipe(CREEK.definition().build());
    driver.pipe(
        Topics.ESCAPEMENT, "another-fishery", PlainJson.write(CREEK.day(1, 1)).getBytes(UTF_8));
    driver.pipe(Topics.ESCAPEMENT, null, PlainJson.write(CREEK.day(2, 1)).getBytes(UTF_8));
    driver.settle();

    assertThat(on(2).getCounted()).isEqualTo(3000);
  }

  @Test
  void aDefinitionThatIsReadJustAfterItsRecordsRaisesNoAlert() {
    Creek late = new Creek("late");
    Creek lost = new Creek("lost");
    driver.pipe(late.day(1, 1));
    driver.pipe(lost.day(1, 1));
    driver.advance(Duration.ofSeconds(1));
    driver.advance(Duration.ofSeconds(1));

    driver.send(late.definition().build());

    assertThat(driver.all(Topics.ALERTS))
        .filteredOn(alert -> alert.getMessage().startsWith("There is no fishery"))
        .extracting(Alert::getFishery)
        .containsExactly("lost");
  }

  @Test
  void recordsWaitForTheirDefinition() {
    driver.send(CREEK.through(2));
    assertThat(driver.all(Topics.FORECASTS)).isEmpty();

    driver.send(CREEK.definition().build());

    assertThat(on(2).getCounted()).isEqualTo(3000);
  }

  @Test
  void impliedDefinitionNeverReplacesAWrittenOne() {
    driver.send(CREEK.definition().setName("Written").build());
    driver.send(Definitions.implied("creek"));

    assertThat(driver.latest(Topics.FISHERIES).get("creek").getName()).isEqualTo("Written");
  }

  @Test
  void stationFansOutToEveryFisheryThatNamesIt() {
    Creek brook = new Creek("brook");
    Creek unnamed = new Creek("unnamed");
    driver.send(CREEK.definition().setSeaStation("buoy").build(), CREEK.day(1, 1));
    for (int back = 1; back <= 18; back++) {
      driver.pipe(Creek.temperature("buoy", july(1).minusMonths(back), Period.MONTH, 4.25));
    }
    driver.settle();
    driver.send(brook.definition().setSeaStation("buoy").build(), brook.day(1, 1));
    driver.send(unnamed.definition().build(), unnamed.day(1, 1));

    Predicate<InputUsed> fromBuoy = input -> Objects.equals(input.getValue(), 4.25);
    assertThat(on(1).getInputs()).anyMatch(fromBuoy);
    assertThat(driver.forecast("brook", july(1)).getInputs()).anyMatch(fromBuoy);
    assertThat(driver.forecast("unnamed", july(1)).getInputs()).noneMatch(fromBuoy);
  }

  @Test
  void burstCausesOneRefitWhoseNoteIsInTheStore() {
    driver.pipe(CREEK.definition().build());
    CREEK.history(6).forEach(driver::pipe);
    CREEK.through(5).forEach(driver::pipe);
    assertThat(driver.stored(ForecastStores.REFITS_DUE, "creek")).isNotNull();

    driver.settle();

    assertThat(driver.stored(ForecastStores.REFITS_DUE, "creek")).isNull();
    assertThat(driver.all(Topics.FORECASTS))
        .extracting(Forecast::getRevision)
        .containsExactly(1, 1, 1, 1, 1);
  }

  @Test
  void unreadableAndImpossibleRecordsBecomeDeadLettersAndTheStreamGoesOn() {
    byte[] garbage = {(byte) 0xff, 0, 1, 2};
    driver.pipe(CREEK.definition().build());
    driver.pipe(Topics.ESCAPEMENT, "k", garbage);
    driver.pipe(Topics.ESCAPEMENT, "k", null);
    driver.pipe(CREEK.count(july(30), 1.0).build());
    driver.send(CREEK.day(1, 1));

    List<DeadLetter> letters = driver.all(Topics.DEAD_LETTERS);
    assertThat(letters).extracting(DeadLetter::getTopic).containsOnly("runcast.escapement");
    assertThat(letters).extracting(DeadLetter::getOffset).containsExactly(0L, 1L, 2L);
    assertThat(letters.get(0).getValue()).isEqualTo(ByteBuffer.wrap(garbage));
    assertThat(letters.get(1).getCause()).contains("retraction");
    assertThat(letters.get(2).getCause()).contains("date", "2020-07-30", "future");
    assertThat(on(1).getCounted()).isEqualTo(1000);
  }

  @Test
  void seasonsRollOverAndTheClosedOneIsScored() {
    startSeason();
    driver.advance(Duration.ofDays(365));
    driver.send(CREEK.through(Creek.DAYS));

    driver.send(CREEK.count(july(1).plusYears(1), 900.0).build());

    assertThat(driver.latest(Topics.LATEST_FORECASTS).values())
        .extracting(Forecast::getSeason, Forecast::getTrainingSeasons)
        .containsExactly(tuple(2021, 7));
    SeasonScore score = driver.latest(Topics.SCORES).get("creek/2020");
    assertThat(score.getFinalRun()).isEqualTo(100_000);
    assertThat(score.getDays()).hasSize(Creek.DAYS);
  }

  @Test
  void nextYearsPreseasonForecastDoesNotEndASeasonUnderWay() {
    startSeason();

    driver.send(CREEK.annual(AnnualKind.PRESEASON_FORECAST, Creek.YEAR + 1, 90_000));
    driver.send(CREEK.day(6, 1));

    assertThat(on(6)).isNotNull();
    assertThat(driver.latest(Topics.SCORES)).doesNotContainKey("creek/2020");
  }

  @Test
  void laterRecordsAndTheFinalTotalLeaveADaysForecastAsItWas() {
    startSeason();
    Forecast issued = on(5);
    driver.advance(Duration.ofDays(60));

    driver.send(CREEK.day(6, 3), CREEK.day(12, 9), CREEK.length(july(6), 480));
    driver.send(Creek.temperature("creek-sea", july(1), Period.MONTH, 12));
    driver.send(CREEK.annual(AnnualKind.FINAL_RUN, Creek.YEAR, 900_000));

    assertThat(on(5)).isEqualTo(issued);
  }

  @Test
  void fisheriesRunSideBySide() {
    startSeason();
    Forecast issued = on(5);
    Creek namesake = new Creek("creek.2");

    driver.send(namesake.definition().build(), namesake.day(5, 4));

    assertThat(on(5)).isEqualTo(issued);
    assertThat(driver.forecast("creek.2", july(5)).getCounted()).isEqualTo(60_000);
  }
}
