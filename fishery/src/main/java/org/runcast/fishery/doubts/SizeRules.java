package org.runcast.fishery.doubts;

import static org.runcast.fishery.alerts.Words.say;
import static org.runcast.fishery.doubts.Phrases.number;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertRule;
import org.runcast.events.FisheryDefinition;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.observations.Identity;

/** Doubts about a value that is far from what the fishery's other values lead one to expect. */
final class SizeRules {
  private static final String RULE = "size";
  private static final int LEAST_SEASONS = 3;
  private static final double RECORD_MULTIPLE = 3;

  /** Fallback and adjustments are small: this share of the record day counts as their record. */
  private static final double USUAL_NEGATIVE_SHARE = 0.05;

  private static final double SPIKE = 6;
  private static final int NEAR_DAYS = 7;
  private static final int LEAST_NEAR_DAYS = 3;
  private static final double LEAST_FISH = 100;

  private static final double COLLAPSE = 20;
  private static final double TOO_LARGE = 8;
  private static final double TOO_SMALL = 30;

  /** Past this a figure is in another unit. Thousands would be 1,000, on a run that varies. */
  private static final double IMPOSSIBLE = 200;

  /** No run is given to the decimal unless it is in millions. */
  private static final double MOST_MILLIONS = 300;

  private final NavigableMap<Integer, SeasonSketch> seasons;
  private final double recordMultiple;
  private final @Nullable SeasonSketch latest;
  private final List<Finding> findings = new ArrayList<>();

  private SizeRules(FisheryDefinition definition, NavigableMap<Integer, SeasonSketch> seasons) {
    this.seasons = seasons;
    latest =
        seasons.descendingMap().values().stream()
            .filter(SeasonSketch::hasDays)
            .findFirst()
            .orElse(null);
    recordMultiple =
        definition.getAlerts().stream()
            .filter(
                rule -> rule.getKind() == AlertKind.SUSPECT_VALUE && rule.getThreshold() != null)
            .map(AlertRule::getThreshold)
            .findFirst()
            .orElse(RECORD_MULTIPLE);
  }

  static List<Finding> findings(
      FisheryDefinition definition, NavigableMap<Integer, SeasonSketch> seasons) {
    SizeRules rules = new SizeRules(definition, seasons);
    rules.runs();
    rules.impossibleDays();
    SeasonSketch latest = rules.latest;
    if (latest != null) {
      for (Counts counts : latest.places().values()) {
        NavigableMap<Integer, Counts> earlier = new TreeMap<>();
        seasons
            .headMap(latest.year())
            .forEach(
                (year, season) ->
                    earlier.compute(year, (key, none) -> season.places().get(counts.key())));
        rules.days(counts, earlier.values());
        rules.collapse(latest, counts, earlier);
      }
    }
    return rules.findings;
  }

  /** A day that dwarfs every whole season but its own. */
  private void impossibleDays() {
    double[] totals =
        seasons.values().stream()
            .mapToDouble(SeasonSketch::counted)
            .filter(total -> total > 0)
            .sorted()
            .toArray();
    if (totals.length <= LEAST_SEASONS) {
      return;
    }
    for (SeasonSketch season : seasons.values()) {
      double greatest =
          totals[totals.length - (season.counted() == totals[totals.length - 1] ? 2 : 1)];
      double limit = COLLAPSE * Math.max(greatest, LEAST_FISH);
      for (Counts counts : season.places().values()) {
        for (int i = 0; counts.isOfFish() && counts.largest() > limit && i < counts.size(); i++) {
          if (counts.value(i) > limit) {
            int day = counts.day(i);
            findings.add(
                ofDay(counts, i, "no other whole season came to more than " + number(greatest))
                    .settingAside(
                        Set.of(season.year()),
                        one -> one.getEpochDay() == day && Counts.keyOf(one).equals(counts.key())));
          }
        }
      }
    }
  }

  /**
   * Real runs jump tenfold in a day, so a jump is doubted only if it is large for the place too.
   */
  private void days(Counts counts, Collection<Counts> earlier) {
    double record = earlier.stream().mapToDouble(Counts::largest).max().orElse(0);
    double usualPeak = median(earlier.stream().mapToDouble(Counts::largest));
    double least = Math.max(LEAST_FISH, earlier.isEmpty() ? counts.largest() : usualPeak);
    for (int i = 0; i < counts.size(); i++) {
      double value = counts.value(i);
      double level = value / record / (value < 0 ? -USUAL_NEGATIVE_SHARE : 1);
      if (earlier.size() >= LEAST_SEASONS && record > 0 && level >= recordMultiple) {
        findings.add(
            ofDay(counts, i, "the largest day of any earlier season was " + number(record)));
      } else if (value >= least) {
        DoubleSummaryStatistics near = counts.around(counts.day(i), NEAR_DAYS).summaryStatistics();
        if (near.getCount() >= LEAST_NEAR_DAYS
            && near.getMax() > 0
            && value >= SPIKE * near.getMax()) {
          findings.add(
              ofDay(
                  counts, i, "no other day within a week had more than " + number(near.getMax())));
        }
      }
    }
  }

  private static Finding ofDay(Counts counts, int i, String against) {
    String message =
        say(
            "The %s on %s is %s; %s. Check it, and send a correction if it is wrong.",
            counts.source(), Phrases.day(counts.day(i)), number(counts.value(i)), against);
    return Finding.of(
        RULE,
        counts.source() + ", " + LocalDate.ofEpochDay(counts.day(i)),
        counts.value(i),
        message);
  }

  /** Counts far below those of every earlier season on the same days, as of another species. */
  private void collapse(SeasonSketch season, Counts counts, Map<Integer, Counts> earlier) {
    if (counts.measure() != Measure.ESCAPEMENT
        || counts.size() < NEAR_DAYS
        || earlier.size() < LEAST_SEASONS) {
      return;
    }
    double lowest = Double.POSITIVE_INFINITY;
    double floor = COLLAPSE * Math.max(counts.total(), LEAST_FISH);
    for (Map.Entry<Integer, Counts> other : earlier.entrySet()) {
      lowest =
          Math.min(
              lowest,
              other
                  .getValue()
                  .sum(
                      season.sameDay(counts.day(0), other.getKey()),
                      season.sameDay(counts.day(counts.size() - 1), other.getKey())));
      if (lowest < floor) {
        return;
      }
    }
    String message =
        say(
            "The %s in %d comes to %s; on the same days no earlier season had fewer than %s. Is it of another species, place or unit?",
            counts.source(), season.year(), number(counts.total()), number(lowest));
    findings.add(Finding.of(RULE, counts.source() + ", " + season.year(), "", message));
  }

  /** Final runs and preseason forecasts, against one another and against whole seasons' counts. */
  private void runs() {
    double[] sizes = sizes(year -> true);
    double[][] lines = {sizes(year -> year % 2 == 0), sizes(year -> year % 2 != 0)};
    double previous = Double.POSITIVE_INFINITY;
    for (SeasonSketch season : seasons.values()) {
      double before = previous;
      for (Observation run : season.runs()) {
        Optional<Finding> doubt = run(season, run, sizes, lines[season.year() % 2], before);
        doubt.ifPresent(findings::add);
        if (run.getMeasure() == Measure.FINAL_RUN
            && doubt.filter(one -> one.doubt().getSetAside()).isEmpty()) {
          previous = Ledger.valueOf(run);
        }
      }
    }
  }

  /** The runs, forecasts and whole counts of some seasons, smallest first. */
  private double[] sizes(IntPredicate years) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (SeasonSketch season : seasons.values()) {
      if (years.test(season.year())) {
        season.runs().forEach(run -> all.add(Ledger.valueOf(run)));
        if (season.counted() > 0 && (latest == null || season.year() < latest.year())) {
          all.add(season.counted());
        }
      }
    }
    return all.build().sorted().toArray();
  }

  /**
   * The doubt about one run or forecast, if there is any.
   *
   * @param line the sizes of every second year: pink salmon's two lines may differ a thousandfold
   * @param previous the last final run in use: a stock may collapse by steps, but a unit cannot
   */
  private Optional<Finding> run(
      SeasonSketch season, Observation run, double[] sizes, double[] line, double previous) {
    double fish = Ledger.valueOf(run);
    double counted = season.counted();
    boolean total = run.getMeasure() == Measure.FINAL_RUN;
    // The upper median, since a wrong unit makes a figure small far more often than large.
    double usual = sizes[sizes.length / 2];
    if (line.length >= LEAST_SEASONS && line[line.length / 2] * TOO_SMALL < usual) {
      usual = line[line.length / 2];
    }
    double greatest = sizes.length > LEAST_SEASONS ? sizes[sizes.length - 2] : Double.NaN;
    if (fish * (total ? 2 : TOO_SMALL) < counted) {
      return ofRun(
          season, run, counted / fish, number(counted) + " fish have been counted in that season");
    } else if (total && counted * RECORD_MULTIPLE > fish) {
      // The counts bear it out, however unusual it is.
      return Optional.empty();
    } else if (fish * TOO_SMALL < usual) {
      return ofRun(
          season,
          run,
          Math.min(usual, previous) / fish,
          "this fishery's runs are usually near " + number(usual));
    } else if (greatest > MOST_MILLIONS && fish > TOO_LARGE * greatest) {
      // Counts may be a small part of the run, so only other figures make one impossible.
      int figures = seasons.values().stream().mapToInt(one -> one.runs().size()).sum();
      return ofRun(
          season,
          run,
          figures > LEAST_SEASONS ? fish / greatest : 0,
          "no other run or forecast is over " + number(greatest));
    } else if (fish < MOST_MILLIONS && fish != Math.rint(fish)) {
      return ofRun(season, run, 0, "that is not a whole number");
    }
    return Optional.empty();
  }

  private static Optional<Finding> ofRun(
      SeasonSketch season, Observation run, double factor, String against) {
    double fish = Ledger.valueOf(run);
    String message =
        say(
            "The %s is %s fish, but %s. Give it in fish, not thousands or millions.",
            Phrases.name(run), number(fish), against);
    Finding finding = Finding.of(RULE, Phrases.subject(run), fish, message);
    return Optional.of(
        factor < IMPOSSIBLE
            ? finding
            : finding.settingAside(
                Set.of(season.year()), one -> Identity.of(one).equals(Identity.of(run))));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
