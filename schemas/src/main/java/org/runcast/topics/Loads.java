package org.runcast.topics;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.LoadMark;

/** Internal. The marks around many records, which make their fisheries' forecasts wait for all. */
public final class Loads {
  /** Fewer records reach Kafka within moments of each other. */
  private static final int LEAST_MARKED = 500;

  private final String id;
  private final List<String> fisheries;

  /** For this many records of each fishery. The id is its batch's, if it has one. */
  public Loads(String id, Map<String, Long> records) {
    this.id = id;
    fisheries =
        records.entrySet().stream()
            .filter(one -> one.getValue() >= LEAST_MARKED)
            .map(Map.Entry::getKey)
            .toList();
  }

  public static Loads of(List<? extends SpecificRecord> events) {
    return new Loads(
        BatchIds.fresh(),
        events.stream()
            .map(BatchIds::fisheryOf)
            .filter(Objects::nonNull)
            .collect(Collectors.groupingBy(fishery -> fishery, Collectors.counting())));
  }

  /** For Kafka to have before the first record. */
  public List<LoadMark> starts() {
    return marks(false);
  }

  /** To be sent once Kafka has the last. */
  public List<LoadMark> ends() {
    return marks(true);
  }

  private List<LoadMark> marks(boolean finished) {
    return fisheries.stream().map(fishery -> new LoadMark(fishery, id, finished)).toList();
  }
}
