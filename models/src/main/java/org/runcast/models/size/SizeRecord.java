package org.runcast.models.size;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.runcast.models.outlook.Lengths;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.PastSeason;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.RunMethod;
import org.runcast.models.run.SeasonData;

/** The 23 regressions as they stand, and as they stood before each earlier season. */
final class SizeRecord implements RunMethod.Trained {
  /** The paper fits 1980-2004 before it scores a forecast. */
  private static final int SEASONS_BEFORE_RANKING = 25;

  private final OptionalInt rankFromYear;
  private final PastSeasons history;
  private final List<SizeRegression.Row> rows;
  private final List<Trial> trials;
  private final List<SizeRegression> regressions;

  /** A finished season with lengths, and the regressions as they stood before it. */
  record Trial(
      int year,
      double run,
      double[] finalValues,
      DailyValues age2Mm,
      DailyValues age3Mm,
      List<SizeRegression> regressions) {

    double[] valuesOn(int day) {
      double[] values = finalValues.clone();
      values[Term.LENGTH_AGE2.ordinal()] = age2Mm.latest(day);
      values[Term.LENGTH_AGE3.ordinal()] = age3Mm.latest(day);
      return values;
    }
  }

  private SizeRecord(
      OptionalInt rankFromYear,
      PastSeasons history,
      List<SizeRegression.Row> rows,
      List<Trial> trials) {
    this.rankFromYear = rankFromYear;
    this.history = history;
    this.rows = rows;
    this.trials = trials;
    regressions = Formula.ALL.stream().map(formula -> new SizeRegression(formula, rows)).toList();
  }

  static SizeRecord of(OptionalInt rankFromYear, PastSeasons earlier) {
    SizeRecord record = new SizeRecord(rankFromYear, earlier, List.of(), List.of());
    for (PastSeason past : earlier.seasons()) {
      record = record.with(past, earlier);
    }
    return record;
  }

  @Override
  public Optional<RunMethod.Trained> after(PastSeasons longer) {
    return Optional.of(with(longer.last(), longer));
  }

  SizeRecord with(PastSeason past, PastSeasons all) {
    List<SizeRegression.Row> moreRows = new ArrayList<>(rows);
    List<Trial> moreTrials = new ArrayList<>(trials);
    if (past.run() > 0) {
      double[] values = Term.valuesOf(Term.ALL, past.data(), all);
      moreRows.add(new SizeRegression.Row(values, past.run()));
      if (hasLength(values)) {
        DailyValues age2 = Term.length(past.data(), 2).values();
        DailyValues age3 = Term.length(past.data(), 3).values();
        moreTrials.add(new Trial(past.year(), past.run(), values, age2, age3, regressions));
      }
    }
    return new SizeRecord(rankFromYear, all, moreRows, moreTrials);
  }

  /** Each regression's forecast, in the order of the paper's table. */
  List<ModelResult> regressions(SeasonData known) {
    double[] values = Term.valuesOf(Term.ALL, known, history);
    return regressions.stream().map(regression -> regression.forecast(values)).toList();
  }

  @Override
  public ModelResult forecast(SeasonData known, int day) {
    if (known.all(Kinds.LENGTH).isEmpty()) {
      return ModelResult.unavailable(Ensemble.NAME, Lengths.NONE_MEASURED);
    }
    double[] values = Term.valuesOf(Term.ALL, known, history);
    if (!hasLength(values)) {
      return ModelResult.unavailable(
          Ensemble.NAME, "It needs lengths at ocean age 2 or 3, and this season's are of others.");
    }
    int fromYear =
        rankFromYear.orElse(
            trials.size() > SEASONS_BEFORE_RANKING
                ? trials.get(SEASONS_BEFORE_RANKING).year()
                : Integer.MAX_VALUE);
    return Ensemble.forecast(regressions, values, Ensemble.ranking(trials, fromYear), day);
  }

  private static boolean hasLength(double[] values) {
    return !Double.isNaN(values[Term.LENGTH_AGE2.ordinal()])
        || !Double.isNaN(values[Term.LENGTH_AGE3.ordinal()]);
  }
}
