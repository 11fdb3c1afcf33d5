package org.runcast.fishery.doubts;

import static org.runcast.fishery.alerts.Words.say;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.Observation;
import org.runcast.events.Doubt;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.Renames;
import org.runcast.fishery.ledger.SeasonRecords;
import org.runcast.fishery.ledger.SeasonRollup;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.InputNames;

/**
 * Rolls a fishery's seasons up without what is plainly impossible, and says what looks wrong. What
 * it sets aside depends only on the records held, not on their order. It remembers a sketch of each
 * season, and must be made anew when the definition or a setting changes. For one thread.
 */
public final class Screening {
  private static final int MOST_DOUBTS = 50;

  private final Ledger ledger;
  private final Renames renames;
  private final FisheryDefinition definition;
  private final @Nullable FisheryDefinition replaced;
  private final Set<String> settings;
  private final OptionalLong retiredAtMs;
  private final NameRules names;
  private final NavigableMap<Integer, SeasonSketch> sketches = new TreeMap<>();
  private @Nullable List<Finding> findings;
  private final NavigableSet<Integer> unsketched = new TreeSet<>();
  private final NavigableSet<Integer> unrolled = new TreeSet<>();

  /** The last argument is the definition that this one replaced, if that is known. */
  public Screening(Ledger ledger, FisheryDefinition written, @Nullable FisheryDefinition replaced) {
    this.ledger = ledger;
    renames = Renames.of(ledger, written.getId());
    definition = renames.applyTo(written);
    this.replaced = replaced == null ? null : renames.applyTo(replaced);
    settings = ledger.settings(written.getId()).getSettings().keySet();
    Observation retired = ledger.winner(Observations.of(retirement(written.getId()), Receipt.NONE));
    retiredAtMs =
        retired == null || retired.getValue() == null
            ? OptionalLong.empty()
            : OptionalLong.of(retired.getPrecedence().getReceivedAtMs());
    names = new NameRules(definition);
  }

  /** The setting that takes a fishery out of use. */
  public static FisherySetting retirement(String fishery) {
    return new FisherySetting(fishery, InputNames.RETIRED, List.of(), null, false);
  }

  /** What brings a retired fishery back. */
  public static FisherySetting revival(String fishery) {
    return Observations.retraction(retirement(fishery));
  }

  /** The setting that says that what is doubted is right. */
  public static FisherySetting confirmation(String fishery, Doubt doubt) {
    return new FisherySetting(
        fishery, InputNames.CONFIRMED + doubt.getId(), List.of(), null, false);
  }

  /** The setting that says that a definition is meant to erase what it does, if it erases any. */
  public static Optional<FisherySetting> confirmation(
      FisheryDefinition definition, FisheryDefinition replaced) {
    return OverwriteRules.ofDefinition(definition, replaced)
        .map(erasure -> confirmation(definition.getId(), erasure.doubt()));
  }

  /** The doubt about a fishery that has no definition, if it holds any record. */
  public static List<Doubt> ofUndefined(Ledger ledger, String fishery) {
    return ledger.holdsAny(fishery) ? List.of(undefined(fishery)) : List.of();
  }

  public static Doubt undefined(String fishery) {
    String message =
        say(
            "There is no fishery \"%s\", so its records wait unused. Define it or, if the id is mistyped, undo them.",
            fishery);
    return Finding.of("waiting", "fishery " + fishery, "", message).doubt();
  }

  /** The definition, with places under their present names. */
  public FisheryDefinition definition() {
    return definition;
  }

  public boolean isRetired() {
    return retiredAtMs.isPresent();
  }

  /**
   * Takes in the changes to some calendar years; the first time, to all.
   *
   * @return each season that may differ from what was last returned. A retired fishery's are empty.
   */
  public List<SeasonRollup> rollUp(Collection<Integer> changedYears) {
    unsketched.addAll(SeasonSpan.seasonsTouching(definition, changedYears));
    List<SeasonRollup> seasons = new ArrayList<>();
    rollUpWhile(() -> true, seasons::add);
    return seasons;
  }

  /** Notes that the records of a month have changed. */
  public void changed(YearMonth month) {
    addSeasonsOf(month, unsketched);
  }

  /** Notes that only its single fish have. Nothing is doubted by them, unless it is retired. */
  public void measured(YearMonth month) {
    addSeasonsOf(month, isRetired() ? unsketched : unrolled);
  }

  private void addSeasonsOf(YearMonth month, Set<Integer> years) {
    int year = month.getYear();
    if (!SeasonSpan.of(definition, year - 1).last().isBefore(month.atDay(1))) {
      years.add(year - 1);
    }
    years.add(year);
    if (SeasonSpan.of(definition, year).last().isBefore(month.atEndOfMonth())) {
      years.add(year + 1);
    }
  }

  /**
   * Takes in the changes noted, a season at a time and at least one.
   *
   * @param out is given each season that may differ from what it was last given
   * @return true once it has taken in all
   */
  public boolean rollUpWhile(BooleanSupplier goOn, Consumer<SeasonRollup> out) {
    if (findings == null && sketches.isEmpty()) {
      SortedSet<Integer> years = ledger.years(definition.getId());
      unsketched.addAll(SeasonSpan.seasonsTouching(definition, years));
      // An earlier definition may have put days into the season before.
      years.forEach(year -> unsketched.add(year - 1));
    }
    Map<Integer, SeasonRecords> read = new HashMap<>();
    while (!unsketched.isEmpty()) {
      if (!read.isEmpty() && !goOn.getAsBoolean()) {
        return false;
      }
      int year = Objects.requireNonNull(unsketched.pollFirst());
      sketches.put(year, SeasonSketch.of(read.computeIfAbsent(year, this::read)));
      unrolled.add(year);
    }
    List<Finding> found = findings == null || !read.isEmpty() ? findAgain() : findings;
    while (!unrolled.isEmpty()) {
      int year = Objects.requireNonNull(unrolled.pollFirst());
      out.accept(usable(read.computeIfAbsent(year, this::read), found));
      if (!goOn.getAsBoolean()) {
        break;
      }
    }
    return unrolled.isEmpty();
  }

  private List<Finding> findAgain() {
    List<Finding> now = find();
    if (findings != null && !setAside(findings).equals(setAside(now))) {
      Stream.concat(findings.stream(), now.stream()).forEach(one -> unrolled.addAll(one.seasons()));
    }
    findings = now;
    return now;
  }

  public boolean isUpToDate() {
    return findings != null && unsketched.isEmpty() && unrolled.isEmpty();
  }

  /** Changes when other records are kept from the models, or the fishery retires; 0 if none are. */
  public int setAsideDigest() {
    return setAside(Objects.requireNonNull(findings)).stream()
            .mapToInt(doubt -> (doubt.getId() + doubt.getMessage()).hashCode())
            .sum()
        + (isRetired() ? 1 : 0);
  }

  /** What the last roll-up left in doubt, gravest first. */
  public List<Doubt> doubts() {
    return allDoubts().limit(MOST_DOUBTS).toList();
  }

  public Stream<Doubt> allDoubts() {
    return Objects.requireNonNull(findings).stream().map(Finding::doubt);
  }

  /** The districts, rivers and test-fishing stations that have daily reports. */
  public SortedSet<String> places() {
    return sketches.values().stream()
        .flatMap(season -> season.places().values().stream())
        .map(Counts::place)
        .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
  }

  private SeasonRecords read(int year) {
    return SeasonRecords.read(ledger, definition, renames, year);
  }

  private SeasonRollup usable(SeasonRecords records, List<Finding> found) {
    SeasonRecords kept = isRetired() ? records.without(any -> true) : records;
    for (Finding finding : found) {
      kept = finding.seasons().contains(records.year()) ? kept.without(finding.records()) : kept;
    }
    return SeasonRollup.of(kept, definition);
  }

  private static List<Doubt> setAside(List<Finding> findings) {
    return findings.stream().map(Finding::doubt).filter(Doubt::getSetAside).toList();
  }

  private List<Finding> find() {
    if (isRetired()) {
      String message =
          say(
              "The fishery \"%s\" is retired, so the records sent to it since are unused. Bring it back, or undo them.",
              definition.getId());
      boolean sentSince =
          sketches.values().stream()
              .anyMatch(season -> season.lastReceivedMs() > retiredAtMs.getAsLong());
      return sentSince
          ? List.of(Finding.of("waiting", "fishery " + definition.getId(), "", message))
          : List.of();
    }
    List<Finding> all = new ArrayList<>(names.findings(sketches.values()));
    all.addAll(SizeRules.findings(definition, sketches));
    all.addAll(DateRules.findings(definition, sketches));
    if (replaced != null) {
      OverwriteRules.ofDefinition(definition, replaced).ifPresent(all::add);
    }
    sketches.descendingMap().values().forEach(season -> all.addAll(season.findings()));
    all.sort(Comparator.comparing(finding -> !finding.doubt().getSetAside()));
    // One doubt speaks for a subject, so that one confirmation settles it.
    Set<String> subjects = new HashSet<>();
    all.removeIf(finding -> !subjects.add(finding.doubt().getSubject()));
    all.removeIf(finding -> settings.contains(InputNames.CONFIRMED + finding.doubt().getId()));
    return all;
  }
}
