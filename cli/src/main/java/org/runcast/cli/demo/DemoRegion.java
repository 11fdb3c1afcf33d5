package org.runcast.cli.demo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisherySetting;
import org.runcast.simulator.SyntheticWeir;
import org.runcast.topics.InputNames;

/** Synthetic weirs around today's date, one for each thing that the list of fisheries can say. */
final class DemoRegion {
  private static final List<Neighbour> NEIGHBOURS =
      List.of(
          new Neighbour("Alder Creek", "coho", "Islands", 18_000, 0.45, -4, 1),
          new Neighbour("Alder Creek", "chum", "Islands", 64_000, 1.1, -12, 1),
          new Neighbour("Birch River", "sockeye", "Mainland", 240_000, 1.05, 6, 4),
          new Neighbour("Cedar River", "pink", "Mainland", 900_000, 2.2, -9, 1),
          new Neighbour("Dune Creek", "Chinook", "Islands", 5_200, 0.9, -70, 1),
          new Neighbour("Elk River", "steelhead", "Mainland", 2_400, 1, 60, 1));

  private record Neighbour(
      String river,
      String species,
      String group,
      double usualRun,
      double strength,
      int daysToPeak,
      int daysBehind) {}

  private DemoRegion() {}

  static List<SpecificRecord> events(long seed, LocalDate today) {
    List<SpecificRecord> events = new ArrayList<>();
    for (Neighbour one : NEIGHBOURS) {
      String id = (one.river + " " + one.species).toLowerCase(Locale.ROOT).replace(' ', '-');
      SyntheticWeir weir =
          new SyntheticWeir(
              id,
              one.river,
              one.species,
              today.plusDays(one.daysToPeak),
              one.usualRun,
              one.strength);
      events.add(weir.definition());
      events.add(new FisherySetting(id, InputNames.GROUP, List.of(one.group), null, false));
      events.addAll(weir.counts(seed, today.minusDays(one.daysBehind)));
    }
    return events;
  }
}
