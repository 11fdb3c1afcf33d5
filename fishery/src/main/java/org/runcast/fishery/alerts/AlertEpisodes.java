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

/** Turns levels into episodes, each raised once and cleared once. */
public final class AlertEpisodes {
  private AlertEpisodes() {}

  /** Updates the status's open alerts, and returns those just raised or cleared. */
  public static List<Alert> advance(FisheryStatus status, Situation situation, Instant now) {
    Map<List<String>, OpenAlert> unseen = new LinkedHashMap<>();
    status
        .getAlerts()
        .forEach(open -> unseen.put(List.of(open.getKind(), open.getSubject()), open));
    List<OpenAlert> stillOpen = new ArrayList<>();
    List<Alert> issued = new ArrayList<>();
    for (Signal signal : signals(situation)) {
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

  private static List<Signal> signals(Situation situation) {
    List<Signal> signals = new ArrayList<>(TemperatureRules.signals(situation));
    Situation.Season season = situation.season();
    if (season != null) {
      signals.addAll(new ForecastRules(situation, season).signals());
      signals.addAll(new DataRules(situation, season).signals());
    }
    return signals;
  }

  private static String lapsed(OpenAlert open, Situation situation) {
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
