package org.runcast.ingest.layout;

import java.util.List;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Words;

/** The words by which columns that hold no values, and the labels in them, are understood. */
public final class Terms {
  private static final String REMARKS = "comment comments note notes remark remarks";
  private static final String MEASURES =
      "error se sd cv var variance ci lci uci min max percent pct proportion prop weight lb lbs pounds kg"
          + " tonnes effort anomaly timing goal rate ratio eggs";

  /** These are measures alone, but may qualify a value: "Temperature at depth". */
  private static final String CONDITIONS =
      "hours hrs minutes permits boats vessels deliveries sets anglers crew height depth level gauge gage"
          + " visibility turbidity secchi clarity salinity rain rainfall precipitation wind cloud weather"
          + " observers moon latitude longitude lat lon week statweek sampled measured tagged";

  private static final String CODES = "id code flag qc quality";
  private static final String CLASSES =
      "type method status direction dir stage lifestage category class run race origin disposition"
          + " fate mark clip species source version";
  private static final String GROUPS =
      "gear mesh sex gender subdistrict statarea bank ladder processor buyer";
  private static final String STINTS =
      "period opening opener set haul drift tow tide hour hr time shift vessel boat permit delivery tender ticket";
  private static final String PART_NAMES =
      "male males m female females f unknown unsexed left right bank northbank southbank eastbank westbank ladder am pm night"
          + " drift set driftnet setnet gillnet seine troll wild hatchery natural clipped unclipped"
          + " marked unmarked large small grilse nearshore offshore adclipped nor hor";
  private static final String RUN_NAMES = "spring summer fall autumn winter early late";
  private static final String UP = "up upstream upriver";
  private static final String DOWN = "down downstream downriver fallback fallbacks";
  private static final String NOT_THE_RUN =
      "kelt kelts carcass carcasses released discarded discards mortality mortalities mort morts dead"
          + " smolt smolts fry juvenile juveniles outmigrant outmigrants recapture recaptures redd redds";
  private static final String JACKS = " jack jacks";
  private static final String SITES = "weir sonar tower ladder dam fishway counter";
  private static final String METHODS =
      "raw expanded adjusted corrected observed actual official preliminary revised interpolated missed"
          + " projected expected video visual aerial live net gross other previous last year historical low high point median";
  private static final String FISHING =
      "permits deliveries boats vessels anglers pounds lbs gear fished";
  private static final String WATERS = "river creek cr lake bay inlet cove district fork brook";

  private Terms() {}

  private static boolean has(String text, String terms) {
    return new Phrase(text).take(terms);
  }

  /** Whether the words that a header has left over are all among these terms. */
  private static boolean only(Heading heading, String... terms) {
    Phrase rest = new Phrase(String.join(" ", besideYears(heading)));
    return rest.take(String.join(" ", terms)) && rest.rest().isEmpty();
  }

  private static List<String> besideYears(Heading heading) {
    return heading.rest().stream()
        .filter(word -> heading.species().isEmpty() || !Across.isYear(word))
        .toList();
  }

  static boolean isRemarks(Heading heading) {
    return has(heading.text(), REMARKS);
  }

  /** Whether it heads figures about a count (its error, its weight, the water) and not fish. */
  static boolean isMeasure(Heading heading) {
    String rest = String.join(" ", heading.rest());
    return heading.text().contains("%")
        || has(rest, MEASURES)
        || rest.matches("(\\d+ )?(lower|upper)( (\\d+|bound|limit|cl))*")
        || (heading.kind() == null && has(rest, CONDITIONS) && !has(rest, WATERS));
  }

  /** Whether it heads labels, even where they are written as numbers. */
  static boolean isCodes(Heading heading) {
    return heading.text().equals("#")
        || has(String.join(" ", heading.rest()), CODES + " type method " + REMARKS)
        || (heading.kind() == null && !isPart(heading) && only(heading, CLASSES, GROUPS, STINTS))
        || heading.text().matches("(?i)(set|drift|haul|period)[ _.]?(no|num|number|#)\\.?");
  }

  /** Whether its cells name sorts of records, which need not add up. */
  static boolean isClasses(Heading heading) {
    return has(heading.text(), CLASSES);
  }

  /** Whether its cells name groups of fish that add up, such as gears. */
  static boolean isGroups(Heading heading) {
    return has(heading.text(), GROUPS);
  }

  /** Whether its cells name stints of fishing or counting, such as periods. */
  static boolean isStints(Heading heading) {
    return has(heading.text(), STINTS) && !isClasses(heading);
  }

  /** Whether its cells say what the values measure, so that a table may have only one of them. */
  static boolean isMeaning(Heading heading) {
    return Words.key(heading.text())
        .matches(
            "units?|param(eter)?|datatype|characteristicname|(length|len)(measure(ment)?)?(type|kind|method|code)(id|code)?");
  }

  /** Whether it heads one part of a count: "Males", "Left bank", "06:00". */
  static boolean isPart(Heading heading) {
    return only(heading, PART_NAMES)
        || heading
            .text()
            .matches(
                "(?i)[mf]|\\d\\d?:\\d\\d.*|(h|hr|hour|period)[ _]?\\d+|(ladder|fishway|chute|gate|camera|stratum)[ _]?(\\d+|[a-f])");
  }

  /** Whether it heads the fish of a species, and not a place such as King Cove. */
  static boolean isOfSpecies(Heading heading) {
    return !heading.species().isEmpty()
        && (besideYears(heading).isEmpty()
            || only(
                heading,
                PART_NAMES,
                RUN_NAMES,
                UP,
                DOWN,
                NOT_THE_RUN,
                JACKS,
                "net observed missed interpolated expanded"));
  }

  /** Whether it may be a place's name: it has a word that means nothing else. */
  static boolean mayBePlace(Heading heading) {
    return (!besideYears(heading).isEmpty() || heading.text().matches("Red|Silver|King Salmon"))
        && !only(heading, PART_NAMES, RUN_NAMES, UP, DOWN, NOT_THE_RUN, SITES, METHODS)
        && !(heading.mean() && !namesWater(heading.text()));
  }

  /** Whether it is also written as places are: "Wood", "Naknek-Kvichak", "St. Mary's". */
  static boolean isProperName(Heading heading) {
    return mayBePlace(heading) && heading.text().matches("(\\p{Lu}[\\p{Ll}.'’]+[ /-]?)+");
  }

  /** Whether it heads fish that were worked out where none could be counted. */
  static boolean isFilledIn(Heading heading) {
    Phrase words = new Phrase(heading.text());
    Species.take(words);
    return String.join("", words.rest())
        .matches("(interpolated|estimated|est|missed|infilled){1,2}(passage|count|fish)?");
  }

  /** Whether it heads what was expected, or is usual, and not what was counted. */
  static boolean isComparison(Heading heading) {
    return has(
            heading.text(),
            "projected anticipated expected predicted lastyear previousyear prioryear")
        || (heading.mean() && has(heading.text(), "yr year historical historic"));
  }

  /**
   * Whether a title mentions its kind in passing: "Index weir", "Counts may be low at high flow".
   */
  static boolean isAside(Heading title) {
    return has(title.text(), "not may when if because")
        || (title.kind() == Kind.TEST_FISHERY
            && has(title.text(), SITES)
            && !has(title.text(), "test"));
  }

  /** A place's name without the words that files add to it. */
  static String bareName(String text) {
    Phrase words = new Phrase(text.replaceAll("(19|20)\\d\\d", " "));
    words.take(SITES + " river creek district daily count counts escapement catch");
    return String.join("", words.rest());
  }

  static boolean saysFish(Heading heading) {
    return heading.kind() == null
        && (isOfSpecies(heading) || has(heading.text(), "count counts fish passed"));
  }

  /** Beside a temperature, "N" and "Mean" are likelier of the readings than of fish. */
  static boolean mayDescribeReadings(Heading heading) {
    return heading.mean() || Words.key(heading.text()).matches("n|value");
  }

  /** Landings are the catch, or beside it the number of deliveries. */
  static boolean isLandings(Heading heading) {
    return heading.species().isEmpty() && has(heading.text(), "landings");
  }

  static boolean speaksOfPassage(Heading heading) {
    return has(heading.text(), SITES + " passed broodstock");
  }

  static boolean isExpanded(Heading heading) {
    return only(heading, "expanded");
  }

  static boolean speaksOfFishing(String text) {
    return has(text, FISHING);
  }

  /** Whether its dates describe a season, and are not the days of counts. */
  static boolean isMilestone(Heading heading) {
    return has(heading.text(), "start end peak first last median midpoint");
  }

  static boolean namesWater(String text) {
    return has(text, WATERS);
  }

  static boolean namesCountingSite(String text) {
    return has(text, SITES);
  }

  static boolean isUpstream(Heading heading) {
    return only(heading, UP);
  }

  static boolean isDownstream(Heading heading) {
    return only(heading, DOWN);
  }

  static boolean isNet(Heading heading) {
    return heading.rest().contains("net") && only(heading, "net", UP);
  }

  /** Whether it heads fish that are counted, but are no part of the run. */
  static boolean isBesideTheRun(Heading heading) {
    return has(Shorthand.spelledOut(heading.text()), NOT_THE_RUN + JACKS)
        && only(heading, NOT_THE_RUN, JACKS, PART_NAMES, RUN_NAMES, UP, DOWN);
  }

  /** What a label says of its row's fish. */
  public enum Sense {
    DOWNSTREAM,
    BESIDE_THE_RUN,
    TOTAL,
    NONE
  }

  public static Sense sense(String header, String label) {
    if (has(header, "direction dir") && label.matches("(?i)d|dn|ds|-1?")) {
      return Sense.DOWNSTREAM;
    } else if (label.isEmpty() || Character.isDigit(label.charAt(0))) {
      return Sense.NONE;
    }
    Heading words = Heading.of(label);
    String others = "migration migrant migrants moving bound";
    if (has(label, NOT_THE_RUN) && only(words, NOT_THE_RUN, DOWN, others)) {
      return Sense.BESIDE_THE_RUN;
    } else if (has(label, DOWN) && only(words, DOWN, others)) {
      return Sense.DOWNSTREAM;
    }
    boolean total =
        label.matches(
            "(?i)((grand|daily|sub) ?)?totals?|(all|both)( \\w+s| gear)?|(\\w+ )?combined|sum");
    return total ? Sense.TOTAL : Sense.NONE;
  }
}
