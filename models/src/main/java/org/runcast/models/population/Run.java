package org.runcast.models.population;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.runcast.models.projection.Chart;
import org.runcast.models.projection.Figure;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.Partial;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Series;

/**
 * One run's result, with what lies behind its bands.
 *
 * @param replicates of each banded series, at an index of its x
 */
public record Run(Result result, Map<Series, IntFunction<double[]>> replicates) {
  /** A job with chance in it, whose replicates can be pooled with other runs'. */
  public interface Source extends Job {
    Run sample(List<List<Partial>> outputs);
  }

  public static Run of(Job job, List<List<Partial>> outputs) {
    return job instanceof Source source
        ? source.sample(outputs)
        : new Run(job.reduce(outputs), Map.of());
  }

  /** NaN if this run has no such figure. */
  public double figure(String key) {
    return result.summary().stream()
        .filter(figure -> figure.key().equals(key))
        .mapToDouble(Figure::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /**
   * This run's values of another run's series, at an index of x, without NaNs. Empty if it has no
   * such series over the same x.
   */
  public Optional<IntFunction<double[]>> values(Chart chart, Series like) {
    return result.charts().stream()
        .filter(own -> own.name().equals(chart.name()))
        .flatMap(own -> own.series().stream())
        .filter(own -> own.name().equals(like.name()) && Arrays.equals(own.x(), like.x()))
        .findFirst()
        .map(own -> replicates.getOrDefault(own, i -> new double[] {own.y()[i]}))
        .map(at -> i -> Arrays.stream(at.apply(i)).filter(Double::isFinite).toArray());
  }
}
