package org.runcast.ingest.cell;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Time offsets as loggers and databases write them: UTC, GMT-08:00, AKDT. */
public final class Zones {
  private static final Map<String, Integer> HOURS =
      Map.of(
          "AKST", -9, "AKDT", -8, "PST", -8, "PDT", -7, "MST", -7, "MDT", -6, "EST", -5, "EDT", -4,
          "CET", 1, "CEST", 2);
  private static final String OFFSET = "[+−-] ?\\d\\d?(?::?\\d\\d)?";

  /** A pattern for a named zone, with no groups. */
  static final String NAMED =
      "(?i:UTC|GMT)(?: ?" + OFFSET + ")?|" + String.join("|", HOURS.keySet());

  private static final Pattern IN_HEADER =
      Pattern.compile("(?<![A-Z])(?:" + NAMED + ")(?![A-Za-z])");

  private Zones() {}

  /** The offset that a header states; null if none. */
  public static @Nullable ZoneOffset inHeader(String header) {
    Matcher zone = IN_HEADER.matcher(header);
    try {
      return zone.find() ? of(zone.group()) : null;
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  public static String without(String header) {
    return IN_HEADER.matcher(header).replaceAll("");
  }

  static ZoneOffset of(String zone) {
    Integer hours = HOURS.get(zone.toUpperCase(Locale.ROOT));
    String offset =
        zone.replace('−', '-')
            .replaceAll("[\\p{L} ]", "")
            .replaceAll("^(.)(\\d(:?\\d\\d)?)$", "$10$2");
    return hours != null
        ? ZoneOffset.ofHours(hours)
        : ZoneOffset.of(offset.isEmpty() ? "Z" : offset);
  }
}
