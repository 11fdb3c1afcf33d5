package org.runcast.ingest.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisherySetting;
import org.runcast.events.SeasonNote;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** What the log holds of a fishery that helps to read its files. Each call reads a whole topic. */
public record HeldFisheries(Cluster cluster) {
  /** The districts that have a catch, or the rivers that have an escapement. */
  public Set<String> places(String fishery, Topic<?> counts) {
    Set<String> places = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    read(fishery, counts, event -> places.add(Observations.of(event, Receipt.NONE).getPlace()));
    return places;
  }

  /** The values of a setting; empty if it has none. */
  public List<String> setting(String fishery, String name) {
    List<String> values = new ArrayList<>();
    read(
        fishery,
        Topics.SETTINGS,
        event -> {
          if (event instanceof FisherySetting setting && setting.getName().equals(name)) {
            values.addAll(setting.getValues());
          }
        });
    return values;
  }

  public List<SeasonNote> seasonNotes(String fishery) {
    List<SeasonNote> notes = new ArrayList<>();
    read(fishery, Topics.SEASON_NOTES, event -> notes.add((SeasonNote) event));
    return notes;
  }

  private void read(String fishery, Topic<?> topic, Consumer<SpecificRecord> receiver) {
    try {
      HeldObservations.read(cluster, topic, Set.of(fishery), receiver);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
