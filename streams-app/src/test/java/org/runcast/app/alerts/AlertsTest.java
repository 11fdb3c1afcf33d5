package org.runcast.app.alerts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.events.AlertState.CLEARED;
import static org.runcast.events.AlertState.RAISED;
import static org.runcast.testing.events.Creek.july;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.runcast.app.stream.Driver;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.AlertStanding;
import org.runcast.events.AnnualKind;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Period;
import org.runcast.testing.events.Creek;
import org.runcast.topics.Topics;

class AlertsTest {
  private static final Creek CREEK = new Creek("creek");

  private final Driver driver = new Driver(july(6));

  @AfterEach
  void close() {
    driver.close();
  }

  private void start(FisheryDefinition.Builder definition) {
    driver.pipe(definition.build());
    CREEK.history(9).forEach(driver::pipe);
    driver.send(CREEK.through(5));
  }

  private static FisheryDefinition.Builder withRule(
      AlertKind kind, Double threshold, boolean enabled) {
    return CREEK.definition().setAlerts(List.of(new AlertRule(kind, threshold, null, enabled)));
  }

  private List<Alert> alerts(AlertKind kind) {
    return driver.all(Topics.ALERTS).stream().filter(alert -> alert.getKind() == kind).toList();
  }

  /** Asserts one raising and one clearing, and returns what the raising said. */
  private String oneEpisode(AlertKind kind) {
    List<Alert> alerts = alerts(kind);
    assertThat(alerts).extracting(Alert::getState).containsExactly(RAISED, CLEARED);
    assertThat(alerts.get(1).getId()).isEqualTo(alerts.get(0).getId());
    return alerts.get(0).getMessage();
  }

  @Test
  void usualSeasonRaisesNothing() {
    start(CREEK.definition());

    assertThat(driver.all(Topics.ALERTS)).isEmpty();
  }

  @Test
  void oldHistoryRaisesNothingHoweverOdd() {
    driver.advance(Duration.ofDays(400));
    driver.pipe(
        withRule(AlertKind.TEMPERATURE_HIGH, 10.0, true)
            .setGoals(List.of(new EscapementGoal(Creek.RIVER, 10.0, 20.0)))
            .build());
    CREEK.history(9).forEach(driver::pipe);
    driver.send(
        CREEK.day(1, 1), CREEK.day(5, 50), Creek.temperature("creek-sea", july(5), Period.DAY, 25));

    assertThat(driver.forecast("creek", july(5))).isNotNull();
    assertThat(driver.all(Topics.ALERTS)).isEmpty();
  }

  @Test
  void oldSeasonRaisesAlertsWhenReplayedButNotWhenLoadedInParts() {
    driver.advance(Duration.ofDays(400));
    driver.send(CREEK.definition().build(), CREEK.day(4, 50));
    CREEK.history(9).forEach(driver::pipe);
    driver.send(CREEK.day(5, 1));
    assertThat(driver.all(Topics.ALERTS)).isEmpty();

    driver.send(CREEK.day(6, 1));

    assertThat(alerts(AlertKind.SUSPECT_VALUE)).extracting(Alert::getDate).containsExactly(july(6));
  }

  @Test
  void mistypedCountIsSuspectAndMovesTheForecastUntilCorrected() {
    driver.pipe(CREEK.annual(AnnualKind.PRESEASON_FORECAST, Creek.YEAR, 100_000));
    start(CREEK.definition());

    driver.send(CREEK.day(6, 10));
    driver.send(CREEK.day(6, 11));
    driver.send(CREEK.day(6, 1));

    assertThat(oneEpisode(AlertKind.SUSPECT_VALUE)).contains("Main", "6 July", "170,000");
    assertThat(oneEpisode(AlertKind.FORECAST_MOVED)).contains("has risen");
    assertThat(oneEpisode(AlertKind.OUTSIDE_PRESEASON_RANGE)).contains("above the preseason range");
  }

  @Test
  void ruleCanBeTurnedOff() {
    start(withRule(AlertKind.SUSPECT_VALUE, null, false));

    driver.send(CREEK.day(6, 10));

    assertThat(driver.all(Topics.ALERTS))
        .isNotEmpty()
        .noneMatch(a -> a.getKind() == AlertKind.SUSPECT_VALUE);
  }

  @Test
  void temperatureHoveringAtItsLimitDoesNotFlap() {
    driver.send(withRule(AlertKind.TEMPERATURE_HIGH, 18.0, true).build());

    double[] celsius = {17.9, 18.1, 17.9, 18.2, 17.8, 17.0};
    for (int day = 1; day <= celsius.length; day++) {
      driver.send(Creek.temperature("creek-sea", july(day), Period.DAY, celsius[day - 1]));
    }

    assertThat(oneEpisode(AlertKind.TEMPERATURE_HIGH)).contains("18.1 °C", "2 July", "18.0 °C");
  }

  @Test
  void warmMonthIsAnomalous() {
    driver.pipe(CREEK.definition().build());
    LocalDate june = july(1).minusMonths(1);
    for (int back = 1; back <= 10; back++) {
      driver.pipe(
          Creek.temperature("creek-sea", june.minusYears(back), Period.MONTH, 6 + back % 2));
    }

    driver.send(Creek.temperature("creek-sea", june, Period.MONTH, 9));
    driver.send(Creek.temperature("creek-sea", june, Period.MONTH, 6.6));

    assertThat(oneEpisode(AlertKind.TEMPERATURE_ANOMALOUS))
        .contains("unusually warm", "June", "6.5 °C");
  }

  @Test
  void silenceRaisesAnAlertByTheClockAlone() {
    start(CREEK.definition());

    driver.advance(Duration.ofDays(3));
    driver.settle();
    driver.send(CREEK.day(9, 1));

    assertThat(oneEpisode(AlertKind.SOURCE_QUIET)).contains("escapement at Main", "since 5 July");
  }

  @Test
  void smallFishAreComparedWithTheSameDateOfEarlierSeasons() {
    for (int back = 1; back <= 9; back++) {
      driver.pipe(CREEK.length(july(3).minusYears(back), 495 + back));
    }
    start(CREEK.definition());

    driver.send(CREEK.length(july(4), 480));
    driver.send(CREEK.length(july(5), 499));

    assertThat(oneEpisode(AlertKind.SMALL_FISH)).contains("ocean age 2", "480 mm", "500 mm");
  }

  @Test
  void runThatPeaksAheadOfItsUsualDayIsEarly() {
    driver.advance(Duration.ofDays(3));
    driver.pipe(withRule(AlertKind.RUN_EARLY, 1.0, true).build());
    CREEK.history(9).forEach(driver::pipe);

    driver.send(
        IntStream.rangeClosed(1, 9)
            .mapToObj(day -> CREEK.count(july(day), CREEK.day(day + 3, 1).getFish()).build())
            .toList());
    driver.send(CREEK.through(9));

    assertThat(oneEpisode(AlertKind.RUN_EARLY)).containsPattern("about \\d days? early");
    assertThat(alerts(AlertKind.RUN_LATE)).isEmpty();
  }

  @Test
  void earlyMeansEarlyForThisRiverUnlessAThresholdIsSet() {
    Creek steady = new Creek("steady");
    Creek erratic = new Creek("erratic");
    Creek ruled = new Creek("ruled");
    driver.pipe(FisheryDefinition.newBuilder().setId("steady").build());
    driver.pipe(FisheryDefinition.newBuilder().setId("erratic").build());
    driver.pipe(
        FisheryDefinition.newBuilder()
            .setId("ruled")
            .setAlerts(List.of(new AlertRule(AlertKind.RUN_EARLY, 3.0, null, true)))
            .build());
    for (Creek creek : List.of(steady, erratic, ruled)) {
      for (int back = 1; back <= 6; back++) {
        int shift = creek.equals(steady) ? 0 : Map.of(3, 14, 4, -14).getOrDefault(back, 0);
        shifted(creek, back, shift).forEach(driver::pipe);
      }
      driver.send(shifted(creek, 0, -6));
    }

    assertThat(alerts(AlertKind.RUN_EARLY))
        .extracting(Alert::getFishery)
        .containsExactlyInAnyOrder("steady", "ruled");
  }

  @Test
  void aMoveWithinTheForecastsOwnDoubtIsNoNewsUnlessAThresholdIsSet() {
    driver.pipe(CREEK.definition().build());
    CREEK.history(3).forEach(driver::pipe);
    driver.send(CREEK.through(3));
    driver.send(CREEK.day(4, 2.2));
    assertThat(alerts(AlertKind.FORECAST_MOVED)).isEmpty();

    driver.send(withRule(AlertKind.FORECAST_MOVED, 15.0, true).build());

    assertThat(alerts(AlertKind.FORECAST_MOVED)).hasSize(1);
  }

  /** A usual run, so many years ago and so many days late. */
  private static List<SpecificRecord> shifted(Creek creek, int yearsBack, int daysLate) {
    return IntStream.rangeClosed(1, Creek.DAYS)
        .<SpecificRecord>mapToObj(
            day ->
                creek
                    .count(
                        july(day).minusYears(yearsBack).plusDays(daysLate),
                        creek.day(day, 1).getFish())
                    .build())
        .toList();
  }

  @Test
  void openAlertKeepsUpWithTheCountWithoutBeingRaisedAgain() {
    start(
        CREEK.definition().setGoals(List.of(new EscapementGoal(Creek.RIVER, 10_000.0, 20_000.0))));
    driver.send(CREEK.day(6, 1));

    assertThat(alerts(AlertKind.GOAL_EXCEEDED)).hasSize(1);
    Alert raised = alerts(AlertKind.GOAL_EXCEEDED).get(0);
    assertThat(raised.getMessage()).contains("33,000");
    assertThat(standing().getMessages().get(raised.getId())).contains("50,000");
  }

  @Test
  void oldDataSayThatAlertsAreOffUntilTheSeasonIsReplayed() {
    driver.advance(Duration.ofDays(400));
    start(CREEK.definition());
    assertThat(standing().getOffSince()).isEqualTo(july(5));

    driver.send(CREEK.day(6, 1));

    assertThat(standing().getOffSince()).isNull();
  }

  private AlertStanding standing() {
    List<AlertStanding> all = driver.all(Topics.ALERT_STANDING);
    return all.get(all.size() - 1);
  }

  @Test
  void goalOutOfReachIsAtRisk() {
    start(CREEK.definition().setGoals(List.of(new EscapementGoal(Creek.RIVER, 300_000.0, null))));

    driver.send(
        CREEK
            .definition()
            .setGoals(List.of(new EscapementGoal(Creek.RIVER, 40_000.0, null)))
            .build());

    assertThat(oneEpisode(AlertKind.GOAL_AT_RISK)).contains("Main", "300,000");
  }

  @Test
  void goalPassedIsExceededUntilTheSeasonCloses() {
    start(
        CREEK.definition().setGoals(List.of(new EscapementGoal(Creek.RIVER, 20_000.0, 40_000.0))));

    driver.send(CREEK.day(6, 1));
    driver.advance(Duration.ofDays(7));
    driver.send(CREEK.annual(AnnualKind.FINAL_RUN, Creek.YEAR, 100_000));

    assertThat(oneEpisode(AlertKind.GOAL_EXCEEDED)).contains("50,000", "40,000");
  }
}
