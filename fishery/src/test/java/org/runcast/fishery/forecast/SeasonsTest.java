package org.runcast.fishery.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.testing.events.Creek.july;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.Period;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SeasonNote;
import org.runcast.events.SpawnerCount;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.SeasonData;
import org.runcast.testing.events.Creek;
import org.runcast.topics.InputNames;

class SeasonsTest {
  private static final int YEAR = Creek.YEAR;
  private static final FisheryDefinition DEFINITION =
      new Creek("creek").definition().setOtherStations(List.of("weir")).build();
  private static final List<SpecificRecord> EVENTS =
      List.of(
          new ReturnByAge("creek", YEAR, "Upper", "1.3", 700.0, null, false),
          new SpawnerCount("creek", YEAR, "Upper", 300.0, null, false),
          new SeasonNote("creek", YEAR, InputNames.LEFT_OUT, null, false),
          new Covariate("creek", "PDO", YEAR - 1, null, 0.5, null, null, false),
          new Covariate("creek", "pdo", YEAR, null, -1.0, null, null, false),
          new Covariate("creek", "tide", null, july(2), 3.0, null, null, false),
          new Covariate("creek", "TIDE", null, july(3), 4.0, july(6), null, false),
          Creek.temperature("weir", july(4), Period.DAY, 14),
          Creek.temperature("weir", july(1).minusMonths(1), Period.MONTH, 11),
          Creek.temperature("elsewhere", july(4), Period.DAY, 20),
          DischargeReading.newBuilder()
              .setStation("weir")
              .setDate(july(5))
              .setPeriod(Period.DAY)
              .setDischargeM3s(80.0)
              .build());

  @Test
  void eachValueIsKnownFromItsOwnDay() {
    SeasonData season = FisheryForecaster.of(DEFINITION, EVENTS).season(YEAR);

    assertThat(news(season, -400)).containsExactly("covariate:PDO=-1.0");
    assertThat(IntStream.rangeClosed(1, 7).mapToObj(day -> news(season, season.day(july(day)))))
        .containsExactly(
            List.of("monthly-temperature:weir=11.0"),
            List.of("covariate:tide=3.0"),
            List.of(),
            List.of("daily-temperature:weir=14.0"),
            List.of("daily-discharge:weir=80.0"),
            List.of("covariate:tide=4.0"),
            List.of());
  }

  @Test
  void onlyLaterSeasonsSeeReturnsSpawnersAndNotes() {
    SeasonData season = FisheryForecaster.of(DEFINITION, EVENTS).season(YEAR);

    for (String kind : List.of(Kinds.RETURNS_BY_AGE, Kinds.SPAWNERS, Kinds.SEASON_NOTE)) {
      assertThat(season.asOf(1000).all(kind)).isEmpty();
      assertThat(season.all(kind)).hasSize(1);
    }
    assertThat(season.input(Kinds.RETURNS_BY_AGE, "Upper").part()).isEqualTo("1.3");
  }

  @Test
  void anInputIsTurnedOffByItsKindNameOrLabel() {
    assertThat(kept("pdo", "discharge", "spawners", "returns*", "monthly-temperature:weir"))
        .containsExactly("covariate:tide", "daily-temperature:weir", "season-note:left-out");
    assertThat(kept("covariate", "weir", "upper")).containsExactly("season-note:left-out");
  }

  private static List<String> kept(String... off) {
    List<SpecificRecord> events = new ArrayList<>(EVENTS);
    events.add(new FisherySetting("creek", InputNames.INPUTS_OFF, List.of(off), null, false));
    return FisheryForecaster.of(DEFINITION, events).season(YEAR).all().stream()
        .map(Input::label)
        .toList();
  }

  /** What is known on that day and was not the day before; on an early day, all that is known. */
  private static List<String> news(SeasonData season, int day) {
    List<String> news = new ArrayList<>(known(season, day));
    news.removeAll(day < 0 ? List.of() : known(season, day - 1));
    return news;
  }

  private static List<String> known(SeasonData season, int day) {
    return season.asOf(day).all().stream().map(one -> one.label() + "=" + one.latest()).toList();
  }
}
