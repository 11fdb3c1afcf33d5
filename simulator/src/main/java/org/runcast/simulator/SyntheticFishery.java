package org.runcast.simulator;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.District;
import org.runcast.events.EscapementGoal;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SeasonDates;
import org.runcast.events.TemperatureReading;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventChecks;

/**
 * A made-up salmon fishery whose truth is known. Fish are smaller when the run is large, runs are
 * autocorrelated, and a warm spring brings them early. The same arguments give the same events.
 */
public final class SyntheticFishery {
  private static final int MOST_SEASONS = 500;
  private static final double TYPICAL_ESCAPEMENT = 4.4e6;

  private final FisheryDefinition definition;
  private final long seed;
  private final int firstYear;
  private final int lastYear;
  private final Ocean ocean;
  private final List<SpecificRecord> events;
  private final List<SpecificRecord> settledEvents;

  private SyntheticFishery(String id, long seed, int firstYear, int lastYear) {
    this.seed = seed;
    this.firstYear = firstYear;
    this.lastYear = lastYear;
    definition = define(id);
    ocean = new Ocean(seed, firstYear, lastYear + 1);
    Reports reports = new Reports();
    for (int year = firstYear - Ocean.LEAD_YEARS; year <= lastYear; year++) {
      reportTemperature(year, reports);
      reports.add(
          annual(AnnualKind.PINK_SALMON, year, ocean.pinkSalmon(year)).build(),
          LocalDate.of(year, 10, 1));
      if (year >= firstYear) {
        reportSeason(year, reports);
      }
    }
    events = reports.sent();
    settledEvents = reports.settled();
  }

  /**
   * Simulates the seasons from {@code firstYear} to {@code lastYear}. The last record is reported
   * on 1 October of the last year; the service refuses records from the future.
   */
  public static SyntheticFishery generate(String id, long seed, int firstYear, int lastYear) {
    int earliest = EventChecks.FIRST_YEAR + Ocean.LEAD_YEARS;
    if (firstYear < earliest || lastYear < firstYear || lastYear - firstYear >= MOST_SEASONS) {
      throw new IllegalArgumentException(
          "Cannot simulate %d to %d: give 1 to %d seasons, from %d on"
              .formatted(firstYear, lastYear, MOST_SEASONS, earliest));
    }
    return new SyntheticFishery(id, seed, firstYear, lastYear);
  }

  public FisheryDefinition definition() {
    return definition;
  }

  /** Every observation in the order reported, with late records, corrections and retractions. */
  public List<SpecificRecord> events() {
    return events;
  }

  /** What stands once all of {@link #events} are in: one record for each identity not retracted. */
  public List<SpecificRecord> settledEvents() {
    return settledEvents;
  }

  /** Each season's run by river and age. These are not among the {@link #events}. */
  public List<ReturnByAge> returnsByAge() {
    List<ReturnByAge> returns = new ArrayList<>();
    for (int year = firstYear; year <= lastYear; year++) {
      returns.addAll(
          AgeSamples.of(
              definition.getId(),
              ocean.truth(year),
              ocean.truth(year + 1).run(),
              new Dice(seed, "ages", year)));
    }
    return returns;
  }

  public SeasonTruth truth(int year) {
    if (year < firstYear || year > lastYear) {
      throw new IllegalArgumentException(
          "%d is outside the seasons simulated, %d to %d".formatted(year, firstYear, lastYear));
    }
    return ocean.truth(year);
  }

  private static FisheryDefinition define(String id) {
    List<District> districts = new ArrayList<>();
    List<EscapementGoal> goals = new ArrayList<>();
    for (FieldSeason.Area area : FieldSeason.AREAS) {
      districts.add(
          new District(area.name(), area.rivers().stream().map(FieldSeason.River::name).toList()));
      for (FieldSeason.River river : area.rivers()) {
        double typical = TYPICAL_ESCAPEMENT * area.share() * river.share();
        goals.add(
            new EscapementGoal(river.name(), rounded(0.75 * typical), rounded(1.4 * typical)));
      }
    }
    return FisheryDefinition.newBuilder()
        .setId(id)
        .setName("Synthetic fishery")
        .setSpecies("Simulated salmon")
        .setSeason(
            new SeasonDates(
                FieldSeason.OPENS.toString().substring(2),
                FieldSeason.CLOSES.toString().substring(2)))
        .setDistricts(districts)
        .setGoals(goals)
        .setLengthKind(LengthKind.MID_EYE_TO_FORK)
        .setSynthetic(true)
        .build();
  }

  private void reportSeason(int year, Reports reports) {
    SeasonTruth truth = ocean.truth(year);
    Dice dice = new Dice(seed, "season", year);
    // An outlook that leans on recent runs, with some real knowledge of this one.
    double recent = (ocean.truth(year - 1).run() + ocean.truth(year - 2).run()) / 2;
    double outlook = Math.sqrt(recent * truth.run()) * dice.factor(0.17);
    reports.add(
        annual(AnnualKind.PRESEASON_FORECAST, year, rounded(outlook))
            .setSource("Synthetic outlook")
            .build(),
        LocalDate.of(year, 4, 1));
    new FieldSeason(definition.getId(), truth, dice, reports).report();
    reports.add(annual(AnnualKind.FINAL_RUN, year, truth.run()).build(), LocalDate.of(year, 9, 15));
  }

  private void reportTemperature(int year, Reports reports) {
    Dice dice = new Dice(seed, "weather", year);
    double weatherC = 0;
    for (int number = 1; number <= (year == lastYear ? 8 : 12); number++) {
      YearMonth month = YearMonth.of(year, number);
      LocalDate next = month.plusMonths(1).atDay(1);
      boolean daily = year == lastYear && (number == 6 || number == 7);
      double sumC = 0;
      for (LocalDate day : month.atDay(1).datesUntil(next).toList()) {
        weatherC = 0.8 * weatherC + dice.normal(0.12);
        double dayC = ocean.temperatureC(day) + weatherC;
        sumC += dayC;
        if (daily) {
          reports.add(temperature(day, Period.DAY, dayC), day);
        }
      }
      reports.add(temperature(month.atDay(1), Period.MONTH, sumC / month.lengthOfMonth()), next);
    }
  }

  private TemperatureReading temperature(LocalDate date, Period period, double temperatureC) {
    return TemperatureReading.newBuilder()
        .setStation(Definitions.seaStation(definition))
        .setDate(date)
        .setPeriod(period)
        .setTemperatureC(Math.rint(temperatureC * 100) / 100)
        .build();
  }

  private AnnualValue.Builder annual(AnnualKind kind, int year, double fish) {
    return AnnualValue.newBuilder()
        .setFishery(definition.getId())
        .setKind(kind)
        .setYear(year)
        .setFish(fish);
  }

  private static double rounded(double fish) {
    return Math.rint(fish / 10_000) * 10_000;
  }
}
