package org.runcast.ingest.rows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.District;
import org.runcast.events.FisheryDefinition;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.FileReport;
import org.runcast.topics.Definitions;

/** How many events a table gives, and the days and places they cover. */
final class Extent {
  private static final int MOST_PLACES = 30;
  private static final int SAMPLE_SIZE = 5;

  private final Layout layout;
  private final Set<String> places = new LinkedHashSet<>();
  private final List<SpecificRecord> sample = new ArrayList<>();
  private long events;
  private @Nullable LocalDate first;
  private @Nullable LocalDate last;

  Extent(Layout layout) {
    this.layout = layout;
  }

  void add(Observation observation) {
    LocalDate date = observation.moment().date();
    first = first == null || date.isBefore(first) ? date : first;
    last = last == null || date.isAfter(last) ? date : last;
    if (places.size() < MOST_PLACES && !observation.place().isEmpty()) {
      places.add(observation.place());
    }
    if (events++ < SAMPLE_SIZE) {
      sample.add(observation.event(layout.source().definition().getId()));
    }
  }

  /** Places that the definition does not know are usually misspelt, or not yet added to it. */
  private void noteStrangers(Notes notes) {
    FisheryDefinition definition = layout.source().definition();
    Kind kind = layout.slots().get(0).kind();
    Set<String> known = new HashSet<>(Set.of(Slot.UNKNOWN_PLACE));
    if (kind.isReading()) {
      known.addAll(Definitions.stations(definition));
    } else if (kind.isDailyCount() && !definition.getDistricts().isEmpty()) {
      for (District district : definition.getDistricts()) {
        known.add(district.getName());
        known.addAll(district.getRivers());
      }
      definition.getGoals().forEach(goal -> known.add(goal.getRiver()));
    } else {
      return;
    }
    String strangers =
        places.stream()
            .filter(place -> !known.contains(place))
            .map(Words::quotable)
            .collect(Collectors.joining(", "));
    if (!strangers.isEmpty() && kind.isReading() && definition.getImplied()) {
      notes.add(
          "fishery.yaml does not name "
              + strangers
              + ", so each is taken as one of otherStations. The size models use only the seaStation.");
    } else if (!strangers.isEmpty()) {
      notes.add(
          "fishery.yaml does not name "
              + strangers
              + (kind.isReading()
                  ? ". The fishery uses a station only as its seaStation or among its"
                      + " otherStations."
                  : ". Each counts as a place of its own: check the spelling."));
    }
  }

  /** A spreadsheet gives "25 Jun" the year in which it was typed. */
  private void noteOtherYear(Notes notes) {
    int named = layout.hints().season().map(Integer::parseInt).orElse(0);
    if (named > 0
        && first != null
        && last != null
        && layout.slots().get(0).kind().isDailyCount()
        && first.getYear() == last.getYear()
        && first.getYear() != named
        && !layout.columns().has(Role.YEAR)
        && !layout.source().options().has(ImportOption.YEAR)
        && layout.columns().of(Role.DATE) >= 0) {
      notes.add(
          "The name or title says %d, but the dates were taken as written. If it is right, give --year %d %s."
              .formatted(
                  named,
                  named,
                  layout
                      .columns()
                      .choice(Role.MONTH_DAY, layout.columns().of(Role.DATE), "")
                      .flag()));
    }
  }

  FileReport report(String name, long rows, Notes notes) {
    if (events == 0) {
      notes.add("No values were found.");
    }
    noteStrangers(notes);
    noteOtherYear(notes);
    String holds =
        layout.slots().stream().map(Slot::describe).distinct().collect(Collectors.joining(" and "));
    return new FileReport(
        name,
        layout.table().format(),
        holds,
        layout.meanings(),
        rows,
        events,
        first,
        last,
        List.copyOf(places),
        notes.list(),
        List.copyOf(sample));
  }
}
