package org.runcast.models.returns;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One stock's return at one age: a mean of the {@link Form}s that can run, on the log scale.
 *
 * <pre>weight ~ 1 / (mean squared error of its own earlier forecasts)^2</pre>
 *
 * <p>Returns are often zero, so the log is of the return plus a tenth of its usual size.
 */
final class AgeModel {
  private static final double OFFSET_SHARE = 0.1;
  private static final double LEAST_SHARE_OF_OFFSET = 0.1;
  private static final double PRIOR_SQUARED_ERROR = 0.5;
  private static final double PRIOR_SEASONS = 1;
  private static final double SEASONS_TO_HALF_WEIGHT = 2;
  private static final int FOREBEARS = 2;

  private static final FadingMean NO_ERRORS = FadingMean.withHalfLife(12);
  private static final FadingMean NO_RETURNS = FadingMean.withHalfLife(15);

  /** The years from brood to return that are tried where the age does not say. */
  private static final List<Integer> GENERATIONS = List.of(2, 3, 4, 5, 6);

  /** One form, for fish that return {@code lag} years after their brood year. */
  private record Member(Form form, int lag, DriftingRegression regression, FadingMean squares) {
    double squaredError() {
      return squares.towards(PRIOR_SQUARED_ERROR, PRIOR_SEASONS);
    }

    double weight() {
      double record = squares.weight() + 0.01;
      return record / (record + SEASONS_TO_HALF_WEIGHT) / (squaredError() * squaredError());
    }
  }

  /**
   * A forecast of ln(fish + offset).
   *
   * @param claimed the spread that the members' records suggest
   * @param spread that, calibrated
   * @param weights of the forms that ran; they sum to 1
   */
  record Forecast(
      double log, double offset, double claimed, double spread, Map<Form, Double> weights) {
    /** The fewest fish that it can tell from none. */
    double least() {
      return LEAST_SHARE_OF_OFFSET * offset;
    }

    double median() {
      return Math.max(least(), Math.exp(log) - offset);
    }

    /** A spread as one of ln fish, without the offset: wider for an unusually small return. */
    double ofFish(double withOffset) {
      return Math.min(Calibration.WIDEST_SPREAD, withOffset * (1 + offset / median()));
    }
  }

  private final Age age;
  private final List<Member> members;
  private final FadingMean logOfReturns;
  private final Calibration calibration;

  private AgeModel(
      Age age, List<Member> members, FadingMean logOfReturns, Calibration calibration) {
    this.age = age;
    this.members = members;
    this.logOfReturns = logOfReturns;
    this.calibration = calibration;
  }

  /** The model of an age that has just been seen for the first time, with some fish. */
  static AgeModel of(Age age, double fish) {
    List<Integer> lags = age.years() > 0 ? List.of(age.years()) : GENERATIONS;
    List<Member> members = new ArrayList<>();
    for (Form form : Form.values()) {
      for (int lag : form.usesBroodYear() ? lags : lags.subList(0, 1)) {
        members.add(new Member(form, lag, form.untrained(), NO_ERRORS));
      }
    }
    return new AgeModel(age, members, NO_RETURNS.plus(Math.log(fish)), Calibration.NONE);
  }

  /** NaN for NaN. */
  double log(double fish) {
    return Math.log(fish + offset());
  }

  /** Empty until it has learned from a season. {@code logSibling} may be NaN. */
  Optional<Forecast> forecast(int year, Broods broods, double logSibling) {
    Map<Form, Member> best = new EnumMap<>(Form.class);
    Map<Form, Double> logs = new EnumMap<>(Form.class);
    for (Member member : members) {
      double[] terms = terms(member, year, broods, logSibling);
      double log = terms == null ? Double.NaN : member.regression().predict(year, terms);
      Member rival = best.get(member.form());
      if (!Double.isNaN(log) && (rival == null || member.weight() > rival.weight())) {
        best.put(member.form(), member);
        logs.put(member.form(), log);
      }
    }
    if (best.isEmpty()) {
      return Optional.empty();
    }
    double total = 0;
    for (Member member : best.values()) {
      total += member.weight();
    }
    Map<Form, Double> weights = new EnumMap<>(Form.class);
    double log = 0;
    double variance = 0;
    for (Member member : best.values()) {
      double weight = member.weight() / total;
      weights.put(member.form(), weight);
      log += weight * logs.getOrDefault(member.form(), Double.NaN);
      variance += weight * member.squaredError();
    }
    double claimed = Math.sqrt(variance);
    return Optional.of(new Forecast(log, offset(), claimed, calibration.applied(claimed), weights));
  }

  DriftingRegression sibling() {
    return members.stream()
        .filter(member -> member.form() == Form.SIBLING)
        .findFirst()
        .orElseThrow()
        .regression();
  }

  /**
   * The model that has also seen that year's return. {@code made} is what it forecast, if it did.
   */
  AgeModel after(int year, Broods broods, double logSibling, double fish, @Nullable Forecast made) {
    double outcome = log(fish);
    List<Member> learned = new ArrayList<>(members.size());
    for (Member member : members) {
      double[] terms = terms(member, year, broods, logSibling);
      if (terms == null) {
        learned.add(member);
        continue;
      }
      DriftingRegression regression = member.regression();
      double error =
          Calibration.capped(
              outcome - regression.predict(year, terms), Math.sqrt(member.squaredError()));
      learned.add(
          new Member(
              member.form(),
              member.lag(),
              regression.after(year, terms, outcome),
              member.squares().plus(error * error)));
    }
    return new AgeModel(
        age,
        learned,
        logOfReturns.plus(Math.log(fish)),
        made == null ? calibration : calibration.after(outcome - made.log(), made.claimed()));
  }

  double offset() {
    return OFFSET_SHARE * Math.exp(logOfReturns.mean());
  }

  private double @Nullable [] terms(Member member, int year, Broods broods, double logSibling) {
    int broodYear = year - member.lag();
    return member
        .form()
        .terms(broods.terms(broodYear, logSibling, logOfLine(broods, broodYear, member.lag())));
  }

  /** NaN without the parents. Each generation before them counts half as much as the next. */
  private double logOfLine(Broods broods, int broodYear, int lag) {
    double sum = log(broods.in(broodYear).fish(age));
    double weights = 1;
    for (int back = 1; back <= FOREBEARS; back++) {
      double log = log(broods.in(broodYear - back * lag).fish(age));
      if (!Double.isNaN(log)) {
        sum += log / (1 << back);
        weights += 1.0 / (1 << back);
      }
    }
    return sum / weights;
  }
}
