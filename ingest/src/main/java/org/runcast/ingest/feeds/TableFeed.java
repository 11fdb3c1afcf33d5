package org.runcast.ingest.feeds;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.avro.SchemaNormalization;
import org.runcast.events.TableFeedStatus;
import org.runcast.topics.Topics;

/**
 * An entry of the operator's file that polls a table, or one for each year.
 *
 * @param origin its file and line
 * @param url may hold {@link #YEAR}, and so may the options
 * @param options those of an import, by name
 * @param layoutName changed by the operator to accept a new layout
 */
record TableFeed(
    String origin,
    String fishery,
    String name,
    String url,
    Map<String, String> options,
    int firstYear,
    int lastYear,
    String layoutName,
    Feed.Schedule schedule) {
  static final String YEAR = "{year}";

  /** The year of the one table at an address that names none. */
  static final int ANY_YEAR = 0;

  /** The years that have a table by this day, the latest first. */
  List<Integer> years(LocalDate today) {
    if (!url.contains(YEAR)) {
      return List.of(ANY_YEAR);
    }
    return IntStream.iterate(
            Math.min(lastYear, today.getYear()), year -> year >= firstYear, year -> year - 1)
        .boxed()
        .toList();
  }

  /** Whether a year's table is past being revised. */
  boolean isSettled(int year, LocalDate today) {
    return year != ANY_YEAR && today.minusDays(schedule.recheckDays()).getYear() > year;
  }

  String url(int year) {
    return url.replace(YEAR, String.valueOf(year));
  }

  Map<String, String> options(int year) {
    Map<String, String> filled = new TreeMap<>(options);
    filled.replaceAll((option, value) -> value.replace(YEAR, String.valueOf(year)));
    return filled;
  }

  /** The name that the reader takes hints from. It is never that of a definition. */
  String fileName(int year) {
    String path = URI.create(url(year)).getPath();
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?i)\\.ya?ml$", "");
  }

  /** The status of a feed that has read nothing yet. */
  TableFeedStatus newStatus() {
    String settings = Long.toHexString(digest(url + " " + new TreeMap<>(options)));
    return TableFeedStatus.newBuilder()
        .setFishery(fishery)
        .setName(name)
        .setSettings(settings)
        .setLayoutName(layoutName)
        .build();
  }

  String key() {
    return Topics.TABLE_FEEDS.keyOf(newStatus());
  }

  static long digest(String text) {
    return SchemaNormalization.fingerprint64(text.getBytes(StandardCharsets.UTF_8));
  }

  String describe() {
    String years =
        url.contains(YEAR)
            ? ", each year from "
                + firstYear
                + (lastYear == Integer.MAX_VALUE ? "" : " until " + lastYear)
            : "";
    return "%s: %s%s, read with %s, every %s"
        .formatted(fishery, name, years, new TreeMap<>(options), schedule.interval());
  }

  @Override
  public String toString() {
    return "Feed " + name + " into " + fishery;
  }
}
