package org.runcast.ingest.findings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What was assumed, converted or left out while reading one table. Each is said once. */
public final class Notes {
  private static final int MOST_LINES = 5;

  private static final class Cases {
    private final Set<Long> lines = new LinkedHashSet<>();
    private long count;
    private boolean more;
  }

  private final Map<String, Cases> notes = new LinkedHashMap<>();

  private final Set<String> species = new TreeSet<>();

  /** The species that the table's headings or rows name, whether or not they were taken. */
  public Set<String> species() {
    return Collections.unmodifiableSet(species);
  }

  public void sawSpecies(String key) {
    species.add(key);
  }

  public void add(String note) {
    notes.computeIfAbsent(note, key -> new Cases());
  }

  /** Counts one more case of something; the note ends with their number and first lines. */
  public void count(String what, long line) {
    Cases cases = notes.computeIfAbsent(what, key -> new Cases());
    cases.count++;
    if (cases.lines.size() < MOST_LINES) {
      cases.lines.add(line);
    } else if (!cases.more) {
      cases.more = !cases.lines.contains(line);
    }
  }

  public List<String> list() {
    return notes.entrySet().stream().map(note -> text(note.getKey(), note.getValue())).toList();
  }

  private static String text(String what, Cases cases) {
    return cases.count == 0
        ? what
        : String.format(
            Locale.ROOT,
            "%s: %,d (line%s %s%s).",
            what,
            cases.count,
            cases.lines.size() == 1 ? "" : "s",
            cases.lines.stream().map(String::valueOf).collect(Collectors.joining(", ")),
            cases.more ? ", ..." : "");
  }
}
