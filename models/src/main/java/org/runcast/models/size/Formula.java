package org.runcast.models.size;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;

/** One regression of Woodard (2023), Table 1.1. */
record Formula(String name, List<Term> terms) implements RunMethod {
  private static final List<String> TABLE =
      List.of(
          "S", "SR", "SRP", "SRO", "SRTP", "SRTO", "SRT", "SRWP", "SRWO", "SRW", "RTWP", "RTWO",
          "R");

  /** All 23: models 1 to 10 for each ocean age, then the three without a length. */
  static final List<Formula> ALL = table();

  @Override
  public Role role() {
    return Role.DETAIL;
  }

  @Override
  public List<Need> needs() {
    return terms.stream().flatMap(term -> term.needs().stream()).toList();
  }

  @Override
  public Trained train(PastSeasons earlier) {
    SizeRegression fit =
        new SizeRegression(
            this,
            earlier.withRuns().stream()
                .map(
                    past ->
                        new SizeRegression.Row(
                            Term.valuesOf(terms, past.data(), earlier), past.run()))
                .toList());
    return (known, day) -> fit.forecast(Term.valuesOf(terms, known, earlier));
  }

  /** This formula's terms out of {@link Term#valuesOf}. */
  double[] pick(double[] values) {
    double[] picked = new double[terms.size()];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[terms.get(i).ordinal()];
    }
    return picked;
  }

  /** The first of its terms that has no value. */
  @Nullable Term missing(double[] values) {
    for (Term term : terms) {
      if (Double.isNaN(values[term.ordinal()])) {
        return term;
      }
    }
    return null;
  }

  private static List<Formula> table() {
    List<Formula> all = new ArrayList<>();
    for (int i = 0; i < TABLE.size(); i++) {
      String name = "size-" + (i + 1);
      String letters = TABLE.get(i);
      if (letters.startsWith("S")) {
        all.add(parse(name + "-age2", letters, Term.LENGTH_AGE2));
        all.add(parse(name + "-age3", letters, Term.LENGTH_AGE3));
      } else {
        all.add(parse(name, letters, Term.LENGTH_AGE2));
      }
    }
    return List.copyOf(all);
  }

  private static Formula parse(String name, String letters, Term length) {
    return new Formula(name, letters.chars().mapToObj(letter -> term(letter, length)).toList());
  }

  private static Term term(int letter, Term length) {
    return switch (letter) {
      case 'R' -> Term.PREVIOUS_RUN;
      case 'T' -> Term.SUMMER_TEMPERATURE;
      case 'W' -> Term.WINTER_TEMPERATURE;
      case 'P' -> Term.PINK_SALMON;
      case 'O' -> Term.ODD_YEAR;
      default -> length;
    };
  }
}
