package org.runcast.ingest.rows;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.LengthBasis;
import org.runcast.events.LengthKind;
import org.runcast.events.Period;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.ReturnByAge;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SpawnerCount;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Slot;

/**
 * One value of a table, in standard units.
 *
 * @param place the district, river, station, stock or covariate, or a forecast's source; may be
 *     empty
 * @param detail an escapement's district or a return's age; may be empty
 * @param knownFrom when a forecast was issued or a covariate became known
 * @param value null in a retraction
 */
public record Observation(
    long line,
    Slot slot,
    Moment moment,
    String place,
    String detail,
    @Nullable Sample sample,
    @Nullable Double value,
    @Nullable LocalDate knownFrom,
    @Nullable Instant reportedAt) {

  /**
   * The fish behind a length.
   *
   * @param id empty if the file gives none
   */
  record Sample(int oceanAge, @Nullable Integer count, String id, LengthKind kind) {}

  Kind kind() {
    return slot.kind();
  }

  public LocalDate date() {
    return moment.date();
  }

  boolean isSingleFish() {
    return sample != null && slot.basis() == LengthBasis.FISH;
  }

  /** Whether files hold too many of its sort to keep in memory. Such values are never summed. */
  public boolean isStreamed() {
    return isSingleFish() || moment.period() == Period.INSTANT;
  }

  /** Equal for rows that speak of the same thing in the same report. */
  List<@Nullable Object> identity() {
    return sample == null
        ? Arrays.asList(
            kind(),
            moment,
            place,
            reportedAt,
            kind() == Kind.RETURNS_BY_AGE ? detail : null,
            kind() == Kind.PRESEASON ? knownFrom : null)
        : Arrays.asList(slot.basis(), moment, place, reportedAt, sample.oceanAge, sample.id);
  }

  public Observation with(@Nullable Sample newSample, @Nullable Double newValue) {
    return new Observation(
        line, slot, moment, place, detail, newSample, newValue, knownFrom, reportedAt);
  }

  public SpecificRecord event(String fishery) {
    boolean retracted = value == null;
    int year = moment.date().getYear();
    return switch (kind()) {
      case CATCH -> new CatchReport(fishery, moment.date(), place, value, reportedAt, retracted);
      case ESCAPEMENT ->
          new EscapementReport(
              fishery, moment.date(), orNull(detail), place, value, reportedAt, retracted);
      case TEST_FISHERY ->
          new TestFisheryIndex(fishery, moment.date(), place, value, reportedAt, retracted);
      case TEMPERATURE ->
          new TemperatureReading(
              place, moment.date(), moment.period(), moment.time(), value, reportedAt, retracted);
      case DISCHARGE ->
          new DischargeReading(
              place, moment.date(), moment.period(), moment.time(), value, reportedAt, retracted);
      case RUNS -> annual(fishery, AnnualKind.FINAL_RUN);
      case PINK_SALMON -> annual(fishery, AnnualKind.PINK_SALMON);
      case PRESEASON ->
          knownFrom == null
              ? annual(fishery, AnnualKind.PRESEASON_FORECAST)
              : new PreseasonForecast(
                  fishery, year, orNull(place), knownFrom, value, reportedAt, retracted);
      case RETURNS_BY_AGE ->
          new ReturnByAge(fishery, year, orNull(place), detail, value, reportedAt, retracted);
      case SPAWNERS -> new SpawnerCount(fishery, year, orNull(place), value, reportedAt, retracted);
      case COVARIATES ->
          new Covariate(
              fishery,
              place,
              moment.wholeYear() ? year : null,
              moment.wholeYear() ? null : moment.date(),
              value,
              knownFrom,
              reportedAt,
              retracted);
      case LENGTH -> size(fishery, Objects.requireNonNull(sample));
    };
  }

  private AnnualValue annual(String fishery, AnnualKind annualKind) {
    return new AnnualValue(
        fishery,
        annualKind,
        moment.date().getYear(),
        orNull(place),
        value,
        reportedAt,
        value == null);
  }

  private SizeAtAge size(String fishery, Sample fish) {
    return new SizeAtAge(
        fishery,
        moment.date(),
        fish.oceanAge,
        slot.basis(),
        value,
        fish.count,
        orNull(place),
        orNull(fish.id),
        fish.kind,
        reportedAt,
        value == null);
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
