package org.runcast.ingest.feeds;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Period;
import org.runcast.ingest.cell.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One value of a service's series.
 *
 * @param time when it was measured; a day's or month's mean carries any time of that UTC day or
 *     month
 * @param value in degrees Celsius or cubic metres a second; null if missing or flagged
 */
record Sample(Period period, Instant time, @Nullable Double value) {
  private static final Logger LOG = LoggerFactory.getLogger(Sample.class);
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");

  LocalDate utcDay() {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }

  /**
   * Reads a plain decimal number. Anything else, a service's word for missing included, is null.
   */
  static @Nullable Double number(String text) {
    return NUMBER.matcher(text.strip()).matches() ? Double.valueOf(text) : null;
  }

  /** Reads an ISO time with its offset, or for a daily mean the day as written. */
  static Instant isoTime(String text, Period period) {
    try {
      if (period == Period.INSTANT) {
        return OffsetDateTime.parse(text).toInstant();
      }
      String day = text.substring(0, Math.min(text.length(), "2000-01-01".length()));
      return LocalDate.parse(day).atStartOfDay().toInstant(ZoneOffset.UTC);
    } catch (DateTimeException e) {
      throw new FeedException(
          "the reply has the time " + FeedException.quote(text) + ", which is not ISO 8601");
    }
  }

  /**
   * One sample for each time, in order. A time that now and then has two values gets neither.
   *
   * @param remedy what to tell the operator if so many do that the reply must mix sensors, depths
   *     or stations
   */
  static List<Sample> oneSeries(List<Sample> samples, String remedy) {
    SortedSet<Instant> disputed = disputed(samples);
    Map<Instant, Sample> byTime = new TreeMap<>();
    for (Sample sample : samples) {
      Sample kept =
          disputed.contains(sample.time) ? new Sample(sample.period, sample.time, null) : sample;
      byTime.merge(sample.time, kept, (held, next) -> held.value == null ? next : held);
    }
    int times = disputed.size();
    if (2 * times > byTime.size() || (times >= 10 && 10 * times > byTime.size())) {
      throw twoValues(disputed.first(), remedy);
    }
    if (times > 0) {
      LOG.warn(
          "Left out {} that a reply gave two values, from {}",
          Words.counted(times, "time"),
          disputed.first());
    }
    return List.copyOf(byTime.values());
  }

  /** The times that have different values. */
  static SortedSet<Instant> disputed(List<Sample> samples) {
    Map<Instant, Double> values = new HashMap<>();
    SortedSet<Instant> disputed = new TreeSet<>();
    for (Sample sample : samples) {
      Double value = sample.value;
      if (value != null && !value.equals(values.computeIfAbsent(sample.time, time -> value))) {
        disputed.add(sample.time);
      }
    }
    return disputed;
  }

  static FeedException twoValues(Instant time, String remedy) {
    return new FeedException("the reply has two values for " + time + ": " + remedy);
  }
}
