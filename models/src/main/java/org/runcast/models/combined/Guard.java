package org.runcast.models.combined;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.Predictive;
import org.runcast.models.run.QuantileCurve;

/** Keeps one method's fault from reaching the other methods, or the forecast's readers. */
final class Guard {
  private static final String NONSENSE = "Its forecast is not a distribution of numbers of fish.";
  private static final int LONGEST_REASON = 300;

  /** On the log scale. Its square must stay finite. */
  private static final double WIDEST_SPREAD = 1e9;

  /** Stands for no fish in a quantile, as a share of the median. */
  private static final double NEXT_TO_NONE = 1e-6;

  /** A fault whose message is already a reason. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
      super(reason, null, false, false);
    }
  }

  private Guard() {}

  /** The work's result, or else what is made of the reason that it failed. */
  static <T> T attempt(Supplier<T> work, Function<String, T> failed) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      return failed.apply(shortened(String.valueOf(refusal.getMessage())));
      // Other JVM languages throw checked exceptions without declaring them.
    } catch (Exception | LinkageError | AssertionError | StackOverflowError fault) {
      return failed.apply(shortened("It failed: " + fault));
    }
  }

  /** The result under its method's name, in a form that runs none of the method's code. */
  static ModelResult checked(String name, @Nullable ModelResult result) {
    if (result == null) {
      throw new Refusal("It gave no result.");
    }
    List<ModelResult.FittedTerm> terms = List.copyOf(result.terms());
    terms.forEach(term -> Objects.requireNonNull(term.name(), "a term has no name"));
    Distribution run = result.run();
    if (run == null) {
      String reason = Objects.requireNonNullElse(result.reason(), "It gave no forecast.");
      return new ModelResult(name, null, shortened(reason), terms);
    }
    return ModelResult.of(name, run instanceof Predictive t ? checked(t) : tabulated(run), terms);
  }

  private static Distribution checked(Predictive run) {
    if (!(run.centre() > 0 && run.scale() >= 0 && run.logSpread() < WIDEST_SPREAD)
        || run.degreesOfFreedom() < 1
        || !(run.floor() >= 0)) {
      throw new Refusal(NONSENSE);
    }
    return run;
  }

  private static Distribution tabulated(Distribution run) {
    double least = NEXT_TO_NONE * run.median();
    double[] highest = {least};
    QuantileCurve table =
        QuantileCurve.of(
            score -> {
              double fish = Math.max(least, run.quantile(QuantileCurve.levelOfScore(score)));
              if (!(least > 0 && fish >= highest[0] && Double.isFinite(fish))) {
                throw new Refusal(NONSENSE);
              }
              highest[0] = fish;
              return Math.log(fish);
            });
    return run instanceof QuantileCurve ? run : table;
  }

  private static String shortened(String reason) {
    return reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason;
  }
}
