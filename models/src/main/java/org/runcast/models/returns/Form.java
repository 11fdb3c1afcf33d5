package org.runcast.models.returns;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.runcast.models.returns.DriftingRegression.Prior;

/** The regressions that forecast the log of one stock's return at one age. */
enum Form {
  /** Recent returns alone. */
  LEVEL("recent returns"),
  /** The younger sibling (Peterman 1982). */
  SIBLING("sibling", Term.SIBLING.with(0.7, 0.25)),
  /** Ricker's curve, whose productivity drifts with the level (Peterman et al. 2000). */
  RICKER("spawners", Term.SPAWNERS.with(0.9, 0.25), Term.CROWDING.with(-0.1, 0.15)),
  /** The returns of the same age one, two and three generations before. */
  CYCLE("cycle", Term.PARENTS.with(0.5, 0.25)),
  /** The sibling says how the brood has fared, and the spawners how large it began. */
  SIBLING_AND_RICKER(
      "sibling and spawners",
      Term.SIBLING.with(0.5, 0.25),
      Term.SPAWNERS.with(0.7, 0.25),
      Term.CROWDING.with(-0.1, 0.15)),
  /** Whichever terms the record has. */
  ALL(
      "all terms",
      Term.SIBLING.with(0.5, 0.25),
      Term.SPAWNERS.with(0.7, 0.25),
      Term.CROWDING.with(-0.1, 0.15),
      Term.PARENTS.with(0.1, 0.2));

  /** What a return may be regressed on. All but the sibling are of the brood year. */
  enum Term {
    /** ln of last year's return of the younger sibling. */
    SIBLING,
    /** ln spawners. */
    SPAWNERS,
    /** Spawners over their recent mean. */
    CROWDING,
    /** ln of the same age's return, averaged with those of its forebears. */
    PARENTS;

    private Slope with(double slope, double spread) {
      return new Slope(this, new Prior(slope, spread));
    }
  }

  private record Slope(Term term, Prior prior) {}

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Slope> slopes;

  Form(String label, Slope... slopes) {
    this.label = label;
    this.slopes = List.of(slopes);
  }

  String label() {
    return label;
  }

  boolean usesBroodYear() {
    return this != LEVEL && this != SIBLING;
  }

  DriftingRegression untrained() {
    return DriftingRegression.of(slopes.stream().map(Slope::prior).toList());
  }

  /** Its terms, from the values of every {@link Term} in order; null if too few are known. */
  double @Nullable [] terms(double[] values) {
    double[] terms = new double[slopes.size()];
    int known = 0;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = values[slopes.get(i).term().ordinal()];
      known += Double.isNaN(terms[i]) ? 0 : 1;
    }
    return known >= (this == ALL ? 1 : terms.length) ? terms : null;
  }
}
