package org.runcast.fishery.doubts;

import static org.runcast.fishery.alerts.Words.say;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.runcast.app.state.Measure;
import org.runcast.events.District;
import org.runcast.events.FisheryDefinition;
import org.runcast.fishery.ledger.Renames;

/** Doubts that two names are one place. */
final class NameRules {
  private static final String RULE = "name";
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Set<String> KINDS_OF_PLACE =
      Set.of(
          "the",
          "river",
          "riv",
          "r",
          "creek",
          "cr",
          "ck",
          "weir",
          "tower",
          "sonar",
          "dam",
          "district",
          "station",
          "riviere",
          "rio");
  private static final int SHORTEST_MISSPELT_WORD = 4;
  private static final int LEAST_DAYS_OF_A_COPY = 5;

  /** One name through all seasons. */
  private static final class Place {
    final String name;
    final Measure measure;
    final NavigableMap<Integer, Counts> seasons = new TreeMap<>();
    boolean defined;

    Place(String name, Measure measure) {
      this.name = name;
      this.measure = measure;
    }

    int days() {
      return seasons.values().stream().mapToInt(Counts::size).sum();
    }

    long sinceMs() {
      return seasons.values().stream().mapToLong(Counts::firstReceivedMs).min().orElse(0);
    }
  }

  /** The name that is more likely the right one comes first. */
  private static final Comparator<Place> ESTABLISHED =
      Comparator.comparing((Place place) -> !place.defined)
          .thenComparingInt(place -> -place.days())
          .thenComparingLong(Place::sinceMs);

  private final FisheryDefinition definition;
  private final Map<String, List<String>> wordsOfName = new HashMap<>();

  NameRules(FisheryDefinition definition) {
    this.definition = definition;
  }

  List<Finding> findings(Collection<SeasonSketch> seasons) {
    List<Place> places = new ArrayList<>(places(seasons));
    places.sort(ESTABLISHED);
    List<Finding> findings = new ArrayList<>();
    for (int i = 1; i < places.size(); i++) {
      Place doubted = places.get(i);
      places.subList(0, doubted.defined ? 0 : i).stream()
          .filter(other -> other.measure == doubted.measure)
          .filter(other -> areAlike(other.name, doubted.name) || isCopy(doubted, other))
          .findFirst()
          .ifPresent(other -> findings.add(finding(doubted, other)));
    }
    return findings;
  }

  private Collection<Place> places(Collection<SeasonSketch> seasons) {
    Map<String, Place> places = new TreeMap<>();
    BiConsumer<Measure, String> define =
        (measure, name) ->
            places.computeIfAbsent(Counts.keyOf(measure, name), key -> new Place(name, measure))
                    .defined =
                true;
    definition.getGoals().forEach(goal -> define.accept(Measure.ESCAPEMENT, goal.getRiver()));
    for (District district : definition.getDistricts()) {
      define.accept(Measure.CATCH, district.getName());
      district.getRivers().forEach(river -> define.accept(Measure.ESCAPEMENT, river));
    }
    for (SeasonSketch season : seasons) {
      for (Counts counts : season.places().values()) {
        places
            .computeIfAbsent(counts.key(), key -> new Place(counts.place(), counts.measure()))
            .seasons
            .put(season.year(), counts);
      }
    }
    return places.values();
  }

  private Finding finding(Place doubted, Place other) {
    int repeated = 0;
    int withFish = 0;
    for (Map.Entry<Integer, Counts> season : doubted.seasons.entrySet()) {
      Counts counts = season.getValue();
      Counts original = other.seasons.get(season.getKey());
      for (int i = 0; original != null && i < counts.size(); i++) {
        if (counts.value(i) != 0 && !Double.isNaN(original.on(counts.day(i)))) {
          withFish++;
          repeated += counts.value(i) == original.on(counts.day(i)) ? 1 : 0;
        }
      }
    }
    boolean twice = repeated > 0 && 2 * repeated >= withFish;
    String message =
        say(
            "\"%s\" may be another name for \"%s\"%s. If so, merge them.",
            doubted.name,
            other.name,
            twice
                ? say(": it repeats its values on %,d %s", repeated, repeated == 1 ? "day" : "days")
                : ", but counts as a place of its own");
    Finding finding =
        Finding.of(RULE, Phrases.source(doubted.measure, doubted.name), other.name, message);
    finding.doubt().setNames(List.of(doubted.name, other.name));
    if (!twice || !areAlike(doubted.name, other.name)) {
      return finding;
    }
    String key = Counts.keyOf(doubted.measure, doubted.name);
    return finding.settingAside(
        doubted.seasons.keySet(),
        record ->
            Counts.keyOf(record).equals(key)
                && other.seasons.values().stream()
                    .anyMatch(counts -> !Double.isNaN(counts.on(record.getEpochDay()))));
  }

  /** Whether the latest season of one place has the very values of another's. */
  private static boolean isCopy(Place doubted, Place other) {
    Counts counts = doubted.seasons.lastEntry().getValue();
    Counts original = other.seasons.get(doubted.seasons.lastKey());
    return original != null
        && original.total() == counts.total()
        && IntStream.range(0, counts.size())
            .allMatch(i -> counts.value(i) == original.on(counts.day(i)))
        && IntStream.range(0, counts.size()).mapToDouble(counts::value).distinct().count()
            >= LEAST_DAYS_OF_A_COPY;
  }

  /** The same but for accents, punctuation and words such as "river", or for one slip of a key. */
  private boolean areAlike(String one, String other) {
    List<String> a = wordsOfName.computeIfAbsent(one, NameRules::words);
    List<String> b = wordsOfName.computeIfAbsent(other, NameRules::words);
    if (a.size() != b.size()) {
      return String.join("", a).equals(String.join("", b));
    }
    int slips = 0;
    for (int i = 0; i < a.size(); i++) {
      if (!a.get(i).equals(b.get(i)) && (++slips > 1 || !isOneSlip(a.get(i), b.get(i)))) {
        return false;
      }
    }
    return true;
  }

  private static List<String> words(String name) {
    String bare =
        ACCENTS
            .matcher(Normalizer.normalize(Renames.key(name), Normalizer.Form.NFKD))
            .replaceAll("");
    List<String> words =
        BREAKS
            .splitAsStream(bare)
            .filter(word -> !word.isEmpty() && !KINDS_OF_PLACE.contains(word))
            .toList();
    return words.isEmpty() ? List.of(bare) : words;
  }

  /** One letter added, changed, or swapped with the next. A number tells places apart. */
  private static boolean isOneSlip(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    if (Math.max(a.length(), b.length()) < SHORTEST_MISSPELT_WORD) {
      return false;
    }
    int start = 0;
    while (start < shorter && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    String x = a.substring(start, a.length() - end);
    String y = b.substring(start, b.length() - end);
    boolean swapped =
        x.length() == 2
            && y.length() == 2
            && x.charAt(0) == y.charAt(1)
            && x.charAt(1) == y.charAt(0);
    return (swapped || (x.length() <= 1 && y.length() <= 1))
        && (x + y).chars().noneMatch(Character::isDigit);
  }
}
