package org.runcast.models.combined;

import java.util.OptionalInt;
import java.util.Set;
import org.runcast.models.RunMethods;
import org.runcast.models.run.History;
import org.runcast.models.run.Season;
import org.runcast.models.size.SizeModels;

/**
 * The built-in models, trained on the seasons that have ended. It is for one thread at a time.
 *
 * @deprecated use {@link CombinedForecaster}
 */
@Deprecated
public final class RunForecaster {
  /** The name of the headline forecast. */
  public static final String COMBINED = CombinedForecaster.NAME;

  private final CombinedForecaster forecaster;
  private final History history;
  private final SizeModels size;

  private RunForecaster(CombinedForecaster forecaster, History history, SizeModels size) {
    this.forecaster = forecaster;
    this.history = history;
    this.size = size;
  }

  /** See {@link SizeModels#untrained}. */
  public static RunForecaster untrained(OptionalInt rankSizeModelsFromYear) {
    return new RunForecaster(
        CombinedForecaster.of(RunMethods.builtIn(rankSizeModelsFromYear), Set.of()),
        History.NONE,
        SizeModels.untrained(rankSizeModelsFromYear));
  }

  /** The forecaster that has also learned from a later season, which has ended. */
  public RunForecaster after(Season ended) {
    History longer = history.then(ended);
    return new RunForecaster(forecaster.after(ended.data()), longer, size.after(longer));
  }

  public History history() {
    return history;
  }

  public SizeModels size() {
    return size;
  }

  /** Forecasts a later season from what was known by the end of {@code day}. */
  public RunForecast forecast(Season season, int day) {
    return forecaster.forecast(season.data(), day);
  }

  /** The same forecast, with its timing, its movements, and its districts and rivers. */
  public RunReport report(Season season, int day) {
    return forecaster.report(season.data(), day);
  }
}
