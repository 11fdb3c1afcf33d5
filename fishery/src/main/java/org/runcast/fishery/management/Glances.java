package org.runcast.fishery.management;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DailySeries;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Forecast;
import org.runcast.events.Glance;
import org.runcast.events.GoalOutlook;
import org.runcast.events.LateReport;
import org.runcast.events.RunProgress;
import org.runcast.events.SeasonStage;
import org.runcast.events.SeasonStatus;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SeriesKind;
import org.runcast.topics.Definitions;

/** Sums one fishery up for a list of many. */
public final class Glances {
  /** The seasons that make "the usual". */
  public static final int USUAL_SEASONS = 10;

  private static final int DAYS_TRACED = 30;

  /** Yesterday's count is due today, and is not yet late. */
  private static final int DAYS_UNTIL_LATE = 2;

  /** A season with nothing newer than this is being replayed, or was left. */
  private static final int DAYS_LIVE = 30;

  private static final double ALL_BUT_OVER = 0.98;

  private Glances() {}

  /** A fishery that has no forecast. */
  public static Glance of(FisheryDefinition definition, List<String> groups) {
    return Glance.newBuilder()
        .setFishery(definition.getId())
        .setName(Definitions.name(definition))
        .setSpecies(definition.getSpecies())
        .setGroup(groups.isEmpty() ? null : groups.get(0))
        .setSynthetic(definition.getSynthetic())
        .build();
  }

  /**
   * Adds the forecast to it.
   *
   * @param seasons the forecast's season and those just before it, oldest first
   * @param summary that season's daily reports, if it has any
   */
  public static Glance with(
      Glance bare,
      Forecast forecast,
      List<SeasonStatus> seasons,
      @Nullable SeasonSummary summary,
      LocalDate today) {
    Glance.Builder glance =
        Glance.newBuilder(bare)
            .setSeason(forecast.getSeason())
            .setAsOf(forecast.getAsOf())
            .setRun(forecast.getCombined())
            .setCounted(forecast.getCounted())
            .setGoal(
                forecast.getGoals().stream()
                    .min(Comparator.comparingDouble(GoalOutlook::getChanceOfMeeting))
                    .orElse(null));
    List<Long> runs = new ArrayList<>();
    for (SeasonStatus season : seasons) {
      Double run = season.getRun();
      if (season.getSeason() == forecast.getSeason()) {
        glance.setStage(season.getStage());
      } else if (run != null) {
        runs.add(Math.round(run));
        glance.setLastRun(season.getSeason() == forecast.getSeason() - 1 ? run : null);
      }
    }
    if (!runs.isEmpty()) {
      glance.setUsualRun(
          new Median().evaluate(runs.stream().mapToDouble(Long::doubleValue).toArray()));
    }
    if (summary == null || glance.getStage() != SeasonStage.UNDER_WAY) {
      return glance.setTrace(runs).build();
    }
    RunProgress progress = forecast.getProgress();
    if (progress == null || progress.getSharePassed() < ALL_BUT_OVER) {
      boolean live = !today.isAfter(forecast.getAsOf().plusDays(DAYS_LIVE));
      glance.setLate(late(summary, live ? today : forecast.getAsOf()));
    }
    return glance
        .setDaysLate(progress == null ? null : progress.getDaysLate())
        .setTrace(counts(summary, forecast.getAsOf()))
        .build();
  }

  /**
   * Rivers report every day. Boats do not, so they are asked after only where no river is counted.
   */
  private static List<LateReport> late(SeasonSummary summary, LocalDate today) {
    List<DailySeries> expected =
        Stream.of(SeriesKind.ESCAPEMENT, SeriesKind.TEST_FISHERY, SeriesKind.CATCH)
            .map(
                kind ->
                    summary.getSeries().stream()
                        .filter(series -> series.getKind() == kind)
                        .toList())
            .filter(series -> !series.isEmpty())
            .findFirst()
            .orElse(List.of());
    return expected.stream()
        .map(
            series ->
                new LateReport(
                    series.getPlace(),
                    series.getFirstDate().plusDays(series.getValues().size() - 1L)))
        .filter(report -> report.getLastReport().isBefore(today.minusDays(DAYS_UNTIL_LATE - 1)))
        .toList();
  }

  private static List<Long> counts(SeasonSummary summary, LocalDate last) {
    double[] fish = new double[DAYS_TRACED];
    for (DailySeries series : summary.getSeries()) {
      if (series.getKind() == SeriesKind.CATCH || series.getKind() == SeriesKind.ESCAPEMENT) {
        int first = (int) ChronoUnit.DAYS.between(last, series.getFirstDate()) + DAYS_TRACED - 1;
        for (int day = Math.max(0, first);
            day < Math.min(DAYS_TRACED, first + series.getValues().size());
            day++) {
          fish[day] += Objects.requireNonNullElse(series.getValues().get(day - first), 0.0);
        }
      }
    }
    return Arrays.stream(fish).mapToObj(Math::round).toList();
  }
}
