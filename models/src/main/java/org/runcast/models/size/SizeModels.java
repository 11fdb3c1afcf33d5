package org.runcast.models.size;

import java.util.List;
import java.util.OptionalInt;
import org.runcast.models.run.History;
import org.runcast.models.run.ModelResult;
import org.runcast.models.run.PastSeasons;
import org.runcast.models.run.Season;

/**
 * The 23 regressions and their ensemble, trained on earlier seasons.
 *
 * @deprecated use {@link Woodard}
 */
@Deprecated
public final class SizeModels {
  /** The name of the top-five ensemble. */
  public static final String ENSEMBLE = Ensemble.NAME;

  private final SizeRecord record;

  private SizeModels(SizeRecord record) {
    this.record = record;
  }

  /** The models before any season; see {@link Woodard#ensemble}. */
  public static SizeModels untrained(OptionalInt rankFromYear) {
    return new SizeModels(SizeRecord.of(rankFromYear, PastSeasons.NONE));
  }

  /** Refits on a history one season longer than this one's. */
  public SizeModels after(History longer) {
    return new SizeModels(record.with(longer.data().last(), longer.data()));
  }

  /** Each regression's forecast, in the order of the paper's table. */
  public List<ModelResult> regressions(Season known) {
    return record.regressions(known.data());
  }

  /** The five regressions with the best record on this day of the season, averaged. */
  public ModelResult ensemble(Season known, int day) {
    return record.forecast(known.data(), day);
  }
}
