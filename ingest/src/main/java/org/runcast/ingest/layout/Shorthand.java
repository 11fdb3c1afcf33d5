package org.runcast.ingest.layout;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Spells out the codes and abbreviations that agencies put in headers. */
final class Shorthand {

  private static final List<Map.Entry<Pattern, String>> SPELLINGS =
      List.of(
          spelling("[(（][^()（）]*S/N[^()（）]*[)）]", " "), // A logger's serial numbers.
          spelling("(?i)(?<![a-z])(net|set|mesh|day)[ _.]?length", "effort"),
          spelling("^(\\d\\w+):[A-Z\\d]{3,4}:", "$1 "), // DART: 2022:BON:Sock
          spelling("^L[Gg] ", "large "),
          spelling("^J[Kk] (?=[A-Z])", "jacks "),
          spelling("(?i)^(temp|temperature|length|sst)(c|f|mm|cm)$", "$1 $2"),
          spelling(
              "(?i)^(sockeye|chinook|king|coho|pink|chum|steelhead|daily|cum)(counts?|daily|cum|total)$",
              "$1 $2"),
          spelling("(?i)^t[_.]?(mean|avg|min|max)", "temperature $1"),
          spelling("(?i)[ _(\\[]in\\.?[)\\]]?$", " inches"),
          spelling("^LB(?![A-Za-z])", "left bank "),
          spelling("^RB(?![A-Za-z])", "right bank "),
          usgs("00060(_00003)?", "discharge cfs"),
          usgs("00010(_00003)?", "temperature celsius"),
          usgs("00010_00001", "max temperature celsius"),
          usgs("00010_00002", "min temperature celsius"),
          dfo("S[Kk]", "sockeye"),
          dfo("C[NnKk]", "chinook"),
          dfo("C[Oo]", "coho"),
          dfo("P[Kk]", "pink"),
          dfo("C[Mm]", "chum"),
          dfo("S[Tt]", "steelhead"));

  private Shorthand() {}

  private static Map.Entry<Pattern, String> spelling(String pattern, String words) {
    return Map.entry(Pattern.compile(pattern), words);
  }

  /** A series' number, its parameter and statistic, and in RDB files the column's width. */
  private static Map.Entry<Pattern, String> usgs(String code, String words) {
    return spelling("^(X|\\d+)_" + code + "( \\d+n)?$", words);
  }

  /** Two letters name a species only where they stand alone: St Paul is a place. */
  private static Map.Entry<Pattern, String> dfo(String code, String species) {
    return spelling(
        "(?<=^|^large |^jacks )" + code + "(?=(?i)([ _.](adults?|jacks?|total|daily|cum\\w*))?$)",
        species);
  }

  static String spelledOut(String text) {
    String words = text;
    for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
      words = spelling.getKey().matcher(words).replaceFirst(spelling.getValue());
    }
    return words;
  }
}
