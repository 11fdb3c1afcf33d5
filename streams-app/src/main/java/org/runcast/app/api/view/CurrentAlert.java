package org.runcast.app.api.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.OpenAlerts;
import org.runcast.events.Acknowledgement;
import org.runcast.events.Alert;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/**
 * An open alert as it stands now.
 *
 * @param text what it says with the latest numbers
 */
public record CurrentAlert(Alert raised, String text, @Nullable Acknowledgement seen) {
  /** The open alerts that the view files under a prefix, in the order in which they opened. */
  public static Stream<CurrentAlert> under(View view, String prefix) {
    OpenAlerts open = new OpenAlerts();
    view.under(Topics.ALERTS, prefix).forEachOrdered(open::add);
    return open.list().stream().map(alert -> of(view, alert));
  }

  public static CurrentAlert of(View view, Alert alert) {
    String fishery = alert.getFishery();
    if (fishery == null) {
      return new CurrentAlert(alert, alert.getMessage(), null);
    }
    return new CurrentAlert(
        alert,
        view.get(Topics.ALERT_STANDING, fishery)
            .map(standing -> standing.getMessages().get(alert.getId()))
            .orElse(alert.getMessage()),
        view.get(Topics.ACKNOWLEDGEMENTS, fishery + "/" + alert.getId())
            .filter(seen -> !seen.getRetracted())
            .orElse(null));
  }

  /** The raising's fields, with the present beside them. */
  public ObjectNode json() {
    ObjectNode json = PlainJson.tree(raised).put("current", text);
    return json.set("acknowledgement", seen == null ? null : PlainJson.tree(seen));
  }
}
