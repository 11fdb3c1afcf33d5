package org.runcast.ingest.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.runcast.ingest.report.Problem;

/** The problems of one import. All are counted; the first of them are kept. */
public final class Problems {
  static final int MOST_KEPT = 10_000;

  private final List<Problem> kept = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final Set<String> asked = new HashSet<>();
  private long count;
  private boolean blocking;

  /** A problem that leaving out rows cannot cure. */
  public void block(Problem problem) {
    blocking = true;
    count++;
    keep(problem);
  }

  /** A row's problem. If it is a question about the whole file, it is asked once. */
  public void row(Problem problem) {
    if (problem.settledBy() != null) {
      if (asked.add(problem.file() + '\n' + problem.settledBy())) {
        block(problem);
      }
    } else if (count++ < MOST_KEPT) {
      keep(problem);
    }
  }

  private void keep(Problem problem) {
    kept.add(problem);
    if (!files.contains(problem.file())) {
      files.add(problem.file());
    }
  }

  /** Takes over the problems that another reading found. */
  public void addAll(Problems others) {
    others.kept.forEach(this::keep);
    count += others.count;
    blocking |= others.blocking;
  }

  /** By file, then by line. */
  public List<Problem> kept() {
    return kept.stream()
        .sorted(
            Comparator.<Problem>comparingInt(p -> files.indexOf(p.file()))
                .thenComparingLong(Problem::line))
        .toList();
  }

  public long count() {
    return count;
  }

  /** The problems that an answer would settle, in the order in which they were found. */
  public List<Problem> questions() {
    return kept.stream().filter(problem -> problem.question() != null).toList();
  }

  public boolean blocking() {
    return blocking;
  }
}
