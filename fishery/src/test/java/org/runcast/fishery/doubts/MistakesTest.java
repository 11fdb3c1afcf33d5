package org.runcast.fishery.doubts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.testing.events.Creek.july;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.runcast.app.state.Observation;
import org.runcast.events.AnnualKind;
import org.runcast.events.AnnualValue;
import org.runcast.events.Doubt;
import org.runcast.events.EscapementGoal;
import org.runcast.events.EscapementReport;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.SeasonDates;
import org.runcast.fishery.ledger.Renames;
import org.runcast.fishery.preview.Preview;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.testing.events.Creek;

/** Each mistake is named before it is sent, and what is plainly impossible moves no forecast. */
class MistakesTest {
  private static final Creek CREEK = new Creek("creek");
  private static final Instant NOW = Instant.parse("2020-07-06T20:00:00Z");
  private static final Instant MORNING = NOW.minusSeconds(40_000);

  private final List<Observation> held = new ArrayList<>();
  private FisheryDefinition definition = CREEK.definition().setSeason(null).build();

  MistakesTest() {
    hold(CREEK.history(6), MORNING);
    hold(CREEK.through(5), MORNING);
  }

  private void hold(List<? extends SpecificRecord> events, Instant arrival) {
    events.forEach(
        event ->
            held.add(Observations.of(event, new Receipt(arrival.toEpochMilli(), 0, held.size()))));
  }

  private Preview send(List<? extends SpecificRecord> events) {
    return Preview.of(
        new Holdings(
            "creek",
            definition,
            held.stream().map(one -> Observation.newBuilder(one).build()).toList()),
        events,
        true,
        NOW);
  }

  private Preview send(SpecificRecord event) {
    return send(List.of(event));
  }

  private static List<EscapementReport> season(String river, double multiple) {
    return IntStream.rangeClosed(1, 5)
        .mapToObj(
            day -> EscapementReport.newBuilder(CREEK.day(day, multiple)).setRiver(river).build())
        .toList();
  }

  private static void assertDoubted(Preview preview, String... words) {
    assertThat(preview.doubts())
        .anySatisfy(doubt -> assertThat(doubt.getMessage()).contains(words));
  }

  private static void assertSetAside(Preview preview, String... words) {
    assertDoubted(preview, words);
    assertThat(preview.doubts().get(0).getSetAside()).isTrue();
    assertThat(preview.after()).isNotNull().isEqualTo(preview.before());
  }

  @Test
  void ordinaryDayAndCorrectionRaiseNoDoubt() {
    Preview preview = send(List.of(CREEK.day(6, 1.4), CREEK.day(5, 1.1), CREEK.day(4, 1)));

    assertThat(preview.doubts()).isEmpty();
    assertThat(preview.lines())
        .contains(
            "Against what creek holds: 1 new, 1 corrected, 1 unchanged.",
            "The escapement at Main on 5 July 2020, 15,000, becomes 16,500.");
    assertThat(preview.after().getAsOf()).isEqualTo(july(6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Main River", "Mian", "Maine", "Màin"})
  void seasonSentAgainUnderAnotherSpellingIsNotCountedTwice(String river) {
    Preview preview = send(season(river, 1));

    assertSetAside(preview, river, "another name for \"Main\"");
    assertThat(preview.newPlaces()).containsExactly(river);
  }

  @Test
  void historyAloneIsPreviewedAsTheNextOutlook() {
    held.clear();

    Preview preview =
        send(CREEK.history(6).stream().filter(EscapementReport.class::isInstance).toList());

    assertThat(preview.after().getSeason()).isEqualTo(2020);
  }

  @Test
  void namesThatLookTheSameAreOnePlace() {
    hold(season("Petite Rivi\u00e8re", 0.5), MORNING);

    Preview preview = send(season("Petite\u00a0Rivie\u0300re", 0.5));

    assertThat(preview.newPlaces()).isEmpty();
    assertThat(preview.after()).isEqualTo(preview.before());
  }

  @Test
  void numberedPlacesAreNotAlike() {
    hold(season("Site 11", 0.2), MORNING);

    assertThat(send(season("Site 12", 0.3)).doubts()).isEmpty();
  }

  @Test
  void mergedPlaceHasOneValueForEachDayAndTheLaterStands() {
    hold(season("Old weir", 2), MORNING.plusSeconds(1));

    Preview preview = send(Renames.setting("creek", "old weir", "Main"));

    assertThat(preview.before().getCounted()).isEqualTo(99_000);
    assertThat(preview.after().getCounted()).isEqualTo(66_000);
  }

  @Test
  void retractionOfAMisspeltCopyDoesNotRemoveTheOriginalOnceTheyAreMerged() {
    hold(season("Mian", 1).stream().map(Observations::retraction).toList(), MORNING.plusSeconds(1));

    assertThat(send(Renames.setting("creek", "Mian", "Main")).after().getCounted())
        .isEqualTo(33_000);
  }

  @Test
  void anotherSpeciesOverTheSameDaysIsDoubted() {
    assertDoubted(send(season("Main", 0.013)), "came to 33,000", "429", "another species");
  }

  @Test
  void figuresInMillionsAreSetAside() {
    assertSetAside(
        send(CREEK.annual(AnnualKind.PRESEASON_FORECAST, 2020, 1.57)),
        "preseason forecast of 2020 is 1.57");
    assertSetAside(
        send(CREEK.annual(AnnualKind.FINAL_RUN, 2013, 1.57)), "final run of 2013 is 1.57");
  }

  @Test
  void theWeakLineOfPinkSalmonIsNotTakenForAnotherUnit() {
    held.clear();

    Preview preview =
        send(
            IntStream.range(2007, 2020)
                .mapToObj(
                    year ->
                        CREEK.annual(AnnualKind.FINAL_RUN, year, year % 2 == 0 ? year : 500 * year))
                .toList());

    assertThat(preview.doubts()).isEmpty();
    assertThat(preview.after().getSeason()).isEqualTo(2020);
    assertThat(preview.after().getCombined().getFish()).isBetween(1000.0, 10_000.0);
  }

  @Test
  void aStockThatCollapsesByStepsIsDoubtedButStillLearnedFrom() {
    Preview preview = sendRunsFrom2017(20_000, 3000, 300);

    assertDoubted(preview, "final run of 2019 is 300");
    assertThat(preview.doubts()).noneMatch(Doubt::getSetAside);
    assertThat(preview.after().getSeason()).isEqualTo(2020);
  }

  @Test
  void runsInThousandsDoNotBearOneAnotherOut() {
    assertThat(sendRunsFrom2017(90, 110, 100).doubts()).hasSize(3).allMatch(Doubt::getSetAside);
  }

  /** Holds ten runs of 100,000 fish alone, and sends the next three. */
  private Preview sendRunsFrom2017(double... fish) {
    held.clear();
    hold(
        IntStream.range(2007, 2017)
            .mapToObj(year -> CREEK.annual(AnnualKind.FINAL_RUN, year, 100_000))
            .toList(),
        MORNING);
    return send(
        IntStream.range(0, fish.length)
            .mapToObj(i -> CREEK.annual(AnnualKind.FINAL_RUN, 2017 + i, fish[i]))
            .toList());
  }

  @Test
  void finalRunOfTheOpenSeasonIsSetAsideUntilConfirmed() {
    AnnualValue total = CREEK.annual(AnnualKind.FINAL_RUN, 2020, 110_000);
    Preview preview = send(total);
    assertSetAside(preview, "final run of 2020", "before the run can have ended");

    Preview confirmed = send(List.of(total, preview.confirmations().get(0)));

    assertThat(confirmed.doubts()).isEmpty();
    assertThat(confirmed.after().getSeason()).isEqualTo(2021);
  }

  @Test
  void undatedForecastChangedInSeasonIsDoubted() {
    hold(List.of(CREEK.annual(AnnualKind.PRESEASON_FORECAST, 2020, 100_000)), MORNING);

    assertDoubted(
        send(CREEK.annual(AnnualKind.PRESEASON_FORECAST, 2020, 120_000)),
        "give its date as issued");
  }

  @Test
  void extraZeroIsDoubtedAndKept() {
    Preview today = send(CREEK.day(6, 10));

    assertDoubted(today, "6 July 2020 is 170,000");
    assertThat(today.after().getCounted()).isEqualTo(203_000);
    assertDoubted(send(CREEK.day(2, 10)), "20,000, in place of 2,000");
  }

  @Test
  void strayDateDoesNotChangeTheSeason() {
    assertSetAside(
        send(CREEK.count(july(6).plusYears(1), 17_000.0).build()), "6 July 2021", "Check the date");
    assertSetAside(
        send(CREEK.count(LocalDate.of(2020, 12, 6), 17_000.0).build()), "6 December 2020");
  }

  @Test
  void swappedOpeningAndClosingAreDoubted() {
    assertDoubted(
        send(CREEK.definition().setSeason(new SeasonDates("07-12", "07-01")).build()), "swapped");
  }

  @Test
  void reportFromTheFutureDoesNotBlockItsCorrection() {
    EscapementReport ahead =
        CREEK.count(july(5), 14_000.0).setReportedAt(NOW.plusSeconds(9 * 3600)).build();
    assertDoubted(send(ahead), "later than it arrived");
    hold(List.of(ahead), NOW.minusSeconds(5));

    assertThat(send(CREEK.count(july(5), 16_000.0).build()).after().getCounted()).isEqualTo(34_000);
  }

  @Test
  void correctionTimedInSecondsCounts() {
    Preview preview =
        send(
            CREEK
                .count(july(5), 16_000.0)
                .setReportedAt(Instant.ofEpochMilli(NOW.getEpochSecond()))
                .build());

    assertDoubted(preview, "seconds");
    assertThat(preview.after().getCounted()).isEqualTo(34_000);
  }

  @Test
  void recordThatLosesIsNamed() {
    assertDoubted(
        send(CREEK.count(july(5), 16_000.0).setReportedAt(MORNING.minusSeconds(1)).build()),
        "stays 15,000",
        "16,000 came later");
  }

  @Test
  void mistypedFisheryIsNamed() {
    assertDoubted(
        Preview.of(Holdings.none("creak"), new Creek("creak").through(1), true, NOW),
        "no fishery \"creak\"");
  }

  @Test
  void shorterDefinitionNamesWhatItErases() {
    definition =
        CREEK
            .definition()
            .setTimeZone("America/Anchorage")
            .setGoals(List.of(new EscapementGoal("Main", 5e4, null)))
            .build();

    assertDoubted(send(CREEK.definition().build()), "erases the goal of Main, timeZone");
  }
}
