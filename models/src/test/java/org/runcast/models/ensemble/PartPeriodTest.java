package org.runcast.models.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.runcast.models.calanus.CalanusModel;
import org.runcast.models.croaker.CroakerModel;
import org.runcast.models.fraser.FraserModel;
import org.runcast.models.population.Scenarios;
import org.runcast.models.projection.Readings;

class PartPeriodTest {
  private static Period periodAt(ClimateDriven model, String day) {
    return model.periodAt(model.spec().settings(Map.of()), LocalDate.parse(day));
  }

  @Test
  void theAwaitedPeriodHoldsTheDayOrComesNext() {
    Period winter = new Period(LocalDate.of(2024, 12, 1), LocalDate.of(2025, 3, 31));
    assertThat(periodAt(new CroakerModel(), "2024-04-01")).isEqualTo(winter);
    assertThat(periodAt(new CroakerModel(), "2025-03-31")).isEqualTo(winter);
    assertThat(periodAt(new FraserModel(), "2025-07-17"))
        .isEqualTo(new Period(LocalDate.of(2025, 7, 11), LocalDate.of(2025, 7, 17)));
  }

  @Test
  void theRestOfAPeriodIsFilledWithTheUsual() {
    Readings station = Scenarios.yearly(2020, 6, 8);
    LocalDate.of(2022, 6, 1)
        .datesUntil(LocalDate.of(2022, 6, 16))
        .forEach(day -> station.days().put(day, 11.0));
    PartPeriod part = new PartPeriod(station, periodAt(new CalanusModel(), "2022-06-16"));

    assertThat(PartPeriod.lastDay(station)).contains(LocalDate.of(2022, 6, 15));
    assertThat(part.daysInHand()).isEqualTo(15);
    assertThat(part.anomaly()).isEqualTo(4);
    assertThat(part.completed().months().tailMap(YearMonth.of(2022, 1)).values())
        .containsExactly(9.0, 7.0, 7.0);
  }
}
