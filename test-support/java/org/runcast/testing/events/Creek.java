package org.runcast.testing.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LengthBasis;
import org.runcast.events.Period;
import org.runcast.events.SeasonDates;
import org.runcast.events.SizeAtAge;
import org.runcast.events.TemperatureReading;

/** A very small fishery: one river, counted on the first twelve days of July. */
public record Creek(String id) {
  public static final String RIVER = "Main";
  public static final int YEAR = 2020;
  public static final int DAYS = 12;
  private static final double[] SHARES = {.01, .02, .05, .1, .15, .17, .17, .15, .1, .05, .02, .01};

  public static LocalDate july(int day) {
    return LocalDate.of(YEAR, 7, day);
  }

  public FisheryDefinition.Builder definition() {
    return FisheryDefinition.newBuilder().setId(id).setSeason(new SeasonDates("07-01", "07-12"));
  }

  /** Counts and final runs of the seasons before {@link #YEAR}. Runs are near 100,000 fish. */
  public List<SpecificRecord> history(int seasons) {
    List<SpecificRecord> events = new ArrayList<>();
    for (int year = YEAR - seasons; year < YEAR; year++) {
      Random random = new Random(31L * year * year);
      double size = 100_000 * Math.exp(0.15 * random.nextGaussian());
      double run = 0;
      for (int day = 1; day <= DAYS; day++) {
        double fish = Math.rint(size * SHARES[day - 1] * Math.exp(0.15 * random.nextGaussian()));
        events.add(count(LocalDate.of(year, 7, day), fish).build());
        run += fish;
      }
      events.add(annual(AnnualKind.FINAL_RUN, year, run));
    }
    return events;
  }

  /** This season's counts up to a day, for a run of the usual size and timing. */
  public List<SpecificRecord> through(int lastDay) {
    return IntStream.rangeClosed(1, lastDay).<SpecificRecord>mapToObj(day -> day(day, 1)).toList();
  }

  /** One day of this season, as a multiple of the usual count. */
  public EscapementReport day(int day, double multiple) {
    return count(july(day), Math.rint(100_000 * SHARES[day - 1] * multiple)).build();
  }

  public EscapementReport.Builder count(LocalDate date, Double fish) {
    return EscapementReport.newBuilder().setFishery(id).setDate(date).setRiver(RIVER).setFish(fish);
  }

  public AnnualValue annual(AnnualKind kind, int year, double fish) {
    return AnnualValue.newBuilder()
        .setFishery(id)
        .setKind(kind)
        .setYear(year)
        .setFish(fish)
        .build();
  }

  public SizeAtAge length(LocalDate date, double lengthMm) {
    return SizeAtAge.newBuilder()
        .setFishery(id)
        .setDate(date)
        .setOceanAge(2)
        .setBasis(LengthBasis.MEAN_TO_DATE)
        .setLengthMm(lengthMm)
        .build();
  }

  public static TemperatureReading temperature(
      String station, LocalDate date, Period period, double celsius) {
    return TemperatureReading.newBuilder()
        .setStation(station)
        .setDate(date)
        .setPeriod(period)
        .setTemperatureC(celsius)
        .build();
  }
}
