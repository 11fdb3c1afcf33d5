package org.runcast.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.testing.events.Creek.july;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.AnnualKind;
import org.runcast.events.Forecast;
import org.runcast.events.Headline;
import org.runcast.events.Period;
import org.runcast.testing.events.Creek;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

class PlainJsonTopicsTest {
  private static final Creek CREEK = new Creek("creek");

  private final Driver driver = new Driver(july(6));

  @AfterEach
  void close() {
    driver.close();
  }

  @Test
  void headlineFollowsTheNewestForecastIntoTheNextOutlook() throws IOException {
    driver.pipe(CREEK.definition().build());
    CREEK.history(6).forEach(driver::pipe);
    driver.send(CREEK.through(5));
    driver.texts(Topics.HEADLINES);

    driver.send(CREEK.day(5, 1));
    assertThat(driver.texts(Topics.HEADLINES)).as("nothing changed").isEmpty();

    driver.send(CREEK.day(2, 3));
    Forecast newest = driver.forecast("creek", july(5));
    List<String> texts = driver.texts(Topics.HEADLINES);
    assertThat(texts).as("one headline for four revised days").hasSize(1);
    JsonNode headline = new JsonMapper().readTree(texts.get(0));
    assertThat(headline.get("asOf").asText()).isEqualTo("2020-07-05");
    assertThat(headline.get("stage").asText()).isEqualTo("UNDER_WAY");
    assertThat(headline.get("revision").asInt()).isEqualTo(2);
    assertThat(headline.get("issuedAt").asText()).isEqualTo(newest.getIssuedAt().toString());
    assertThat(headline.get("fish").asLong()).isEqualTo(Math.round(newest.getCombined().getFish()));
    assertThat(headline.get("upper80").asLong())
        .isEqualTo(Math.round(newest.getCombined().getIntervals().getUpper80()));

    driver.advance(Duration.ofDays(7));
    driver.send(CREEK.day(12, 1), CREEK.annual(AnnualKind.FINAL_RUN, 2020, 99_000));
    assertThat(driver.latest(Topics.HEADLINES).get("creek"))
        .extracting(Headline::getSeason, Headline::getStage)
        .containsExactly(2021, "OUTLOOK");
  }

  @Test
  void headlineGoesWithTheLastForecast() {
    driver.send(CREEK.definition().build(), CREEK.day(1, 1));
    assertThat(driver.latest(Topics.HEADLINES)).containsOnlyKeys("creek");

    driver.send(CREEK.count(july(1), null).setRetracted(true).build());

    assertThat(driver.latest(Topics.HEADLINES)).isEmpty();
  }

  @Test
  void everyAlertIsCopiedAsJson() {
    driver.send(
        CREEK
            .definition()
            .setAlerts(List.of(new AlertRule(AlertKind.TEMPERATURE_HIGH, 18.0, null, true)))
            .build(),
        CREEK.day(5, 1),
        Creek.temperature("creek-sea", july(5), Period.DAY, 21));

    assertThat(driver.texts(Topics.ALERTS_JSON))
        .isNotEmpty()
        .isEqualTo(driver.all(Topics.ALERTS).stream().map(PlainJson::write).toList());
  }
}
