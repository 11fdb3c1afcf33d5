package org.runcast.fishery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.Covariate;
import org.runcast.events.EscapementReport;
import org.runcast.events.Intervals;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SpawnerCount;
import org.runcast.events.StockOutlook;
import org.runcast.simulator.SyntheticBroods;

class OutlookTest {
  private static final SyntheticBroods BROODS = SyntheticBroods.generate("broods", 3, 1960, 2019);

  private static Fishery with(SpecificRecord... more) {
    List<SpecificRecord> events = new ArrayList<>(BROODS.events());
    events.addAll(List.of(more));
    return Fishery.of(BROODS.definition(), events);
  }

  @Test
  void simulatedBroodsAreForecastBetterThanByEarlierRunsWithHonestIntervals() {
    double error = 0;
    double errorOfLastRun = 0;
    List<Boolean> held = new ArrayList<>();
    for (SeasonOutlook outlook : with().outlooks()) {
      int year = outlook.getSeason();
      if (year >= 1975 && year <= 2019) {
        assertThat(outlook.getObserved()).isEqualTo(BROODS.run(year));
        error += Math.abs(Math.log(outlook.getCombined().getFish() / BROODS.run(year)));
        errorOfLastRun += Math.abs(Math.log(BROODS.run(year - 1) / BROODS.run(year)));
        for (StockOutlook stock : outlook.getStocks()) {
          Intervals range = stock.getEstimate().getIntervals();
          double fish = stock.getObserved();
          held.add(fish >= range.getLower80() && fish <= range.getUpper80());
        }
      }
    }
    assertThat(error).isLessThan(0.6 * errorOfLastRun);
    assertThat(Collections.frequency(held, true) / (double) held.size()).isBetween(0.7, 0.92);
  }

  @Test
  void theSeasonAfterTheTableHasAnOutlookWhoseStocksAddUpToTheHeadline() {
    Fishery fishery = with();
    SeasonOutlook outlook = fishery.outlook(2020).orElseThrow();
    assertThat(fishery.latest().orElseThrow().getSeason()).isEqualTo(2020);
    assertThat(outlook.getStocks())
        .extracting(StockOutlook::getStock)
        .isEqualTo(SyntheticBroods.STOCKS);
    assertThat(outlook.getStocks().stream().mapToDouble(one -> one.getEstimate().getFish()).sum())
        .isCloseTo(fishery.forecastBefore(2020).getCombined().getFish(), within(1.0));
  }

  @Test
  void aSeasonWithoutDailyReportsIsNotOverBeforeItsYearIs() {
    Fishery fishery =
        with(
            AnnualValue.newBuilder()
                .setFishery("broods")
                .setKind(AnnualKind.PRESEASON_FORECAST)
                .setYear(2010)
                .setFish(4e6)
                .build());

    assertThat(fishery.forecast(LocalDate.of(2010, 3, 1)).getSeason()).isEqualTo(2010);
  }

  @Test
  void anEarlyCountMovesNeitherTheOutlookNorItsDate() {
    Fishery usual = with(count(2018, 7), count(2019, 7));
    Fishery early = with(count(2018, 7), count(2019, 7), count(2020, 4));

    assertThat(early.forecastBefore(2020)).isEqualTo(usual.forecastBefore(2020));
    assertThat(early.outlook(2020)).isEqualTo(usual.outlook(2020));
  }

  private static EscapementReport count(int year, int month) {
    return EscapementReport.newBuilder()
        .setFishery("broods")
        .setRiver("Alder")
        .setDate(LocalDate.of(year, month, 1))
        .setFish(900.0)
        .build();
  }

  @Test
  void stocksThatLastSeasonsTableLacksAreNamed() {
    Fishery fishery = with(new ReturnByAge("broods", 2020, "Alder", "1.2", 9e5, null, false));

    assertThat(fishery.forecastBefore(2020).getNotes()).isEmpty();
    assertThat(fishery.forecastBefore(2021).getNotes())
        .anyMatch(note -> note.contains("of 2020 have no rows for Birch, Cedar."));
  }

  @Test
  void theCovariatesEffectIsRecovered() {
    Covariate good =
        Covariate.newBuilder()
            .setFishery("broods")
            .setName("upwelling")
            .setYear(2020)
            .setValue(2.0)
            .build();
    Map<String, Double> effects = with(good).outlook(2020).orElseThrow().getCovariates();
    assertThat(Math.log1p(effects.get("upwelling")))
        .isCloseTo(2 * SyntheticBroods.UPWELLING_EFFECT, within(0.15));
    assertThat(effects.get("sunspots")).isCloseTo(0, within(0.02));
  }

  @Test
  void nothingOfTheSeasonItselfOrKnownOnlyLaterBearsOnItsOutlook() {
    Fishery changed =
        with(
            new ReturnByAge("broods", 2010, "Alder", "1.2", 9e7, null, false),
            new SpawnerCount("broods", 2010, "Alder", 9e7, null, false),
            new Covariate(
                "broods", "late", 2010, null, 9.0, LocalDate.of(2010, 7, 1), null, false));
    assertThat(changed.forecastBefore(2010)).isEqualTo(with().forecastBefore(2010));
    assertThat(changed.forecastBefore(2010).getAsOf()).isEqualTo(LocalDate.of(2010, 1, 1));
    assertThat(changed.forecastBefore(2011).getCombined())
        .isNotEqualTo(with().forecastBefore(2011).getCombined());
  }
}
