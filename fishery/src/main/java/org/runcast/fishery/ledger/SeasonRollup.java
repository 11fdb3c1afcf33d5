package org.runcast.fishery.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Observation;
import org.runcast.events.DailySeries;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.NamedValue;
import org.runcast.events.SeasonInputs;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SeriesKind;
import org.runcast.events.SourcedValue;
import org.runcast.observations.Observations;
import org.runcast.topics.InputNames;

/** One season's observations, rolled up into what models and dashboards read. */
public record SeasonRollup(SeasonSummary summary, SeasonInputs inputs) {
  public static final String UNNAMED_SOURCE = "preseason";

  public static SeasonRollup of(SeasonRecords records, FisheryDefinition definition) {
    String fishery = definition.getId();
    int year = records.year();
    LengthRollup lengths = new LengthRollup(definition.getLengthKind());
    List<DailySeries> series = series(records.days(), definition, lengths);
    SeasonSummary summary = new SeasonSummary(fishery, year, null, null, new ArrayList<>(), series);
    List<NamedValue> named = new ArrayList<>();
    if (!lengths.kind().isEmpty()) {
      named.add(new NamedValue(InputNames.LENGTH_KIND, lengths.kind(), "", null, 1.0, null));
    }
    for (Observation annual : records.figures()) {
      double value = Ledger.valueOf(annual);
      switch (annual.getMeasure()) {
        case FINAL_RUN -> summary.setFinalRun(value);
        case PINK_SALMON -> summary.setPinkSalmon(value);
        case PRESEASON -> summary.getPreseason().add(new SourcedValue(source(annual), value));
        default -> named.add(named(annual));
      }
    }
    return new SeasonRollup(summary, new SeasonInputs(fishery, year, named));
  }

  /** A season without named inputs. */
  public static SeasonRollup of(SeasonSummary summary) {
    return new SeasonRollup(
        summary, new SeasonInputs(summary.getFishery(), summary.getSeason(), List.of()));
  }

  /** Puts the stored halves of one fishery's seasons together again, oldest first. */
  public static Collection<SeasonRollup> paired(
      List<SeasonSummary> summaries, List<SeasonInputs> inputs) {
    SortedMap<Integer, SeasonRollup> seasons = new TreeMap<>();
    for (SeasonSummary one : summaries) {
      seasons.put(one.getSeason(), of(one));
    }
    for (SeasonInputs one : inputs) {
      SeasonSummary none =
          new SeasonSummary(one.getFishery(), one.getSeason(), null, null, List.of(), List.of());
      seasons.merge(
          one.getSeason(),
          new SeasonRollup(none, one),
          (held, unused) -> new SeasonRollup(held.summary, one));
    }
    return seasons.values();
  }

  public int year() {
    return summary.getSeason();
  }

  public boolean isEmpty() {
    return isEmpty(summary) && inputs.getValues().isEmpty();
  }

  public static boolean isEmpty(SeasonSummary summary) {
    return summary.getFinalRun() == null
        && summary.getPinkSalmon() == null
        && summary.getPreseason().isEmpty()
        && summary.getSeries().isEmpty();
  }

  private static String source(Observation forecast) {
    return forecast.getPlace().isEmpty() ? UNNAMED_SOURCE : forecast.getPlace();
  }

  private static NamedValue named(Observation one) {
    Integer knownFrom = one.getKnownFromEpochDay();
    return new NamedValue(
        one.getInput(),
        one.getInput().equals(InputNames.PRESEASON) ? source(one) : one.getPlace(),
        one.getDetail(),
        one.getGrain() == Grain.DAY ? Observations.date(one) : null,
        Ledger.valueOf(one),
        knownFrom == null ? null : LocalDate.ofEpochDay(knownFrom));
  }

  private static List<DailySeries> series(
      List<Observation> days, FisheryDefinition definition, LengthRollup lengths) {
    PlaceNames names = new PlaceNames(definition);
    SeriesSet series = new SeriesSet();
    for (Observation daily : days) {
      int day = daily.getEpochDay();
      double value = Ledger.valueOf(daily);
      switch (daily.getMeasure()) {
        case CATCH -> series.put(SeriesKind.CATCH, names.spelling(daily.getPlace()), day, value);
        case ESCAPEMENT ->
            series
                .put(SeriesKind.ESCAPEMENT, names.spelling(daily.getPlace()), day, value)
                .setDistrict(names.district(daily.getPlace(), daily.getLabel()));
        case TEST_FISHERY -> series.put(SeriesKind.TEST_FISHERY, daily.getPlace(), day, value);
        default -> lengths.add(daily);
      }
    }
    lengths.writeTo(series);
    return series.toList();
  }
}
