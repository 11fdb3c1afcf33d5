package org.runcast.ingest.feeds;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One series of one service. Used by one thread. */
interface Source {
  /**
   * What one fetch brought.
   *
   * @param through the last UTC day covered; before the day asked for if the series ends earlier
   * @param gaps the days covered that a daily dataset lacks
   * @param unmatched what is wrong if the reply had only other series than the one wanted
   */
  record Stretch(
      List<Sample> samples, LocalDate through, List<LocalDate> gaps, @Nullable String unmatched) {
    Stretch(List<Sample> samples, LocalDate through) {
      this(samples, through, List.of(), null);
    }
  }

  /** The UTC days wanted, both included, and the day it is now. */
  record Days(LocalDate first, LocalDate last, LocalDate today, RequestSize size) {
    /** The last day of a request that may cover this many days. */
    LocalDate lastWithin(int days) {
      return first.plusDays(size.of(Math.min(days, ChronoUnit.DAYS.between(first, last) + 1)) - 1L);
    }

    LocalDate lastUpTo(LocalDate limit) {
      return limit.isBefore(last) ? limit : last;
    }
  }

  /**
   * Names the series. It is part of the checkpoint's key, so it must not change between releases.
   */
  String series();

  /** Whether its values are monthly means. */
  default boolean givesMonths() {
    return false;
  }

  /**
   * Fetches from the first day on, as far as one request to the service should go.
   *
   * @throws FeedException if the service fails or its reply makes no sense
   */
  Stretch fetch(Days days, Http http) throws InterruptedException;

  /** Whether its stretches tell of gaps. */
  default boolean knowsItsGaps() {
    return false;
  }

  /**
   * Fetches the first of these days that can now be had, as many as one request should; or none.
   */
  default List<Sample> refill(Set<LocalDate> gaps, RequestSize size, Http http)
      throws InterruptedException {
    return List.of();
  }
}
