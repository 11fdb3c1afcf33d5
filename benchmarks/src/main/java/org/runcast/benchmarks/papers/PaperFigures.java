package org.runcast.benchmarks.papers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The page that sets each paper's figures beside Runcast's. */
public final class PaperFigures {
  private static final String INTRODUCTION =
      """
      # The papers' figures beside Runcast's

      `benchmarks/run paper-figures [DATA]` writes this page; do not edit it. `DATA` is the folder of real records
      (default `../shared/data`). Every run has seed 1, so the figures are the same on any machine.

      A row agrees when Runcast's value is within the stated allowance. For a risk or a mean of replicates that is
      three standard errors of the difference; elsewhere it is a judgement of what a reader would call the same. A row marked
      † was used to choose a value that the paper does not print, so its agreement confirms nothing.
      """;

  /** Told how each paper fared, as it finishes. */
  public interface Tally {
    void figure(String measure, String unit, double value);
  }

  private PaperFigures() {}

  public static String page(Path data, Tally tally) throws IOException {
    if (!Files.isDirectory(data)) {
      throw new NoSuchFileException(data.toString(), null, "name the folder of real data");
    }
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Paper paper : papers()) {
      Sheet sheet = new Sheet();
      paper.compare(sheet, data);
      page.append("\n## ").append(paper.title()).append('\n').append(sheet.markdown());
      tally.figure(paper.title(), "of " + sheet.rows() + " agree", sheet.agreeing());
    }
    return page.toString();
  }

  private static List<Paper> papers() {
    List<Paper> papers = new ArrayList<>();
    papers.add(new SizeFigures());
    papers.add(new CroakerFigures());
    papers.add(new FraserFigures());
    papers.add(new PhenologyFigures());
    papers.add(new CalanusFigures());
    papers.add(new DistributionFigures());
    return papers;
  }
}
