package org.runcast.app.api.mail;

import static org.runcast.fishery.alerts.Words.chance;
import static org.runcast.fishery.alerts.Words.day;
import static org.runcast.fishery.alerts.Words.fish;
import static org.runcast.fishery.alerts.Words.say;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.runcast.app.api.view.CurrentAlert;
import org.runcast.app.api.view.View;
import org.runcast.app.api.view.ViewedGlance;
import org.runcast.events.Acknowledgement;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertStanding;
import org.runcast.events.Estimate;
import org.runcast.events.FisheryCondition;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Glance;
import org.runcast.events.GoalOutlook;
import org.runcast.events.Intervals;
import org.runcast.events.Recipient;
import org.runcast.events.SeasonStage;
import org.runcast.topics.Topics;

/** The regional briefing in plain text: what needs attention, then each run under way. */
record Briefing(LocalDate date, List<Entry> entries) {
  /** As on the region's page. */
  private static final double GOAL_IN_DOUBT = 0.8;

  /**
   * One fishery.
   *
   * @param offSince the last day of its data, if they are too old for alerts
   * @param trouble why its results do not reflect its records; empty if they do
   */
  record Entry(
      Glance glance, List<CurrentAlert> alerts, @Nullable LocalDate offSince, String trouble) {
    boolean underWay() {
      return glance.getStage() == SeasonStage.UNDER_WAY;
    }

    double chanceOfGoal() {
      GoalOutlook goal = glance.getGoal();
      return goal == null || !underWay() ? 1 : goal.getChanceOfMeeting();
    }

    boolean alerted(AlertKind kind) {
      return alerts.stream().anyMatch(alert -> alert.raised().getKind() == kind);
    }
  }

  static Briefing of(View view, Recipient recipient, LocalDate date) {
    return new Briefing(
        date,
        view.under(Topics.FISHERIES, "")
            .filter(fishery -> PostOffice.hearsOf(recipient, fishery.getId()))
            .map(fishery -> entry(view, fishery))
            .sorted(
                Comparator.comparingDouble(Entry::chanceOfGoal)
                    .thenComparing(entry -> entry.glance.getName()))
            .toList());
  }

  private static Entry entry(View view, FisheryDefinition fishery) {
    String id = fishery.getId();
    return new Entry(
        ViewedGlance.of(view, fishery, LocalDate.now(ZoneId.of(fishery.getTimeZone()))),
        CurrentAlert.under(view, id + "/").toList(),
        view.get(Topics.ALERT_STANDING, id).map(AlertStanding::getOffSince).orElse(null),
        view.get(Topics.CONDITIONS, id).map(FisheryCondition::getCause).orElse(""));
  }

  /** False between seasons, unless something needs attention. */
  boolean hasNews() {
    return entries.stream().anyMatch(entry -> entry.underWay() || !concerns(entry).isEmpty());
  }

  String title() {
    return say("Regional briefing for %s %d", day(date), date.getYear());
  }

  String text() {
    List<Entry> running = entries.stream().filter(Entry::underWay).toList();
    return say(
            "Under way: %d of %d. Ranges are 80%%; the usual is the median of the last ten runs.\n",
            running.size(), entries.size())
        + section("NEEDS ATTENTION", entries, Briefing::concerns)
        + section("RUNS UNDER WAY", running, entry -> figures(entry.glance));
  }

  private static String section(
      String heading, List<Entry> entries, Function<Entry, List<String>> lines) {
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      List<String> said = lines.apply(entry);
      if (!said.isEmpty()) {
        text.append('\n')
            .append(entry.glance.getName())
            .append(entry.glance.getSynthetic() ? " (simulated)\n" : "\n");
        said.forEach(line -> text.append("  - ").append(line).append('\n'));
      }
    }
    return "\n" + heading + "\n" + (text.isEmpty() ? "\nNone.\n" : text);
  }

  private static List<String> concerns(Entry entry) {
    List<String> lines = new ArrayList<>();
    if (!entry.trouble.isEmpty()) {
      lines.add(entry.trouble);
    }
    if (entry.offSince != null) {
      lines.add(
          say(
              "Alerts are off: the last data are from %s %d.",
              day(entry.offSince), entry.offSince.getYear()));
    }
    GoalOutlook goal = entry.glance.getGoal();
    if (goal != null
        && entry.chanceOfGoal() < GOAL_IN_DOUBT
        && !entry.alerted(AlertKind.GOAL_AT_RISK)) {
      lines.add(goal(goal));
    }
    if (!entry.alerted(AlertKind.SOURCE_QUIET)) {
      entry
          .glance
          .getLate()
          .forEach(
              late ->
                  lines.add(
                      say(
                          "No report from %s since %s.",
                          late.getPlace(), day(late.getLastReport()))));
    }
    for (CurrentAlert alert : entry.alerts) {
      Acknowledgement seen = alert.seen();
      String by = seen == null || seen.getBy() == null ? "" : " by " + seen.getBy();
      lines.add(alert.text() + (seen == null ? "" : " (Acknowledged" + by + ".)"));
    }
    return lines;
  }

  private static List<String> figures(Glance glance) {
    List<String> lines = new ArrayList<>();
    Estimate run = glance.getRun();
    if (run != null) {
      Intervals range = run.getIntervals();
      Double usual = glance.getUsualRun();
      lines.add(
          say("Forecast %s fish", fish(run.getFish()))
              + (range == null
                  ? ""
                  : say(" (%s to %s)", fish(range.getLower80()), fish(range.getUpper80())))
              + (usual == null ? "." : say("; the usual is %s.", fish(usual))));
    }
    LocalDate asOf = Objects.requireNonNull(glance.getAsOf());
    lines.add(
        say("Counted %s fish by %s %d.", fish(glance.getCounted()), day(asOf), asOf.getYear()));
    if (glance.getGoal() != null) {
      lines.add(goal(glance.getGoal()));
    }
    return lines;
  }

  private static String goal(GoalOutlook goal) {
    return goal.getCounted() >= goal.getLower()
        ? say("%s has reached its lower goal of %s.", goal.getRiver(), fish(goal.getLower()))
        : say(
            "%s has a %s chance of its lower goal of %s.",
            goal.getRiver(), chance(goal.getChanceOfMeeting()), fish(goal.getLower()));
  }
}
