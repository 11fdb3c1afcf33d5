package org.runcast.ingest.feeds;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * A daily grid whose gaps a second one fills.
 *
 * @param offset added to the second one's values
 */
record FilledSource(Source own, Source second, double offset) implements Source {
  @Override
  public String series() {
    return own.series();
  }

  @Override
  public Stretch fetch(Days days, Http http) throws InterruptedException {
    return own.fetch(days, http);
  }

  @Override
  public boolean knowsItsGaps() {
    return true;
  }

  @Override
  public List<Sample> refill(Set<LocalDate> gaps, RequestSize size, Http http)
      throws InterruptedException {
    List<Sample> samples = own.refill(gaps, size, http);
    if (!samples.isEmpty()) {
      return samples;
    }
    return second.refill(gaps, size, http).stream().map(this::shifted).toList();
  }

  private Sample shifted(Sample sample) {
    if (sample.value() == null) {
      throw new FeedException(
          second.series() + " has no value for " + sample.utcDay() + ". Is it on land there?");
    }
    return new Sample(sample.period(), sample.time(), sample.value() + offset);
  }
}
