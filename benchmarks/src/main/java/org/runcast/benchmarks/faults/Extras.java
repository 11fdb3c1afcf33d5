package org.runcast.benchmarks.faults;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.ReturnByAge;
import org.runcast.events.Scenario;
import org.runcast.events.SeasonNote;
import org.runcast.events.SpawnerCount;
import org.runcast.simulator.BusyFishery;
import org.runcast.topics.InputNames;

/** What the fault test sends besides counts, fish and readings. */
final class Extras {
  /** The fishery that can never be refitted. */
  static final String POISONED = "poisoned";

  /** What ends the id of a scenario's copy that is run after the last fault. */
  static final String CALM = "-calm";

  private static final int RIVERS_PAST_THE_LIMIT = 520;
  private static final int YEARS_OF_RETURNS = 12;

  private Extras() {}

  /** A few of each named input, for the years before the load's season. */
  static List<SpecificRecord> namedInputs(String fishery, Random random) {
    LocalDate first = BusyFishery.date(0);
    int season = first.getYear();
    List<SpecificRecord> events = new ArrayList<>();
    for (int year = season - YEARS_OF_RETURNS; year < season; year++) {
      for (String age : List.of("1.2", "1.3")) {
        events.add(
            ReturnByAge.newBuilder()
                .setFishery(fishery)
                .setYear(year)
                .setAge(age)
                .setFish(1e7 + random.nextInt(10_000_000))
                .build());
      }
      events.add(
          SpawnerCount.newBuilder()
              .setFishery(fishery)
              .setYear(year)
              .setFish(5e6 + random.nextInt(5_000_000))
              .build());
      events.add(
          Covariate.newBuilder()
              .setFishery(fishery)
              .setName("upwelling")
              .setYear(year + 1)
              .setValue(random.nextGaussian())
              .build());
    }
    events.add(
        PreseasonForecast.newBuilder()
            .setFishery(fishery)
            .setYear(season)
            .setIssued(first.minusMonths(2))
            .setFish(3e7)
            .build());
    events.add(
        SeasonNote.newBuilder()
            .setFishery(fishery)
            .setYear(season - 2)
            .setNote(InputNames.LEFT_OUT)
            .build());
    events.add(new FisherySetting(fishery, InputNames.INPUTS_OFF, List.of("tide"), null, false));
    return events;
  }

  /** One day's value of a covariate and of the discharge. */
  static List<SpecificRecord> daily(String fishery, LocalDate day, Random random) {
    return List.of(
        Covariate.newBuilder()
            .setFishery(fishery)
            .setName("tide")
            .setDate(day)
            .setValue(random.nextGaussian())
            .build(),
        DischargeReading.newBuilder()
            .setStation(fishery + "-sea")
            .setDate(day)
            .setDischargeM3s(100.0 + random.nextInt(50))
            .build());
  }

  /** Too many rivers, and covariates within the limits whose names make a season too large. */
  static List<SpecificRecord> poison() {
    List<SpecificRecord> events =
        new ArrayList<>(List.of(FisheryDefinition.newBuilder().setId(POISONED).build()));
    LocalDate first = LocalDate.of(2023, 1, 1);
    for (int name = 0; name < 5; name++) {
      for (LocalDate day : first.datesUntil(first.plusYears(1)).toList()) {
        events.add(
            Covariate.newBuilder()
                .setFishery(POISONED)
                .setName(name + "\u6c34".repeat(199))
                .setDate(day)
                .setValue(1.0)
                .build());
      }
    }
    for (int river = 0; river < RIVERS_PAST_THE_LIMIT; river++) {
      events.add(
          EscapementReport.newBuilder()
              .setFishery(POISONED)
              .setDate(first)
              .setRiver("River " + river)
              .setFish(1.0)
              .build());
    }
    return events;
  }

  /** Makes the poisoned fishery try again. */
  static SpecificRecord provocation(int number) {
    return SpawnerCount.newBuilder()
        .setFishery(POISONED)
        .setYear(2020)
        .setFish(1.0 + number)
        .build();
  }

  /** A short job that follows a station of the load. */
  static Scenario scenario(int number, String fishery) {
    return Scenario.newBuilder()
        .setId("scenario-" + number)
        .setModel("fraser")
        .setParameters(Map.of("replicates", "40", "grid_heritability", ""))
        .setStations(Map.of("temperature", fishery + "-sea"))
        .setSeed(number)
        .build();
  }
}
