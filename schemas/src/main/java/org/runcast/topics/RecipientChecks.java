package org.runcast.topics;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.runcast.events.Recipient;

/** What a recipient of e-mail must satisfy. */
final class RecipientChecks {
  private static final String ATOM = "[\\w!#$%&'*+=?^`{|}~-]+";
  private static final Pattern ADDRESS =
      Pattern.compile(ATOM + "(\\." + ATOM + ")*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*");
  private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d");

  private RecipientChecks() {}

  static void check(Recipient recipient) {
    FieldChecks.name("address", recipient.getAddress());
    FieldChecks.matches(
        "address",
        recipient.getAddress(),
        ADDRESS,
        "must be one e-mail address, such as office@example.org");
    Objects.requireNonNullElse(recipient.getFisheries(), List.<String>of())
        .forEach(id -> FieldChecks.id("fisheries", id));
    String time = recipient.getBriefingAt();
    if (time != null) {
      FieldChecks.matches("briefingAt", time, TIME, "must be a time of day, such as 07:00");
    }
    DefinitionChecks.timeZone(recipient.getTimeZone());
  }
}
