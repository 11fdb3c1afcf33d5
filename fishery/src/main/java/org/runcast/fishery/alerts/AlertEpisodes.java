package org.runcast.fishery.alerts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.state.OpenAlert;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertStanding;
import org.runcast.events.AlertState;
import org.runcast.events.Doubt;
import org.runcast.models.alerts.Trigger;

/** Turns levels into episodes, each raised once and cleared once. */
public final class AlertEpisodes {
  private static final int MOST_DOUBTS = 10;

  private AlertEpisodes() {}

  /**
   * What there is to publish.
   *
   * @param issued the alerts just raised or cleared
   * @param standing null if it is as it was
   */
  public record News(List<Alert> issued, @Nullable AlertStanding standing) {}

  /** Updates the status's open alerts. */
  public static News advance(
      FisheryStatus status, Situation situation, List<Doubt> doubts, Instant now) {
    Map<List<String>, OpenAlert> unseen = new LinkedHashMap<>();
    status
        .getAlerts()
        .forEach(open -> unseen.put(List.of(open.getKind(), open.getSubject()), open));
    List<OpenAlert> stillOpen = new ArrayList<>();
    List<Alert> issued = new ArrayList<>();
    for (Signal signal : signals(situation, doubts)) {
      OpenAlert open = unseen.remove(List.of(signal.kind().name(), signal.subject()));
      if (signal.trigger().holds(signal.level(), open != null)) {
        String message = signal.raised().get();
        if (open == null) {
          status.setAlertsRaised(status.getAlertsRaised() + 1);
          // The time keeps ids apart if the state is ever rebuilt from the log.
          String id =
              situation.definition().getId()
                  + "/"
                  + now.getEpochSecond()
                  + "/"
                  + status.getAlertsRaised();
          open = new OpenAlert(id, signal.kind().name(), signal.subject(), message);
          issued.add(alert(open, AlertState.RAISED, message, situation, now));
        }
        stillOpen.add(new OpenAlert(open.getId(), open.getKind(), open.getSubject(), message));
      } else if (open != null) {
        issued.add(alert(open, AlertState.CLEARED, signal.cleared().get(), situation, now));
      }
    }
    for (OpenAlert open : unseen.values()) {
      issued.add(alert(open, AlertState.CLEARED, lapsed(open, situation), situation, now));
    }
    AlertStanding before = standing(situation, status);
    LocalDate offSince = situation.offSince();
    status.setAlerts(stillOpen);
    status.setAlertsOffEpochDay(offSince == null ? null : (int) offSince.toEpochDay());
    AlertStanding after = standing(situation, status);
    return new News(issued, after.equals(before) ? null : after);
  }

  private static AlertStanding standing(Situation situation, FisheryStatus status) {
    Map<String, String> messages = new TreeMap<>();
    status.getAlerts().forEach(open -> messages.put(open.getId(), open.getMessage()));
    Integer off = status.getAlertsOffEpochDay();
    return new AlertStanding(
        situation.definition().getId(), messages, off == null ? null : LocalDate.ofEpochDay(off));
  }

  private static List<Signal> signals(Situation situation, List<Doubt> doubts) {
    List<Signal> signals = new ArrayList<>(TemperatureRules.signals(situation));
    Situation.Season season = situation.season();
    if (season != null) {
      signals.addAll(new ForecastRules(situation, season).signals());
      signals.addAll(new DataRules(situation, season).signals());
    }
    // What is set aside is always told. An odd value of a season long past is only listed.
    boolean live = season != null;
    boolean wanted = situation.threshold(AlertKind.SUSPECT_VALUE, null, 1.0) != null;
    doubts.stream()
        .filter(
            doubt -> doubt.getSetAside() || (wanted && (live || !doubt.getRule().equals("size"))))
        .limit(MOST_DOUBTS)
        .forEach(
            doubt ->
                signals.add(
                    new Signal(
                        AlertKind.SUSPECT_VALUE,
                        doubt.getSubject(),
                        1,
                        Trigger.at(1),
                        doubt::getMessage,
                        () -> "")));
    return signals;
  }

  private static String lapsed(OpenAlert open, Situation situation) {
    if (open.getKind().equals(AlertKind.SUSPECT_VALUE.name())) {
      return "No longer in doubt: " + open.getSubject() + ".";
    }
    String kind = open.getKind().toLowerCase(Locale.ROOT).replace('_', ' ');
    String subject = open.getSubject().isEmpty() ? "" : " (" + open.getSubject() + ")";
    String idle = situation.offSince() == null ? "no season is under way" : "the data are too old";
    String why = situation.season() == null ? ": " + idle + "." : ".";
    return "The \"" + kind + "\" alert" + subject + " no longer applies" + why;
  }

  private static Alert alert(
      OpenAlert open, AlertState state, String message, Situation situation, Instant now) {
    return new Alert(
        open.getId(),
        situation.definition().getId(),
        null,
        AlertKind.valueOf(open.getKind()),
        open.getSubject(),
        state,
        situation.today(),
        message,
        now);
  }
}
