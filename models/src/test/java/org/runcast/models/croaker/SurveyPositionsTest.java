package org.runcast.models.croaker;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Table;

class SurveyPositionsTest {
  @Test
  void newYorkLiesAboutSixHundredKilometresFromCapeHatterasAsInThePaper() {
    assertThat(centreKm(NaN, 35.25, -75.5)).isCloseTo(0, within(1e-9));
    assertThat(centreKm(NaN, 40.45, -73.9)).isCloseTo(600, within(25.0));
    assertThat(centreKm(NaN, 34.25, 284.6)).isCloseTo(-111, within(5.0));
  }

  @Test
  void aGivenDistanceComesBeforeAPosition() {
    assertThat(centreKm(42, 40.45, -73.9)).isEqualTo(42);
  }

  @Test
  void aCoastMayTurnACornerAndCrossTheDateLine() {
    Coast coast = new Coast(new double[] {179, 0, -179, 0, -179, 2});

    assertThat(coast.alongKm(-0.5, 180)).isCloseTo(111.3, within(0.1));
    assertThat(coast.alongKm(1, -178.5)).isCloseTo(3 * 111.3, within(0.1));
    assertThat(coast.alongKm(3, -179)).isCloseTo(5 * 111.3, within(0.2));
  }

  @Test
  void aRowWithNoPlaceOrFarFromTheCoastIsNamed() {
    assertThatThrownBy(() -> centreKm(NaN, 38, NaN))
        .hasMessageContaining("stratum a of 2000 needs distance_km, or latitude and longitude");
    assertThatThrownBy(() -> centreKm(NaN, 38, 74.5))
        .hasMessageContainingAll("longitude 74.5", "West is negative");
  }

  private static double centreKm(double km, double latitude, double longitude) {
    Table catches =
        Table.builder(
                "survey_catches",
                "",
                "year",
                "stratum",
                "distance_km",
                "latitude",
                "longitude",
                "catch",
                "shelf_temperature_c")
            .row(2000, "a", km, latitude, longitude, 1, NaN)
            .build();
    Inputs inputs = Inputs.of(CroakerSpec.SPEC.settings(Map.of())).with(catches);
    return StockRecords.of(inputs).positions().get(2000).centreKm();
  }
}
