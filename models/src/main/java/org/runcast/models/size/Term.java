package org.runcast.models.size;

import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import org.runcast.models.outlook.RecentRuns;
import org.runcast.models.outlook.SizeToDate;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.Need;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.SeasonData;

/** A predictor of the size models. */
enum Term {
  LENGTH_AGE2("length-age2", "length at ocean age 2"),
  LENGTH_AGE3("length-age3", "length at ocean age 3"),
  PREVIOUS_RUN("previous-run", "last year's run"),
  SUMMER_TEMPERATURE("summer-temperature", "last summer's sea temperature (June to August)"),
  WINTER_TEMPERATURE("winter-temperature", "this winter's sea temperature (January and February)"),
  PINK_SALMON("pink-salmon", "last year's pink salmon abundance"),
  ODD_YEAR("odd-year", "the year");

  static final List<Term> ALL = List.of(values());

  private final String label;
  private final String absence;

  Term(String label, String description) {
    this.label = label;
    absence = "No value for " + description + ".";
  }

  String label() {
    return label;
  }

  /** Why a model that needs it cannot run. */
  String absence() {
    return absence;
  }

  /** What it is worked out from. */
  List<Need> needs() {
    return switch (this) {
      case LENGTH_AGE2 -> List.of(Need.named(Kinds.LENGTH, "2"));
      case LENGTH_AGE3 -> List.of(Need.named(Kinds.LENGTH, "3"));
      case PREVIOUS_RUN -> List.of(RecentRuns.PREVIOUS_RUN);
      case SUMMER_TEMPERATURE -> List.of(SizeToDate.SUMMER_TEMPERATURE);
      case WINTER_TEMPERATURE -> List.of(Need.figure(label, Kinds.SEA_TEMPERATURE, this::of));
      case PINK_SALMON -> List.of(Need.lastYear(Kinds.PINK_SALMON));
      case ODD_YEAR -> List.of();
    };
  }

  /** Its value in a season, or NaN. A length is the latest held. */
  double of(SeasonData season, PastSeasons history) {
    int year = season.year();
    return switch (this) {
      case LENGTH_AGE2 -> length(season, 2).latest();
      case LENGTH_AGE3 -> length(season, 3).latest();
      case PREVIOUS_RUN -> history.run(year - 1);
      case SUMMER_TEMPERATURE -> SizeToDate.summerC(season);
      case WINTER_TEMPERATURE -> season.seaTemperatureC(YearMonth.of(year, Month.JANUARY), 2);
      case PINK_SALMON -> history.total(Kinds.PINK_SALMON, year - 1);
      case ODD_YEAR -> Math.floorMod(year, 2);
    };
  }

  /** The lengths at ocean age 2 or 3. */
  static Input length(SeasonData season, int oceanAge) {
    return season.input(Kinds.LENGTH, oceanAge == 2 ? "2" : "3");
  }

  /** Those terms' values by ordinal, NaN where missing. The other terms' are zero. */
  static double[] valuesOf(List<Term> terms, SeasonData season, PastSeasons history) {
    double[] values = new double[ALL.size()];
    for (Term term : terms) {
      values[term.ordinal()] = term.of(season, history);
    }
    return values;
  }
}
