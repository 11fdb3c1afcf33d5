package org.runcast.fishery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.runcast.testing.events.Creek.july;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.DayScore;
import org.runcast.events.FisherySetting;
import org.runcast.events.Forecast;
import org.runcast.events.InputUsed;
import org.runcast.events.LengthKind;
import org.runcast.events.ModelForecast;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SeasonScore;
import org.runcast.events.SizeAtAge;
import org.runcast.testing.events.Creek;
import org.runcast.topics.InputNames;

class KnownInputsTest {
  private static final Creek CREEK = new Creek("creek");
  private static final int YEAR = Creek.YEAR;

  private final List<SpecificRecord> events = new ArrayList<>(CREEK.history(10));

  KnownInputsTest() {
    events.addAll(CREEK.through(9));
  }

  @Test
  void aPreseasonForecastRevisedOrAddedInSeasonLeavesEarlierDaysAlone() {
    events.add(CREEK.annual(AnnualKind.PRESEASON_FORECAST, YEAR, 90_000));
    events.add(CREEK.annual(AnnualKind.FINAL_RUN, YEAR, 100_000));
    Fishery before = fishery();

    events.add(new PreseasonForecast("creek", YEAR, null, july(5), 150_000.0, null, false));
    events.add(new PreseasonForecast("creek", YEAR, "Other", july(7), 50_000.0, null, false));
    Fishery after = fishery();

    assertThat(after.forecast(july(4))).isEqualTo(before.forecast(july(4)));
    assertThat(scoredDays(after).subList(0, 4)).isEqualTo(scoredDays(before).subList(0, 4));
    assertThat(input(after.forecast(july(5)), "preseason")).isEqualTo(150_000);
    assertThat(input(after.forecast(july(7)), "preseason")).isEqualTo(100_000);
    assertThat(after.forecast(july(5)).getMovements())
        .anyMatch(move -> move.getInput().equals("preseason") && move.getFish() > 0);
  }

  @Test
  void aPreseasonForecastIssuedAfterTheLastCountIsInTheLatestForecast() {
    events.add(new PreseasonForecast("creek", YEAR, null, july(11), 150_000.0, null, false));

    Forecast latest = fishery().latest().orElseThrow();

    assertThat(latest.getAsOf()).isEqualTo(july(11));
    assertThat(input(latest, "preseason")).isEqualTo(150_000);
  }

  @Test
  void anUndatedPreseasonForecastIsOfBeforeTheSeasonWheneverItIsReported() {
    AnnualValue corrected = CREEK.annual(AnnualKind.PRESEASON_FORECAST, YEAR, 90_000);
    corrected.setReportedAt(Instant.parse("2020-07-08T00:00:00Z"));
    events.add(corrected);

    assertThat(input(fishery().forecast(july(1)), "preseason")).isEqualTo(90_000);
  }

  @Test
  void lengthsAtAnyOceanAgeAreUsed() {
    measure(1, YEAR - 10, YEAR, LengthKind.UNSTATED);

    Forecast forecast = fishery().forecast(july(3));

    assertThat(input(forecast, "length-age1")).isNotNull();
    assertThat(model(forecast, "size-to-date").getEstimate()).isNotNull();
    assertThat(model(forecast, "size-ensemble").getReason()).contains("ocean age 2 or 3");
  }

  @Test
  void theFirstKindOfLengthStandsAndOtherSeasonsLengthsAreLeftOut() {
    measure(2, YEAR - 10, YEAR - 3, LengthKind.MID_EYE_TO_FORK);
    measure(2, YEAR, YEAR, LengthKind.MID_EYE_TO_FORK);
    Forecast without = fishery().forecast(july(3));

    measure(2, YEAR - 2, YEAR - 1, LengthKind.SNOUT_TO_FORK);
    Forecast mixed = fishery().forecast(july(3));

    assertThat(mixed.getModels()).isEqualTo(without.getModels());
    assertThat(mixed.getNotes())
        .anyMatch(note -> note.contains("2018, 2019 are left out: they are not mid-eye-to-fork"));
  }

  @Test
  void modelsAndInputsCanBeTurnedOff() {
    events.add(CREEK.annual(AnnualKind.PRESEASON_FORECAST, YEAR, 90_000));
    events.add(setting(InputNames.MODELS_OFF, "size-*", "brood-cycle", "recent-rums"));
    Forecast without = fishery().forecast(july(3));

    measure(2, YEAR - 10, YEAR, LengthKind.UNSTATED);
    events.add(setting(InputNames.INPUTS_OFF, "Length", "escapement", "pod"));
    Forecast forecast = fishery().forecast(july(3));

    assertThat(forecast.getModels())
        .isEqualTo(without.getModels())
        .extracting(ModelForecast::getModel)
        .contains("recent-runs", "preseason")
        .noneMatch(name -> name.startsWith("size-") || name.equals("brood-cycle"));
    assertThat(forecast.getInputs())
        .noneMatch(one -> one.getInput().matches("pink-salmon|length.*"));
    assertThat(forecast.getCounted()).isPositive();
    assertThat(forecast.getNotes())
        .filteredOn(note -> note.contains("turned off"))
        .extracting(note -> note.substring(1, note.lastIndexOf('"')))
        .containsExactly("recent-rums", "escapement", "pod");
  }

  @Test
  void returnsByAgeLessJacksAreTheRunOfASeasonWithoutCounts() {
    events.clear();
    events.add(new ReturnByAge("creek", YEAR, null, "adult", 700.0, null, false));
    events.add(new ReturnByAge("creek", YEAR, null, "jack", 50.0, null, false));

    assertThat(fishery().run(YEAR)).hasValue(700);
    assertThat(fishery().latest().orElseThrow().getCombined().getFish())
        .isCloseTo(700, within(7.0));
  }

  @Test
  void olderReturnsByAgeExtendTheRecordOfRunsOnlyWhileTheyAreTheLonger() {
    Forecast without = fishery().forecast(july(3));
    for (int year = YEAR - 16; year < YEAR - 10; year++) {
      events.add(new ReturnByAge("creek", year, null, "4", 50_000.0, null, false));
    }

    assertThat(model(fishery().forecast(july(3)), "recent-runs").getEstimate())
        .isEqualTo(model(without, "recent-runs").getEstimate());
    assertThat(fishery().forecast(july(3).minusYears(8)).getTrainingSeasons()).isEqualTo(6 + 2);
  }

  private void measure(int oceanAge, int firstYear, int lastYear, LengthKind kind) {
    for (int year = firstYear; year <= lastYear; year++) {
      double lengthMm = (kind == LengthKind.SNOUT_TO_FORK ? 550 : 500) + year % 7;
      SizeAtAge length = CREEK.length(LocalDate.of(year, 7, 2), lengthMm);
      length.setOceanAge(oceanAge);
      length.setLengthKind(kind);
      events.add(length);
    }
  }

  private Fishery fishery() {
    return Fishery.of(CREEK.definition().build(), events);
  }

  private static FisherySetting setting(String name, String... values) {
    return new FisherySetting("creek", name, List.of(values), null, false);
  }

  private static List<DayScore> scoredDays(Fishery fishery) {
    List<SeasonScore> scores = fishery.scores();
    return scores.get(scores.size() - 1).getDays();
  }

  static @Nullable Double input(Forecast forecast, String name) {
    return forecast.getInputs().stream()
        .filter(one -> one.getInput().equals(name))
        .findAny()
        .map(InputUsed::getValue)
        .orElse(null);
  }

  static ModelForecast model(Forecast forecast, String name) {
    return forecast.getModels().stream()
        .filter(one -> one.getModel().equals(name))
        .findAny()
        .orElseThrow();
  }
}
