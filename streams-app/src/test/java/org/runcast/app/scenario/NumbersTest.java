package org.runcast.app.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "abundance_change,0.2133,+21%",
    "msy_change_lower_90,-0.052,-5.2%",
    "area_change,-0.0001,0%",
    "extinction_risk,0.996,99.6%",
    "season_survival,0.5,50%",
    "f_msy,0.49123,0.491",
    "final_adults,521.4,521"
  })
  void figuresReadAsPeopleSayThem(String key, double value, String text) {
    assertThat(Numbers.figure(key, value)).isEqualTo(text);
  }
}
