package org.runcast.app.api.mail;

import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Alert;
import org.runcast.fishery.alerts.Words;

/** Words the e-mail. */
record Letters(@Nullable URI dashboard) {
  /** An alert as it was raised, for the fishery or scenario of this name. */
  Letter of(Alert alert, String name) {
    String kind = alert.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String subject = alert.getSubject().isEmpty() ? "" : " (" + alert.getSubject() + ")";
    String page =
        alert.getFishery() == null ? "projections" : "fisheries/" + alert.getFishery() + "/alerts";
    return new Letter(
        alert.getFishery()
            + " "
            + alert.getScenario()
            + " "
            + alert.getId()
            + " "
            + alert.getIssuedAt(),
        name + ": " + kind + subject,
        Words.say(
            "%s, %s %d\n\n%s\n%s",
            name,
            Words.day(alert.getDate()),
            alert.getDate().getYear(),
            alert.getMessage(),
            footer(page)));
  }

  Letter of(Briefing briefing, String identity) {
    return new Letter(
        identity, briefing.title(), briefing.text() + footer("fisheries?view=briefing"));
  }

  private String footer(String page) {
    String link =
        dashboard == null
            ? ""
            : "\n" + dashboard.toString().replaceFirst("/?(#.*)?$", "/#/") + page + "\n";
    return link + "\n-- \nSent by Runcast. Its operator can take you off the list.\n";
  }
}
