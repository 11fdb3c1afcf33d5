package org.runcast.app.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.runcast.testing.events.Creek.july;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.events.AnnualKind;
import org.runcast.events.FisheryCondition;
import org.runcast.events.Forecast;
import org.runcast.events.LoadMark;
import org.runcast.observations.Census;
import org.runcast.observations.Observations;
import org.runcast.testing.events.Creek;
import org.runcast.testing.events.Oversized;
import org.runcast.topics.Topics;

/** What one fishery's records may do to its neighbours, and to its own results. */
class IsolationTest {
  private static final Creek CREEK = new Creek("creek");
  private static final Creek RIVER = new Creek("river");

  private static void pipeAll(Driver driver, Creek creek, int seasons) {
    driver.pipe(creek.definition().build());
    creek.history(seasons).forEach(driver::pipe);
    creek.through(5).forEach(driver::pipe);
  }

  private static Driver inSmallestSlices() {
    return new Driver(july(6), Stalls.UNWATCHED, Duration.ZERO);
  }

  private static List<String> states(Driver driver) {
    return driver.all(Topics.CONDITIONS).stream().map(FisheryCondition::getState).toList();
  }

  @Test
  void workInTheSmallestSlicesEndsLikeWorkInOneAndLetsANeighbourPass() {
    try (Driver whole = new Driver(july(6));
        Driver sliced = inSmallestSlices()) {
      pipeAll(whole, CREEK, 6);
      whole.settle();
      sliced.pipe(RIVER.definition().build());
      sliced.finishWork();
      pipeAll(sliced, CREEK, 6);
      while (sliced.forecast("creek", july(5)) == null) {
        sliced.advance(Duration.ofSeconds(1));
      }
      assertThat(sliced.all(Topics.SCORES)).as("the current forecast comes first").isEmpty();
      assertThat(sliced.all(Topics.CONDITIONS))
          .filteredOn(one -> one.getFishery().equals("creek"))
          .extracting(FisheryCondition::getState)
          .startsWith("LOADING");

      sliced.pipe(RIVER.day(1, 1));
      sliced.settle();
      assertThat(sliced.forecast("river", july(1))).isNotNull();
      assertThat(sliced.all(Topics.SCORES)).hasSizeLessThan(2);

      for (Driver driver : List.of(whole, sliced)) {
        driver.send(CREEK.annual(AnnualKind.FINAL_RUN, 2018, 140_000));
        driver.finishWork();
        driver.send(CREEK.annual(AnnualKind.FINAL_RUN, 2015, 90_000));
        driver.finishWork();
      }
      assertThat(sliced.latest(Topics.SCORES)).hasSize(5).isEqualTo(whole.latest(Topics.SCORES));
      assertThat(sliced.forecastContents()).containsAll(whole.forecastContents());
      assertThat(sliced.all(Topics.FORECASTS))
          .filteredOn(one -> one.getFishery().equals("creek") && one.getRevision() == 1)
          .extracting(Forecast::getAsOf)
          .isSorted();
    }
  }

  @Test
  void aRefitThatFailsPublishesNothingAndReusesNoRevision() {
    try (Driver driver = new Driver(july(6))) {
      pipeAll(driver, CREEK, 4);
      driver.settle();
      int seasons = driver.all(Topics.SEASONS).size();
      List<SpecificRecord> oversized = Oversized.covariates("creek", Creek.YEAR - 1);
      driver.pipe(CREEK.day(2, 2));
      driver.send(oversized);

      assertThat(driver.all(Topics.SEASONS)).hasSize(seasons);
      assertThat(driver.forecast("creek", july(5)).getRevision()).isEqualTo(1);
      assertThat(driver.latest(Topics.CONDITIONS).get("creek").getCause())
          .contains("on season-inputs would take");

      driver.send(oversized.stream().map(Observations::retraction).toList());
      assertThat(driver.forecast("creek", july(5)).getRevision()).isEqualTo(2);
      assertThat(driver.forecast("creek", july(5)).getCounted()).isEqualTo(35_000);
      assertThat(states(driver)).containsExactly("FAILED", "CURRENT");
    }
  }

  @Test
  void aLoadThatBreaksOffIsForecastAfterAMinuteAndMarkedUntilOneEnds() {
    try (Driver driver = new Driver(july(6))) {
      driver.pipe(new LoadMark("creek", "first", false));
      pipeAll(driver, CREEK, 2);
      driver.advance(Duration.ofSeconds(50));
      driver.settle();
      assertThat(driver.all(Topics.FORECASTS)).isEmpty();

      driver.settle();
      assertThat(driver.all(Topics.FORECASTS)).hasSize(5);
      driver.send(new LoadMark("creek", "second", false), new LoadMark("creek", "second", true));
      assertThat(states(driver)).containsExactly("LOADING", "INCOMPLETE", "LOADING", "CURRENT");
    }
  }

  @Test
  void aTrickleOfRecordsDoesNotKeepABrokenLoadWaitingForEver() {
    try (Driver driver = new Driver(july(6))) {
      driver.pipe(new LoadMark("creek", "first", false));
      pipeAll(driver, CREEK, 2);
      for (int report = 1; report <= 31; report++) {
        driver.pipe(CREEK.count(july(5), 1.0 * report).build());
        driver.advance(Duration.ofSeconds(30));
      }

      assertThat(driver.forecast("creek", july(5))).isNotNull();
      assertThat(states(driver)).containsExactly("LOADING", "INCOMPLETE");
    }
  }

  @Test
  void anUnmarkedLoadThatGoesOnIsForecastAndMarkedUntilItStops() {
    try (Driver driver = new Driver(july(6))) {
      driver.pipe(CREEK.definition().build());
      for (SpecificRecord event : CREEK.history(5)) {
        driver.pipe(event);
        driver.advance(Duration.ofMillis(300));
      }
      assertThat(driver.all(Topics.FORECASTS)).isNotEmpty();
      assertThat(states(driver)).containsExactly("LOADING");

      driver.settle();
      assertThat(states(driver)).containsExactly("LOADING", "CURRENT");
    }
  }

  @Test
  void aFisheryThatStalledBeforeARestartIsPassedOverUntilItsSettingsChange(@TempDir Path folder)
      throws IOException {
    try (Stalls stalls =
            Stalls.watch(
                Files.createFile(folder.resolve("creek")).getParent(), Duration.ofMinutes(5));
        Driver driver = new Driver(july(6), stalls, Duration.ofHours(1))) {
      driver.send(RIVER.definition().build(), RIVER.day(1, 1), CREEK.day(1, 1));
      assertThat(driver.latest(Topics.CONDITIONS).get("creek").getCause())
          .contains("took over 300 s");
      assertThat(driver.forecast("river", july(1))).isNotNull();

      driver.send(CREEK.definition().build());
      assertThat(states(driver)).containsExactly("FAILED", "CURRENT");
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aRetractionMakesRoomForAnotherPlace() {
    Census.OfBatch census = new Census.OfBatch();
    List<SpecificRecord> rivers = Oversized.rivers("creek", 501, july(1));
    rivers.subList(0, 500).forEach(census::admit);
    census.admit(rivers.get(7));
    assertThatThrownBy(() -> census.admit(rivers.get(500)))
        .hasMessageContaining("\"River 500\" is one too many");

    census.admit(Observations.retraction(rivers.get(0)));
    assertThatCode(() -> census.admit(rivers.get(500))).doesNotThrowAnyException();
  }
}
