package org.runcast.ingest.log;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSerde;
import org.runcast.topics.Topic;

/** A fishery's observations as they stand in the log. Only one day's need fit in memory. */
public final class HeldObservations {
  private static final int MOST_IN_MEMORY = 200_000;

  private final EventSerde<?> serde;
  private final Path scratch;
  private final int mostInMemory;
  private final SortedMap<LocalDate, List<Standing.Ranked>> days = new TreeMap<>();
  private final Map<LocalDate, Integer> spilled = new HashMap<>();
  private int inMemory;

  HeldObservations(Topic<?> topic, Path scratch, int mostInMemory) {
    serde = new EventSerde<>(topic);
    this.scratch = scratch;
    this.mostInMemory = mostInMemory;
  }

  /**
   * Passes on one topic's observations in order of date.
   *
   * @param owners the fishery's id, or the names of its stations
   */
  public static void read(
      Cluster cluster, Topic<?> topic, Set<String> owners, Consumer<SpecificRecord> receiver)
      throws IOException {
    readDays(cluster, topic, event -> owners.contains(topic.keyOf(event)), standing(receiver));
  }

  /** Turns a day's records into the events that stand. */
  static Consumer<List<Standing.Ranked>> standing(Consumer<SpecificRecord> receiver) {
    return day -> {
      Standing standing = new Standing();
      day.forEach(standing::add);
      standing.events().forEach(receiver);
    };
  }

  /** Passes on every wanted record of a topic, a day at a time. */
  static void readDays(
      Cluster cluster,
      Topic<?> topic,
      Predicate<SpecificRecord> wanted,
      Consumer<List<Standing.Ranked>> receiver)
      throws IOException {
    HeldObservations held =
        new HeldObservations(topic, Files.createTempDirectory("runcast-export"), MOST_IN_MEMORY);
    try {
      Standing.scan(cluster, List.of(topic), wanted, held::add);
      held.forEach(receiver);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      for (LocalDate day : held.days.keySet()) {
        Files.deleteIfExists(held.file(day));
      }
      Files.delete(held.scratch);
    }
  }

  void add(Standing.Ranked record) {
    days.computeIfAbsent(Observations.date(record.observation()), day -> new ArrayList<>())
        .add(record);
    if (++inMemory > mostInMemory) {
      days.forEach(this::spill);
      inMemory = 0;
    }
  }

  private void spill(LocalDate day, List<Standing.Ranked> records) {
    if (records.isEmpty()) {
      return;
    }
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                Files.newOutputStream(
                    file(day), StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
      for (Standing.Ranked record : records) {
        byte[] bytes = serde.encode(record.event());
        out.writeInt(bytes.length);
        out.write(bytes);
        out.writeLong(record.receipt().timestampMs());
        out.writeInt(record.receipt().partition());
        out.writeLong(record.receipt().offset());
        out.writeUTF(record.header());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    spilled.merge(day, records.size(), Integer::sum);
    records.clear();
  }

  void forEach(Consumer<List<Standing.Ranked>> receiver) throws IOException {
    for (Map.Entry<LocalDate, List<Standing.Ranked>> day : days.entrySet()) {
      List<Standing.Ranked> records = new ArrayList<>();
      int count = spilled.getOrDefault(day.getKey(), 0);
      if (count > 0) {
        try (DataInputStream in =
            new DataInputStream(
                new BufferedInputStream(Files.newInputStream(file(day.getKey()))))) {
          for (int i = 0; i < count; i++) {
            records.add(
                new Standing.Ranked(
                    serde.decode(in.readNBytes(in.readInt())),
                    new Receipt(in.readLong(), in.readInt(), in.readLong()),
                    in.readUTF()));
          }
        }
      }
      records.addAll(day.getValue());
      receiver.accept(records);
    }
  }

  private Path file(LocalDate day) {
    return scratch.resolve(day.toString());
  }
}
