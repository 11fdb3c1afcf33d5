package org.runcast.ingest.cell;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Text, freed of the differences that people do not see or mean. */
public final class Words {
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\x{200B}\\x{200E}\\x{200F}\\x{2060}\\x{FEFF}\\x{AD}\\x{1A}]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern BREAKS =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern FULL_WIDTH = Pattern.compile("[，-：Ａ-Ｚａ-ｚ]+");
  private static final String FORMULA_STARTS = "=+-@'＝＋－＠";
  private static final Set<String> MISSING =
      Set.of(
          "",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "null",
          "none",
          "nd",
          "n.d.",
          "no data",
          "n/c",
          "no count",
          "missing",
          "mm",
          "-",
          "--",
          "---",
          "–",
          "—",
          ".",
          "?",
          "\\n",
          "<na>",
          "#n/a",
          "#num!",
          "#div/0!",
          "#value!",
          "#null!",
          "#nv",
          "#zahl!",
          "#nombre!");

  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** Users' text, short and without control characters that a terminal would obey. */
  public static String quotable(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return start.replaceAll("\\p{Cc}", "?");
  }

  /** As in "1 value" and "2,000 values". */
  public static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A cell without padding, invisible characters or a spreadsheet's marks for literal text. */
  public static String clean(String cell) {
    String text = cell;
    if (!isTidyAscii(text)) {
      text = INVISIBLE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("");
      text = SPACES.matcher(text).replaceAll(" ").strip();
      text =
          FULL_WIDTH
              .matcher(text)
              .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    }
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.length() > 1 && text.charAt(0) == '\'' ? text.substring(1) : text;
  }

  /** Text that a spreadsheet will not run as a formula, and that {@link #clean} restores. */
  public static String guard(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static boolean isTidyAscii(String text) {
    char previous = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
        return false;
      }
      previous = c;
    }
    return previous != ' ' || text.isEmpty();
  }

  /** Whether a cell is one of the ways to write "no value". */
  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(0)) && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** Lower-case words without accents: {@code meanLength_mm} gives mean, length, mm. */
  public static List<String> split(String text) {
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return Arrays.stream(BREAKS.split(plain))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** What two spellings of a name have in common. */
  public static String key(String text) {
    return String.join("", split(text));
  }

  /** A name as a fishery's id; empty if it has no Latin letter or digit. */
  public static String slug(String name) {
    String slug =
        ACCENTS
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9._-]+", "-")
            .replaceAll("^[._-]+|-+$", "");
    return slug.substring(0, Math.min(slug.length(), 64));
  }
}
