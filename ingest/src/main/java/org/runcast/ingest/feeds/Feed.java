package org.runcast.ingest.feeds;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DischargeReading;
import org.runcast.events.FeedStatus;
import org.runcast.events.Period;
import org.runcast.events.TemperatureReading;
import org.runcast.events.Variable;
import org.runcast.topics.Topics;

/**
 * One entry of the operator's file.
 *
 * @param origin its file and line
 * @param until its last day; {@link LocalDate#MAX} if it has none
 * @param offset added to every value; stating one allows a splice
 * @param settings what shapes its readings, beside the series
 */
record Feed(
    String origin,
    String station,
    Variable variable,
    Source source,
    LocalDate from,
    LocalDate until,
    ZoneId zone,
    @Nullable Double offset,
    Schedule schedule,
    String settings) {

  /**
   * The most recent {@code recheckDays} are read again at every poll, for late and revised values.
   */
  record Schedule(Duration every, Duration timeout, int recheckDays) {
    String interval() {
      return every.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
    }
  }

  /** The status of a feed that has read nothing yet. */
  FeedStatus newStatus() {
    return FeedStatus.newBuilder()
        .setStation(station)
        .setVariable(variable)
        .setSeries(source.series())
        .setSettings(settings)
        .setOffset(offset)
        .build();
  }

  String key() {
    return Topics.FEED_STATUS.keyOf(newStatus());
  }

  boolean feeds(String otherStation, Variable otherVariable) {
    return station.equals(otherStation) && variable == otherVariable;
  }

  boolean overlaps(LocalDate first, LocalDate last) {
    return !first.isAfter(until) && !last.isBefore(from);
  }

  /** When a sample was taken, on the station's own calendar and clock. */
  LocalDateTime localTime(Sample sample) {
    return switch (sample.period()) {
      case INSTANT -> LocalDateTime.ofInstant(sample.time(), zone).truncatedTo(ChronoUnit.MILLIS);
      case DAY -> sample.utcDay().atStartOfDay();
      case MONTH -> sample.utcDay().withDayOfMonth(1).atStartOfDay();
    };
  }

  /** The sample as an event; a retraction if it has no value. */
  SpecificRecord event(Sample sample) {
    LocalDateTime when = localTime(sample);
    LocalTime time = sample.period() == Period.INSTANT ? when.toLocalTime() : null;
    Double value = sample.value();
    if (value != null) {
      value = Math.rint((value + (offset == null ? 0 : offset)) * 1e6) / 1e6;
    }
    return variable == Variable.TEMPERATURE_C
        ? new TemperatureReading(
            station, when.toLocalDate(), sample.period(), time, value, null, value == null)
        : new DischargeReading(
            station, when.toLocalDate(), sample.period(), time, value, null, value == null);
  }

  String describe() {
    return "%s: %s, from %s%s, days in %s%s, every %s"
        .formatted(
            station,
            source.series(),
            from,
            until.equals(LocalDate.MAX) ? "" : " until " + until,
            zone,
            offset == null ? "" : ", offset " + offset,
            schedule.interval());
  }

  @Override
  public String toString() {
    return "Feed " + source.series() + " into " + station;
  }
}
