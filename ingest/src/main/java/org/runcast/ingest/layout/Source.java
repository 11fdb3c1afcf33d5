package org.runcast.ingest.layout;

import java.nio.file.Path;
import java.time.Instant;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.Optional;
import org.runcast.events.FisheryDefinition;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.topics.Definitions;

/**
 * One file to read, and all that is known about it from outside.
 *
 * @param name what the user calls it; the words in it are hints
 * @param now when the import began; nothing may be dated later
 */
public record Source(
    Path path,
    String name,
    ImportOptions options,
    FisheryDefinition definition,
    KnownPlaces places,
    Instant now) {
  public Source with(ImportOptions others) {
    return new Source(path, name, others, definition, places, now);
  }

  /** The day on which the fishery's season opens, if the season spans the new year. */
  public Optional<MonthDay> winterOpening() {
    return Optional.ofNullable(definition.getSeason())
        .filter(season -> season.getOpens().compareTo(season.getCloses()) > 0)
        .map(season -> Definitions.monthDay(season.getOpens()));
  }

  public ZoneId zone() {
    return ZoneId.of(definition.getTimeZone());
  }

  /** The species wanted: the user's word, or else the fishery's. */
  public Optional<String> species() {
    return options.get(ImportOption.SPECIES).or(() -> Optional.ofNullable(definition.getSpecies()));
  }
}
