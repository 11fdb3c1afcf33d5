package org.runcast.fishery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.runcast.testing.events.Creek.YEAR;
import static org.runcast.testing.events.Creek.july;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.events.EscapementReport;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonNote;
import org.runcast.events.SeasonStage;
import org.runcast.events.SeasonStatus;
import org.runcast.fishery.forecast.FisheryForecaster;
import org.runcast.fishery.forecast.Present;
import org.runcast.testing.events.Creek;
import org.runcast.testing.events.SoundForecasts;
import org.runcast.topics.InputNames;
import org.runcast.topics.InvalidEventException;

class FisheryTest {
  private static final LocalDate WINTER = LocalDate.of(YEAR, 12, 1);

  private final Creek creek = new Creek("creek");
  private final List<SpecificRecord> events = new ArrayList<>(creek.history(8));

  @Test
  void anEndedSeasonIsFollowedByAnOutlookWithoutAPreseasonFigure() {
    Fishery fishery = fishery();

    assertThat(fishery.currentSeasons()).containsExactly(YEAR - 1, YEAR);
    assertThat(fishery.season(YEAR - 1).getStage()).isEqualTo(SeasonStage.ENDED);
    assertThat(fishery.season(YEAR - 1).getLearnedFrom()).isTrue();
    assertThat(fishery.season(YEAR).getStage()).isEqualTo(SeasonStage.OUTLOOK);
    Forecast outlook = fishery.latest().orElseThrow();
    assertThat(outlook.getAsOf()).isEqualTo(july(1));
    assertThat(outlook.getCombined().getFish()).isBetween(70e3, 130e3);
  }

  @Test
  void finalRunsAloneGiveAnOutlook() {
    events.removeIf(event -> event instanceof EscapementReport);

    assertThat(fishery().currentSeasons()).containsExactly(YEAR);
    assertThat(fishery().latest().orElseThrow().getCombined()).isNotNull();
  }

  @Test
  void theFirstCountPutsTheSeasonUnderWay() {
    events.addAll(creek.through(3));

    assertThat(fishery().currentSeasons()).containsExactly(YEAR);
    assertThat(fishery().season(YEAR).getStage()).isEqualTo(SeasonStage.UNDER_WAY);
    assertThat(fishery().latest().orElseThrow().getAsOf()).isEqualTo(july(3));
  }

  @Test
  void aSeasonMarkedAsEndedIsForecastToItsCloseButNotPastToday() {
    events.addAll(creek.through(5));
    events.add(new SeasonNote("creek", YEAR, InputNames.ENDED, null, false));

    assertThat(fishery().currentSeasons()).containsExactly(YEAR, YEAR + 1);
    assertThat(fishery().days(YEAR)).endsWith(july(12));
    assertThat(fishery().seenOn(july(7)).days(YEAR)).endsWith(july(7));
  }

  @Test
  void countsThatRanTheirCourseEndTheSeasonByTheCalendarButNotInAReplay() {
    events.addAll(creek.through(11));

    assertThat(fishery().season(YEAR).getStage()).isEqualTo(SeasonStage.UNDER_WAY);
    assertThat(fishery().seenOn(july(20)).season(YEAR).getStage()).isEqualTo(SeasonStage.UNDER_WAY);
    SeasonStatus ended = fishery().seenOn(WINTER).season(YEAR);
    assertThat(ended.getStage()).isEqualTo(SeasonStage.ENDED);
    assertThat(ended.getRun()).isEqualTo(99_000);
    assertThat(ended.getLastReport()).isEqualTo(july(11));
  }

  @Test
  void countsThatBreakOffEndTheSeasonAFortnightAfterTheyArrived() {
    events.addAll(creek.through(4));
    FisheryForecaster forecaster = FisheryForecaster.of(creek.definition().build(), events);

    assertThat(fishery().seenOn(WINTER).season(YEAR).getStage()).isEqualTo(SeasonStage.UNDER_WAY);
    SeasonStatus ended = new Fishery(forecaster, new Present(WINTER, day -> day)).season(YEAR);
    assertThat(ended.getStage()).isEqualTo(SeasonStage.ENDED);
    assertThat(ended.getRun()).isNull();
    assertThat(ended.getWhyNot()).isNotBlank();
  }

  @Test
  void everyDayOfTheYearHasAForecastOfTheRunThatLiesAhead() {
    Fishery fishery = fishery();

    for (LocalDate day = july(1).minusYears(1); day.isBefore(july(1)); day = day.plusDays(5)) {
      Forecast forecast = fishery.forecast(day);
      assertThat(forecast.getSeason())
          .isEqualTo(day.isAfter(july(12).minusYears(1)) ? YEAR : YEAR - 1);
      assertThat(forecast.getCombined()).isNotNull();
      SoundForecasts.assertSound(forecast);
    }
  }

  @Test
  void anEventThatTheServiceWouldRejectIsRefused() {
    events.add(creek.count(july(1), Double.NaN).build());

    assertThatThrownBy(this::fishery).isInstanceOf(InvalidEventException.class);
  }

  private Fishery fishery() {
    return Fishery.of(creek.definition().build(), events);
  }
}
