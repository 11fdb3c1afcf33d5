package org.runcast.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.testing.events.Creek.YEAR;
import static org.runcast.testing.events.Creek.july;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonNote;
import org.runcast.events.SeasonStage;
import org.runcast.testing.events.Creek;
import org.runcast.topics.InputNames;
import org.runcast.topics.Topics;

class SeasonLifeTest {
  private static final Creek CREEK = new Creek("creek");

  private final Driver driver = new Driver(july(6));

  @BeforeEach
  void sendHistory() {
    driver.pipe(CREEK.definition().build());
    driver.send(CREEK.history(6));
  }

  @AfterEach
  void close() {
    driver.close();
  }

  @Test
  void aSeasonGoesFromOutlookToUnderWayToEndedAndBack() {
    assertThat(stage(YEAR - 1)).isEqualTo(SeasonStage.ENDED);
    assertThat(stage(YEAR)).isEqualTo(SeasonStage.OUTLOOK);
    assertThat(latest().getAsOf()).isEqualTo(july(1));

    driver.send(CREEK.through(5));
    assertThat(stage(YEAR)).isEqualTo(SeasonStage.UNDER_WAY);
    assertThat(driver.latest(Topics.LATEST_FORECASTS)).hasSize(5);

    driver.send(new SeasonNote(CREEK.id(), YEAR, InputNames.ENDED, null, false));
    assertThat(stage(YEAR)).isEqualTo(SeasonStage.ENDED);
    assertThat(latest().getSeason()).isEqualTo(YEAR + 1);
    assertThat(driver.forecast(CREEK.id(), july(7))).isNull();

    driver.send(new SeasonNote(CREEK.id(), YEAR, InputNames.ENDED, null, true));
    assertThat(latest().getAsOf()).isEqualTo(july(5));
    assertThat(driver.latest(Topics.SEASON_STATUS)).doesNotContainKey("creek/" + (YEAR + 1));
  }

  @Test
  void aSeasonWhoseCountsStopEndsWithoutAnotherRecord() {
    driver.send(CREEK.through(5));

    driver.advance(Duration.ofDays(10));
    driver.settle();
    assertThat(stage(YEAR)).isEqualTo(SeasonStage.UNDER_WAY);

    driver.advance(Duration.ofDays(10));
    driver.settle();
    assertThat(stage(YEAR)).isEqualTo(SeasonStage.ENDED);
    assertThat(stage(YEAR + 1)).isEqualTo(SeasonStage.OUTLOOK);
    assertThat(latest().getSeason()).isEqualTo(YEAR + 1);
  }

  private SeasonStage stage(int year) {
    return driver.latest(Topics.SEASON_STATUS).get("creek/" + year).getStage();
  }

  private Forecast latest() {
    return driver.latest(Topics.LATEST_FORECASTS).lastEntry().getValue();
  }
}
