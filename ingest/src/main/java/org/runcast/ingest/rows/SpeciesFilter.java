package org.runcast.ingest.rows;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Kind;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.Species;
import org.runcast.ingest.table.Row;

/** Takes the rows of the species that is wanted, where a column names it. */
final class SpeciesFilter {
  private static final int MOST_REMEMBERED = 1000;

  private final Notes notes;
  private final int column;
  private final Set<String> firstNames;
  private final Optional<String> wanted;
  private final Map<String, String> keys = new HashMap<>();
  private final Set<String> seen = new TreeSet<>();

  SpeciesFilter(Layout layout, Notes notes) {
    this.notes = notes;
    Kind kind = layout.slots().get(0).kind();
    column = kind.isReading() || kind == Kind.COVARIATES ? -1 : layout.columns().of(Role.SPECIES);
    firstNames = column < 0 ? Set.of() : Set.copyOf(layout.columns().header().values(column));
    wanted =
        kind == Kind.PINK_SALMON
            ? Optional.of("pink")
            : layout.source().species().map(Species::key);
  }

  boolean takes(Row row) {
    if (column < 0) {
      return true;
    } else if (keys.size() > MOST_REMEMBERED) {
      keys.clear();
    }
    String species =
        keys.computeIfAbsent(row.cell(column), name -> Words.isMissing(name) ? "" : key(name));
    if (species.isEmpty()) {
      boolean taken = wanted.isEmpty() || firstNames.isEmpty();
      notes.count(
          taken
              ? "Rows that name no species, taken with the rest"
              : "Rows that name no species left out",
          row.line());
      return taken;
    } else if (seen.size() < MOST_REMEMBERED) {
      seen.add(species);
      notes.sawSpecies(species);
    }
    boolean taken = wanted.isEmpty() || wanted.get().equals(species);
    if (!taken) {
      notes.count("Rows of other species left out", row.line());
    }
    return taken;
  }

  private String key(String name) {
    String key = Species.key(name);
    return wanted.filter(ours -> Species.includes(ours, key, firstNames)).orElse(key);
  }

  /** Open if the rows were of several species, or none was of the one wanted. */
  Optional<Refusal> question() {
    boolean open =
        wanted.map(name -> !seen.isEmpty() && !seen.contains(name)).orElse(seen.size() > 1);
    return open ? Optional.of(Species.ask(seen, wanted)) : Optional.empty();
  }
}
