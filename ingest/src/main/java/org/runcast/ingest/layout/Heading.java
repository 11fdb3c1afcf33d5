package org.runcast.ingest.layout;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.LengthKind;
import org.runcast.ingest.cell.AgeNotation;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.cell.Zones;

/**
 * What the words of a header, a title or a file's name say.
 *
 * @param role set if the whole header names a role
 * @param toDate whether values run from the start of the season
 * @param amount whether it says "count", "number" or the like
 * @param species empty if it names none
 * @param oceanAge -1 if it names none
 * @param rest the words that meant nothing here, such as a river's name
 */
public record Heading(
    String text,
    @Nullable Role role,
    @Nullable Kind kind,
    @Nullable Unit unit,
    boolean toDate,
    boolean mean,
    boolean amount,
    LengthKind lengthKind,
    String species,
    int oceanAge,
    List<String> rest) {

  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
  private static final Pattern AGE =
      Pattern.compile("(?i)(?<![a-z])(?:ocean[ _-]?)?age[ _.-]?(?:\\d?[.,])?(\\d)(?!\\d)");
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "(?i)(?:(?<![a-z])x|[×*]) ?1[,. ]?000(?!\\d|[,.]\\d)|[(\\[](?:in )?(?:1[,. ]?)?000(?:"
              + " fish)?[)\\]]|(?<!\\d)['’]000|_1?000$");

  /** "5 million" is a figure and "Table F" a label; neither is the values' unit. */
  private static final Pattern NOT_UNITS =
      Pattern.compile(
          "(?i)\\d ?(?:million|thousand)\\b|\\b(?:appendix|table|figure|station|site) [cf]\\b");

  private static final String FILLER =
      "daily day total totals of in the at fish salmon adult adults final annual est estimate estimated"
          + " sea surface water deg degree degrees monthly size";
  private static final String AMOUNTS =
      "count counts counted passed number numbers num no n abundance value amount quantity qty recruits";

  public static Heading of(String text) {
    Matcher age = AGE.matcher(Shorthand.spelledOut(text));
    int oceanAge = age.find() ? Integer.parseInt(age.group(1)) : -1;
    String spaced = THOUSANDS.matcher(age.replaceAll(" ")).replaceAll(" thousands ");
    Phrase phrase = new Phrase(NOT_UNITS.matcher(spaced).replaceAll(" "));
    LengthKind lengthKind = lengthKind(text);
    phrase.take("mideyetofork mideyefork mideyetotailfork mideye snouttofork fork");
    boolean toDate =
        phrase.take(
            "todate cumulative cumul cumm cum cumsum accum accumulated accumulative running ytd sofar seasontotal");
    boolean mean = phrase.take("mean average avg");
    Kind kind =
        Arrays.stream(Kind.values()).filter(k -> phrase.take(k.words())).findFirst().orElse(null);
    Unit unit =
        Arrays.stream(Unit.values())
            .filter(u -> (kind == null || u.measures(kind)) && phrase.take(u.words()))
            .findFirst()
            .orElse(null);
    String species = Species.take(phrase);
    boolean amount = phrase.take(AMOUNTS);
    phrase.take(FILLER);
    List<String> rest =
        species.startsWith(Species.WILD)
            ? Stream.concat(phrase.rest().stream(), Stream.of(Species.WILD)).toList()
            : phrase.rest();
    amount |=
        rest.isEmpty() && new Phrase(text).take("fish total daily estimate adult adults salmon");
    return new Heading(
        text, role(text), kind, unit, toDate, mean, amount, lengthKind, species, oceanAge, rest);
  }

  private static @Nullable Role role(String text) {
    Role whole = Role.byHeader(Words.key(text));
    return whole != null
        ? whole
        : Role.byHeader(
            Words.key(Zones.without(BRACKETS.matcher(text).replaceAll("")))
                .replaceAll("(utc|gmt|local)$", ""));
  }

  /** The kind of length that some words name. */
  public static LengthKind lengthKind(String text) {
    Phrase phrase = new Phrase(text);
    if (phrase.take("hypural poh meh totallength standardlength postorbit postorbital other")) {
      return LengthKind.OTHER;
    } else if (phrase.take("mideye mef metf meft")) {
      return LengthKind.MID_EYE_TO_FORK;
    }
    return phrase.take("fork fl forklength") ? LengthKind.SNOUT_TO_FORK : LengthKind.UNSTATED;
  }

  /** Whether it says what it holds, if only "Weir count". */
  boolean isUnderstood() {
    return kind != null || amount || isBareAmount() || Terms.isOfSpecies(this);
  }

  /** Whether it is understood, and nothing qualifies it. */
  boolean isPlain() {
    return isUnderstood() && rest.isEmpty() && !isTotal();
  }

  boolean isTotal() {
    return new Phrase(text).take("total totals subtotal sum all combined");
  }

  boolean namesAge() {
    return oceanAge >= 0 || !AgeNotation.named(text).isEmpty();
  }

  /** Its role, or a date's for any header with that word, such as "Date of count". */
  @Nullable Role likelyRole() {
    return role == null && rest.contains("date") ? Role.DATE : role;
  }

  /** Whether it heads values without saying of what: "Count", "Sockeye", "Cumulative". */
  boolean isBareAmount() {
    return kind == null
        && rest.isEmpty()
        && (amount || toDate || mean || unit != null || !species.isEmpty() || oceanAge >= 0);
  }

  /** Whether a place's name stands for several places. Mean Creek is a place. */
  public static boolean isSumOfPlaces(String text) {
    Phrase phrase = new Phrase(text);
    return phrase.take("total totals subtotal")
        || (phrase.take("sum average mean avg median") && phrase.rest().isEmpty())
        || (phrase.take("all")
            && phrase.take("districts rivers stations areas sites species stocks")
            && phrase.rest().isEmpty());
  }

  /** Whether the text heads a sum or mean of other rows or columns. */
  public static boolean isSummary(String text) {
    if (text.isEmpty()
        || (Character.isDigit(text.charAt(0))
            && !Character.isLetter(text.charAt(text.length() - 1)))) {
      return false;
    }
    Phrase phrase = new Phrase(text);
    return phrase.take(
            "total totals subtotal sum average mean avg median statweek week weekly todate cumulative goal minimum maximum season")
        || Words.key(text).equals("all");
  }
}
