package org.runcast.fishery.alerts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.state.OpenAlert;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertState;
import org.runcast.events.Doubt;
import org.runcast.models.alerts.Trigger;

/** Turns levels into episodes, each raised once and cleared once. */
public final class AlertEpisodes {
  private static final int MOST_DOUBTS = 10;

  private AlertEpisodes() {}

  /** Updates the status's open alerts, and returns those just raised or cleared. */
  public static List<Alert> advance(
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
        if (open == null) {
          status.setAlertsRaised(status.getAlertsRaised() + 1);
          // The time keeps ids apart if the state is ever rebuilt from the log.
          String id =
              situation.definition().getId()
                  + "/"
                  + now.getEpochSecond()
                  + "/"
                  + status.getAlertsRaised();
          open = new OpenAlert(id, signal.kind().name(), signal.subject());
          issued.add(alert(open, AlertState.RAISED, signal.raised().get(), situation, now));
        }
        stillOpen.add(open);
      } else if (open != null) {
        issued.add(alert(open, AlertState.CLEARED, signal.cleared().get(), situation, now));
      }
    }
    for (OpenAlert open : unseen.values()) {
      issued.add(alert(open, AlertState.CLEARED, lapsed(open, situation), situation, now));
    }
    status.setAlerts(stillOpen);
    return issued;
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
    String why = situation.season() == null ? ": no season is under way." : ".";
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
