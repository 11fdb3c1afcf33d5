package org.runcast.models.returns;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An age as a table of returns names it: European (1.3), total (4), or a word such as jack.
 *
 * @param years from the brood year to the return; zero if the name does not say
 * @param younger the name of the same brood's fish that returned a year earlier; may be empty
 */
record Age(String name, int years, String younger) implements Comparable<Age> {
  static final String JACK = "jack";

  private static final Pattern EUROPEAN = Pattern.compile("(\\d)\\.(\\d)");
  private static final Pattern TOTAL = Pattern.compile("(\\d)\\+?");
  private static final Comparator<Age> YOUNGEST_FIRST =
      Comparator.comparing((Age age) -> !age.isJack()).thenComparing(Age::name);

  static Age of(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    Matcher european = EUROPEAN.matcher(name);
    if (european.matches()) {
      int river = Integer.parseInt(european.group(1));
      int ocean = Integer.parseInt(european.group(2));
      return new Age(name, river + ocean + 1, river + "." + (ocean - 1));
    }
    Matcher total = TOTAL.matcher(name);
    if (total.matches()) {
      int years = Integer.parseInt(total.group(1));
      return new Age(name, years, String.valueOf(years - 1));
    }
    return new Age(name, 0, "");
  }

  /** Jacks foretell a run, but are no part of it. */
  boolean isJack() {
    return name.equals(JACK);
  }

  /** True if both are European, both total, or both words. */
  boolean isWrittenLike(Age other) {
    return (years > 0) == (other.years > 0) && name.contains(".") == other.name.contains(".");
  }

  /** Its younger sibling among a stock's ages. The youngest adults' is the jack. */
  Optional<Age> siblingAmong(Collection<Age> ages) {
    Age jack = null;
    boolean youngest = !isJack();
    for (Age other : ages) {
      if (other.name.equals(younger)) {
        return Optional.of(other);
      } else if (other.isJack()) {
        jack = other;
      } else if (other.years > 0 && other.years < years) {
        youngest = false;
      }
    }
    return youngest ? Optional.ofNullable(jack) : Optional.empty();
  }

  @Override
  public int compareTo(Age other) {
    return YOUNGEST_FIRST.compare(this, other);
  }
}
