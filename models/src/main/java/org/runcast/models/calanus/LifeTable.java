package org.runcast.models.calanus;

import org.apache.commons.math3.util.FastMath;
import org.runcast.models.calanus.Physiology.Rates;

/**
 * The expected life of one egg at a constant temperature, integrated over log body mass.
 *
 * <pre>
 * survival to m = exp(-integral of mortality / v dm)
 * eggs per egg  = survival to maturity * v(adult) / (egg mass * adult mortality)
 * </pre>
 */
final class LifeTable {
  private static final int STEPS = 400;

  /** Sums over a life. Biomasses are in µg days, ingestion and production in µg. */
  record Lifetime(
      double ingestion, double juvenileBiomass, double adultBiomass, double production) {}

  private final Rates[] rates = new Rates[STEPS + 1];
  private final double logStep;

  LifeTable(Population population, double temperatureC) {
    logStep = FastMath.log(population.maturityUg() / population.eggUg()) / STEPS;
    for (int i = 0; i <= STEPS; i++) {
      double massUg = population.eggUg() * FastMath.exp(i * logStep);
      rates[i] = population.physiology().at(massUg, temperatureC);
    }
  }

  /** Lifetime eggs per egg; zero if growth stalls at any size. */
  double replacement(double resource) {
    double hazard = 0;
    for (int i = 0; i <= STEPS; i++) {
      double production = rates[i].production(resource);
      if (production <= 0) {
        return 0;
      }
      hazard += weight(i) * rates[i].mortality() * rates[i].massUg() / production;
    }
    Rates adult = rates[STEPS];
    return FastMath.exp(-hazard)
        * adult.production(resource)
        / rates[0].massUg()
        / adult.mortality();
  }

  /** Only for a food level at which every size grows. */
  Lifetime lifetime(double resource) {
    double hazard = 0;
    double lastRisk = 0;
    double ingestion = 0;
    double biomass = 0;
    double production = 0;
    for (int i = 0; i <= STEPS; i++) {
      Rates size = rates[i];
      double daysPerLogMass = size.massUg() / size.production(resource);
      double risk = size.mortality() * daysPerLogMass;
      hazard += i == 0 ? 0 : logStep * (risk + lastRisk) / 2;
      lastRisk = risk;
      double days = weight(i) * FastMath.exp(-hazard) * daysPerLogMass;
      ingestion += days * size.ingestion(resource);
      biomass += days * size.massUg();
      production += days * size.production(resource);
    }
    Rates adult = rates[STEPS];
    double adultDays = FastMath.exp(-hazard) / adult.mortality();
    double eggMass = adultDays * adult.production(resource);
    return new Lifetime(
        ingestion + adultDays * adult.ingestion(resource),
        biomass,
        adultDays * adult.massUg(),
        production + eggMass);
  }

  private double weight(int node) {
    return node == 0 || node == STEPS ? logStep / 2 : logStep;
  }
}
