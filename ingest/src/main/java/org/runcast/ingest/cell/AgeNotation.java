package org.runcast.ingest.cell;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to write the age at which fish return. */
public enum AgeNotation {
  /** Winters in fresh water, then at sea: 1.3 or 13. */
  EUROPEAN,
  /** The total age, then the year of life in which the fish went to sea: 5₂ or 52. */
  GILBERT_RICH,
  TOTAL;

  private static final String AGE = "\\d(?:(?:[.,_-]| ?sub ?|\\()?\\d\\)?|[₁-₉])?";
  private static final Pattern IN_TEXT =
      Pattern.compile(
          "(?i)(?:^(?:[anrx]|rec|ret|recruits|returns?)?[ _.]?(?="
              + AGE
              + "$)"
              + "|(?<![a-z])age(?:[ _.-]?class)?[ _.-]?|^(?=\\d[ _-]?(?:y|ocean|salt|sw)))("
              + AGE
              + ")(?!\\d)");
  private static final Pattern AT_SEA = Pattern.compile("(?i)ocean|salt|marine|\\bsea\\b|\\d ?sw");
  private static final Pattern PARTS =
      Pattern.compile("(\\d)(?:[.,_-]| ?sub ?|\\()?([\\d₁-₉])\\)?");
  private static final Pattern WHOLE = Pattern.compile("(1?\\d)(?:[.,]0)?");
  private static final String PLAIN = "\\d[.,_-]?\\d";

  /**
   * The age that a header or cell names, still in its own notation; empty if none. An ocean age
   * alone is given as x.3.
   */
  public static String named(String text) {
    // A spreadsheet's number format may write 1.2 as 1.200 or 1.2E+00.
    Matcher age = IN_TEXT.matcher(text.replaceFirst("^(\\d[.,]\\d)0*(?:[eE]\\+?0+)?$", "$1"));
    if (age.find()) {
      return (age.group(1).length() == 1 && AT_SEA.matcher(text).find() ? "x." : "")
          + age.group(1).toLowerCase(Locale.ROOT);
    }
    Phrase phrase = new Phrase(text);
    boolean jack = phrase.take("jack jacks");
    if (jack == phrase.take("adult adults") || phrase.take("creek river")) {
      return text.matches("[xX]\\.\\d") ? "x" + text.substring(1) : "";
    }
    return jack ? "jack" : "adult";
  }

  /** The notations that can explain all of a table's ages, the likelier first. */
  public static List<AgeNotation> fitting(Collection<String> ages) {
    List<String> plain = ages.stream().filter(age -> age.matches(PLAIN)).toList();
    boolean marked = plain.stream().anyMatch(age -> age.matches("\\d[.,]\\d"));
    if (plain.stream().allMatch(age -> age.matches("[2-9][.,]0"))) {
      return List.of(TOTAL);
    } else if (ages.stream().anyMatch(age -> age.matches("\\d"))
        && plain.stream().allMatch(age -> age.matches("1\\d|\\d[.,]\\d"))) {
      // A spreadsheet cuts the European 03 to 3.
      return marked || plain.contains("10") ? List.of(TOTAL) : List.of(EUROPEAN, TOTAL);
    } else if (plain.stream().anyMatch(age -> GILBERT_RICH.read(age).isEmpty())) {
      return List.of(EUROPEAN);
    }
    // No salmon spends five winters in fresh water, and few spend four.
    char most = plain.stream().map(age -> age.charAt(0)).max(Character::compare).orElseThrow();
    if (most >= (marked ? '5' : '4')) {
      return List.of(GILBERT_RICH);
    }
    return marked && most < '4' ? List.of(EUROPEAN) : List.of(GILBERT_RICH, EUROPEAN);
  }

  /** The age as events hold it: 1.3, 4, jack or adult. Empty if the text is no age. */
  public String read(String age) {
    Matcher whole = WHOLE.matcher(age);
    Matcher parts = PARTS.matcher(age);
    if (age.equals("jack") || age.equals("adult")) {
      return age;
    } else if (whole.matches()
        && (age.length() == 1 || (this == TOTAL && !age.matches("[01][.,]0")))) {
      return this == EUROPEAN ? "0." + age : whole.group(1);
    } else if (!parts.matches()) {
      return "";
    }
    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(Normalizer.normalize(parts.group(2), Normalizer.Form.NFKC));
    if (this != GILBERT_RICH && age.matches(PLAIN)) {
      return first + "." + second;
    }
    return second < 1 || second > first || first < 2 ? "" : (second - 1) + "." + (first - second);
  }

  /** Years from brood to return for an age as events hold it; -1 if it does not say. */
  public static int years(String age) {
    return age.matches("\\d\\.\\d")
        ? Character.digit(age.charAt(0), 10) + Character.digit(age.charAt(2), 10) + 1
        : Numeral.of(age).whole();
  }
}
