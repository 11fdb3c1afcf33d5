package org.runcast.simulator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.EscapementGoal;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonDates;
import org.runcast.topics.Definitions;

/**
 * A made-up river with nothing but a weir and a goal, at any time of year.
 *
 * @param peak the middle of the last season's run; earlier ones peak on about the same day
 * @param usualRun in fish
 * @param strength the last season's run as a multiple of the usual
 */
public record SyntheticWeir(
    String id, String river, String species, LocalDate peak, double usualRun, double strength) {
  private static final int SEASONS = 14;
  private static final int HALF_SEASON_DAYS = 35;
  private static final double SPREAD_DAYS = 10;

  public FisheryDefinition definition() {
    double step = Math.pow(10, Math.floor(Math.log10(usualRun)) - 1);
    return FisheryDefinition.newBuilder()
        .setId(id)
        .setName(river + " " + species)
        .setSpecies(species)
        .setSeason(new SeasonDates(monthDay(-HALF_SEASON_DAYS), monthDay(HALF_SEASON_DAYS)))
        .setGoals(
            List.of(
                new EscapementGoal(
                    river,
                    step * Math.rint(0.7 * usualRun / step),
                    step * Math.rint(1.5 * usualRun / step))))
        .setSynthetic(true)
        .build();
  }

  /** Its daily counts up to a day. */
  public List<SpecificRecord> counts(long seed, LocalDate last) {
    List<SpecificRecord> counts = new ArrayList<>();
    for (int back = SEASONS - 1; back >= 0; back--) {
      Dice dice = new Dice(seed, id, back);
      double run = usualRun * (back == 0 ? strength : dice.factor(0.25));
      double daysLate = dice.normal(2.5);
      double pulse = 0;
      LocalDate opens =
          Definitions.monthDay(monthDay(-HALF_SEASON_DAYS))
              .atYear(peak.minusDays(HALF_SEASON_DAYS).getYear() - back);
      for (int day = 0; day <= 2 * HALF_SEASON_DAYS && !opens.plusDays(day).isAfter(last); day++) {
        double z = (day - HALF_SEASON_DAYS - daysLate) / SPREAD_DAYS;
        pulse = 0.5 * pulse + dice.normal(0.3);
        double fish =
            run * StrictMath.exp(pulse - z * z / 2) / (SPREAD_DAYS * Math.sqrt(2 * Math.PI));
        counts.add(
            EscapementReport.newBuilder()
                .setFishery(id)
                .setRiver(river)
                .setDate(opens.plusDays(day))
                .setFish(Math.rint(fish))
                .build());
      }
    }
    return counts;
  }

  /** As a day of a common year, since a season cannot open or close on 29 February. */
  private String monthDay(int daysFromPeak) {
    return peak.plusDays(daysFromPeak).withYear(2001).toString().substring(5);
  }
}
