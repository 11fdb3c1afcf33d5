package org.runcast.fishery.doubts;

import static org.runcast.fishery.alerts.Words.say;
import static org.runcast.fishery.doubts.Phrases.number;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Measure;
import org.runcast.app.state.Observation;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonDates;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.SeasonSpan;

/** Doubts about a date that cannot be, given when the fishery's fish run. */
final class DateRules {
  private static final String RULE = "date";
  private static final int MOST_STRAY_DAYS = 2;
  private static final int LONG_GAP_DAYS = 45;
  private static final int NEAR_DAYS = 3;
  private static final int RECENT_SEASONS = 5;
  private static final int LATE_START_DAYS = 14;

  /** A day with this share of the season's best shows that fish are still running. */
  private static final double RUNNING_SHARE = 0.1;

  /** A run is over, for the purpose of totalling it, once this share has usually passed. */
  private static final double NEARLY_ALL = 0.9;

  private final FisheryDefinition definition;
  private final NavigableMap<Integer, SeasonSketch> seasons;
  private final List<SeasonSketch> counted;
  private final List<Finding> findings = new ArrayList<>();

  private DateRules(FisheryDefinition definition, NavigableMap<Integer, SeasonSketch> seasons) {
    this.definition = definition;
    this.seasons = seasons;
    counted = seasons.values().stream().filter(SeasonSketch::hasDays).toList();
  }

  static List<Finding> findings(
      FisheryDefinition definition, NavigableMap<Integer, SeasonSketch> seasons) {
    DateRules rules = new DateRules(definition, seasons);
    rules.seasonDates();
    if (!rules.counted.isEmpty()) {
      SeasonSketch latest = rules.counted.get(rules.counted.size() - 1);
      NavigableMap<Integer, Double> daily = latest.daily();
      rules.straysAtTheEnds(latest, daily);
      rules.straySeason(latest, daily);
      latest.runs().forEach(run -> rules.lateForecast(latest, run));
    }
    seasons.values().forEach(season -> season.runs().forEach(run -> rules.earlyTotal(season, run)));
    return rules.findings;
  }

  /** A declared season that misses most of the fish. */
  private void seasonDates() {
    SeasonDates dates = definition.getSeason();
    double inside = seasons.values().stream().mapToDouble(SeasonSketch::counted).sum();
    double outside = seasons.values().stream().mapToDouble(SeasonSketch::countedOutside).sum();
    if (dates != null && outside > inside) {
      String message =
          say(
              "The season opens on %s and closes on %s, which leaves out %s of the %s fish counted. %s",
              dates.getOpens(),
              dates.getCloses(),
              number(outside),
              number(inside + outside),
              dates.getOpens().compareTo(dates.getCloses()) > 0
                  ? "Are opens and closes swapped?"
                  : "Check its dates, and theirs.");
      findings.add(Finding.of(RULE, "season's dates", dates, message));
    } else if (dates != null) {
      seasons.values().stream()
          .filter(season -> season.year() >= latestYear() && !season.outside().isEmpty())
          .forEach(this::outsideDays);
    }
  }

  private int latestYear() {
    return counted.isEmpty() ? Integer.MIN_VALUE : counted.get(counted.size() - 1).year();
  }

  /** A day or two far from the declared season. Whole spells outside it are left out on purpose. */
  private void outsideDays(SeasonSketch season) {
    long closed = SeasonSpan.of(definition, season.year() - 1).last().toEpochDay();
    long opens = SeasonSpan.of(definition, season.year()).first().toEpochDay();
    for (int day :
        season.outside().size() > MOST_STRAY_DAYS ? Set.<Integer>of() : season.outside()) {
      if (Math.min(day - closed, opens - day) > LONG_GAP_DAYS) {
        findings.add(ofDay(day, "lies far outside the season, so no forecast uses it"));
      }
    }
  }

  /** A day or two far from the rest of their season, at a time of year that no season has. */
  private void straysAtTheEnds(SeasonSketch season, NavigableMap<Integer, Double> daily) {
    for (NavigableSet<Integer> days : List.of(daily.navigableKeySet(), daily.descendingKeySet())) {
      List<Integer> end = days.stream().limit(MOST_STRAY_DAYS + 1).toList();
      for (int apart = 1; apart < end.size() && days.size() > 2 * apart; apart++) {
        int nearest = end.get(apart);
        if (Math.abs(nearest - end.get(apart - 1)) > LONG_GAP_DAYS) {
          end.subList(0, apart).stream()
              .filter(day -> isUnheardOf(season, day))
              .forEach(
                  day ->
                      stray(
                          season,
                          day,
                          say("is %d days from the rest of its season", Math.abs(nearest - day))));
        }
      }
    }
  }

  /** A day or two that would open a new season, out of its time or while the last is running. */
  private void straySeason(SeasonSketch season, NavigableMap<Integer, Double> daily) {
    if (daily.size() > MOST_STRAY_DAYS || counted.size() < 2) {
      return;
    }
    SeasonSketch before = counted.get(counted.size() - 2);
    if (daily.firstKey() - before.lastDay() <= LONG_GAP_DAYS) {
      return;
    }
    for (int day : daily.keySet()) {
      int then = season.sameDay(day, before.year());
      if (isUnheardOf(season, day) && before.daily().size() > MOST_STRAY_DAYS) {
        stray(season, day, "falls at a time of year when no other season has reports");
      } else if (before.year() == season.year() - 1 && continues(before, then)) {
        stray(
            season,
            day,
            say(
                "would open the %d season, but fits where that of %d stops",
                season.year(), before.year()));
      } else if (counted.size() > RECENT_SEASONS
          && counted.stream()
              .allMatch(
                  other ->
                      other.year() == season.year()
                          || season.sameDay(daily.firstKey(), other.year())
                              > other.firstDay() + LATE_START_DAYS)) {
        findings.add(
            ofDay(
                day,
                say("opens the %d season, weeks later than any other has opened", season.year())));
      }
    }
  }

  /** Whether a day is the next, or one of the last, of a season whose fish are still running. */
  private boolean continues(SeasonSketch season, int day) {
    return Math.abs(day - season.lastDay()) <= NEAR_DAYS
        && day > season.firstDay() + NEAR_DAYS
        && season.runs().stream().noneMatch(run -> run.getMeasure() == Measure.FINAL_RUN)
        && isRunning(season)
        && season.lastDay() < usualEnd(season).orElse(Integer.MAX_VALUE);
  }

  private boolean isUnheardOf(SeasonSketch season, int day) {
    for (SeasonSketch other : counted) {
      int then = season.sameDay(day, other.year());
      if (other.year() != season.year()
          && then >= other.firstDay() - LONG_GAP_DAYS
          && then <= other.lastDay() + LONG_GAP_DAYS) {
        return false;
      }
    }
    return true;
  }

  private void stray(SeasonSketch season, int day, String why) {
    findings.add(
        ofDay(day, why)
            .settingAside(
                Set.of(season.year()),
                one ->
                    one.getGrain() != Grain.YEAR
                        && Counts.isDaily(one)
                        && one.getEpochDay() == day));
  }

  private static Finding ofDay(int day, String why) {
    String message = say("The report dated %s %s. Check the date.", Phrases.day(day), why);
    return Finding.of(RULE, "reports of " + LocalDate.ofEpochDay(day), "", message);
  }

  /** A final run for a season whose fish are still running. */
  private void earlyTotal(SeasonSketch season, Observation run) {
    if (run.getMeasure() != Measure.FINAL_RUN || season.year() < latestYear()) {
      return;
    }
    long received =
        LocalDate.ofInstant(
                Instant.ofEpochMilli(run.getPrecedence().getReceivedAtMs()),
                ZoneId.of(definition.getTimeZone()))
            .toEpochDay();
    OptionalInt end = usualEnd(season);
    boolean running =
        season.hasDays()
            && season.lastDay() < SeasonSpan.of(definition, season.year()).last().toEpochDay()
            && isRunning(season);
    boolean early =
        end.isPresent()
            ? received < end.getAsInt()
            : running && received <= season.lastDay() + NEAR_DAYS;
    boolean unfinished = running && end.isPresent() && season.lastDay() < end.getAsInt();
    if (early || unfinished) {
      String message =
          say(
              "The %s (%s) ends that season, but %s. If it is a forecast, send it as one.",
              Phrases.name(run),
              number(Ledger.valueOf(run)),
              early
                  ? "it came on " + Phrases.day(received) + ", before the run can have ended"
                  : "the counts stop on "
                      + Phrases.day(season.lastDay())
                      + " with the fish still running");
      Finding finding = Finding.of(RULE, Phrases.subject(run), Ledger.valueOf(run), message);
      findings.add(
          early
              ? finding.settingAside(
                  Set.of(season.year()), one -> one.getMeasure() == Measure.FINAL_RUN)
              : finding);
    }
  }

  /** An undated forecast counts as known before the season, so a late one rewrites its days. */
  private void lateForecast(SeasonSketch season, Observation run) {
    long firstCountMs =
        season.places().values().stream().mapToLong(Counts::firstReceivedMs).min().orElseThrow();
    boolean later =
        run.getPrecedence().getReceivedAtMs() - firstCountMs > Duration.ofDays(1).toMillis();
    if (run.getMeasure() == Measure.PRESEASON && (later || run.getReplaced() != null)) {
      String message =
          say(
              "The %s (%s) came after that season's counts began, and so revises its earlier days too. If it is an update, give its date as issued.",
              Phrases.name(run), number(Ledger.valueOf(run)));
      findings.add(Finding.of(RULE, Phrases.subject(run), Ledger.valueOf(run), message));
    }
  }

  private static boolean isRunning(SeasonSketch season) {
    NavigableMap<Integer, Double> daily = season.daily();
    double recent = Collections.max(daily.tailMap(daily.lastKey() - NEAR_DAYS, false).values());
    return recent > RUNNING_SHARE * Collections.max(daily.values());
  }

  /** The day of this season by which recent runs had usually nearly all passed. */
  private OptionalInt usualEnd(SeasonSketch season) {
    List<SeasonSketch> earlier =
        counted.stream().filter(other -> other.year() < season.year()).toList();
    int[] ends =
        earlier.stream()
            .skip(Math.max(0, earlier.size() - RECENT_SEASONS))
            .mapToInt(other -> other.sameDay(nearlyOver(other), season.year()))
            .sorted()
            .toArray();
    return ends.length == 0 ? OptionalInt.empty() : OptionalInt.of(ends[ends.length / 2]);
  }

  private static int nearlyOver(SeasonSketch season) {
    NavigableMap<Integer, Double> daily = season.daily();
    double toCome = NEARLY_ALL * daily.values().stream().mapToDouble(fish -> fish).sum();
    for (Map.Entry<Integer, Double> day : daily.entrySet()) {
      toCome -= day.getValue();
      if (toCome <= 0) {
        return day.getKey();
      }
    }
    return daily.lastKey();
  }
}
