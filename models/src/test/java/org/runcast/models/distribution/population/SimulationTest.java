package org.runcast.models.distribution.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.runcast.models.distribution.Seas;
import org.runcast.models.distribution.envelope.Climate;
import org.runcast.models.distribution.envelope.Envelope;
import org.runcast.models.distribution.envelope.Warming;
import org.runcast.models.distribution.larvae.LarvalFate;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.distribution.ocean.Layer;
import org.runcast.models.distribution.ocean.Ocean;
import org.runcast.models.distribution.ocean.Season;
import org.runcast.models.distribution.outcome.Census;
import org.runcast.models.distribution.range.Range;
import org.runcast.models.distribution.species.HabitatAffinity;
import org.runcast.models.distribution.species.Lifestyle;
import org.runcast.models.distribution.species.Niche;

/** A species from 20° to 40°N in a channel whose isotherms move 2.5° north for each °C. */
class SimulationTest {
  private static final Globe GLOBE = new Globe(180);

  @Test
  void withoutWarmingNothingChanges() {
    Envelope envelope = channel(0.2);

    Stock after = run(envelope, dynamics(1, 200, 0.5), 0, 10);

    assertThat(after.cells()).isEqualTo(envelope.range().cells());
    after.cells().stream()
        .forEach(
            c ->
                assertThat(after.density(c)).isCloseTo(envelope.range().density(c), within(1e-12)));
  }

  @Test
  void aMobileSpeciesKeepsUpWithItsIsotherms() {
    Envelope envelope = channel(0);
    Census before = census(Stock.of(envelope.range(), GLOBE.size()));

    Census warmed = census(run(envelope, dynamics(3, 300, 0.5), 0.05, 40));
    Census cooled = census(run(envelope, dynamics(3, 300, 0.5), -0.05, 40));

    assertThat(warmed.centroidDeg() - before.centroidDeg()).isCloseTo(5, within(1.0));
    assertThat(cooled.centroidDeg() - before.centroidDeg()).isCloseTo(-5, within(1.0));
  }

  @Test
  void aSlowBreederThatSwimsFarIsNotDrainedByItsOwnMigration() {
    Envelope envelope = channel(0);
    double before = census(Stock.of(envelope.range(), GLOBE.size())).abundance();

    double after = census(run(envelope, dynamics(0.2, 1000, 0.1), 0.05, 30)).abundance();

    assertThat(after / before).isGreaterThan(0.8);
  }

  @Test
  void aSedentarySpeciesAdvancesOnlyByItsLarvaeAndFartherDownACurrent() {
    double barren = census(run(channel(0.3), dynamics(1, 0, 0), 0.1, 30)).northDeg();
    double upstream = census(run(channel(-0.3), dynamics(1, 0, 0.1), 0.1, 30)).northDeg();
    double downstream = census(run(channel(0.3), dynamics(1, 0, 0.1), 0.1, 30)).northDeg();

    assertThat(barren).isEqualTo(40);
    assertThat(downstream).isGreaterThan(upstream + 4);
  }

  @Test
  void springsShareOfSpawningRisesFromAHalfToNineTenths() {
    assertThat(Simulation.spawningShare(Season.NORTHERN_SUMMER, 5)).isEqualTo(0.5);
    assertThat(Simulation.spawningShare(Season.NORTHERN_SUMMER, 30)).isEqualTo(0.7);
    assertThat(Simulation.spawningShare(Season.NORTHERN_WINTER, -60)).isEqualTo(0.9);
    assertThat(Simulation.spawningShare(Season.NORTHERN_WINTER, 60)).isCloseTo(0.1, within(1e-12));
  }

  private static Envelope channel(double northwardMs) {
    Ocean ocean =
        new Seas(GLOBE)
            .with(Layer.DEPTH, (lat, lon) -> Math.abs(lon) < 2 ? 60 : 0)
            .with(Layer.CURRENT_NORTH, (lat, lon) -> northwardMs)
            .ocean();
    Niche niche =
        new Niche(Lifestyle.DEMERSAL, 20, 40, false, 0, 200, null, new HabitatAffinity(1, 1, 1, 1));
    return new Envelope(ocean, niche, Season.WHOLE_YEAR, Range.fromLimits(ocean, niche));
  }

  private static Dynamics dynamics(double rate, double movementKm, double larvalProduction) {
    return new Dynamics(
        rate, movementKm, 2, larvalProduction, true, new LarvalFate(0.15, 0.2), 100);
  }

  private static Stock run(Envelope envelope, Dynamics dynamics, double warmingPerYear, int years) {
    Warming warming = (cell, year) -> warmingPerYear * year;
    Climate climate = new Climate(warming, warming, 0, 0);
    Stock stock = Stock.of(envelope.range(), GLOBE.size());
    Simulation simulation = new Simulation(envelope, dynamics, stock);
    for (int year = 1; year <= years; year++) {
      simulation.advance(climate.in(year), false);
    }
    return stock;
  }

  private static Census census(Stock stock) {
    return Census.of(GLOBE, stock, 0.01);
  }
}
