package org.runcast.ingest.log;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Batch;
import org.runcast.events.DischargeReading;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisherySetting;
import org.runcast.events.TemperatureReading;
import org.runcast.ingest.cell.Words;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;
import org.runcast.topics.InputNames;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** A batch being sent: it gives each event its id, and keeps count of what they were. */
public final class BatchDraft {
  /** What a batch holds until its last record is sent. */
  static final String UNFINISHED = "unfinished";

  private final String id = BatchIds.fresh();
  private final Instant sentAt = Instant.now();
  private final @Nullable String fishery;
  private final Origin origin;
  private final Map<Topic<?>, long[]> counts = new LinkedHashMap<>();
  private final SortedSet<String> stations = new TreeSet<>();
  private final List<String> acts = new ArrayList<>();
  private final IntSummaryStatistics days = new IntSummaryStatistics();
  private @Nullable FisheryDefinition heldDefinition;
  private String redefined = "";

  /** The fishery is null for stations' readings alone. */
  public BatchDraft(@Nullable String fishery, Origin origin) {
    this.fishery = fishery;
    this.origin = origin;
  }

  /** Sends a few events as one batch, and waits until Kafka has them. */
  public static Batch send(
      Cluster cluster, String fishery, Origin origin, List<? extends SpecificRecord> events) {
    BatchDraft draft = new BatchDraft(fishery, origin);
    try (EventSender sender = new EventSender(cluster)) {
      events.forEach(event -> sender.add(event, draft.take(event)));
      return finish(sender, draft.toBatch());
    }
  }

  /** Given the definition that is held, the batch says what a new one changes. */
  public BatchDraft against(@Nullable FisheryDefinition held) {
    heldDefinition = held;
    return this;
  }

  /** Counts an event, and returns the id to send it with. */
  public String take(SpecificRecord event) {
    Topic<?> topic = Topics.inputFor(event);
    counts.computeIfAbsent(topic, key -> new long[1])[0]++;
    if (event instanceof FisherySetting setting) {
      acts.add(act(setting));
    } else if (event instanceof FisheryDefinition definition && heldDefinition != null) {
      redefined = differences(heldDefinition, definition);
    } else if (event instanceof TemperatureReading || event instanceof DischargeReading) {
      stations.add(topic.keyOf(event));
    }
    Schema.Field date = event.getSchema().getField("date");
    if (date != null && event.get(date.pos()) instanceof LocalDate day) {
      days.accept((int) day.toEpochDay());
    }
    return id;
  }

  private static String differences(FisheryDefinition held, FisheryDefinition sent) {
    return sent.getSchema().getFields().stream()
        .filter(field -> !Objects.equals(held.get(field.pos()), sent.get(field.pos())))
        .map(Schema.Field::name)
        .filter(name -> !name.equals("implied") && !name.equals("reportedAt"))
        .map(name -> name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  private static String act(FisherySetting setting) {
    String name = setting.getName();
    if (name.equals(InputNames.RETIRED)) {
      return setting.getRetracted() ? "brought the fishery back" : "retired the fishery";
    } else if (name.startsWith(InputNames.RENAMED)) {
      return "renamed " + String.join(" to ", setting.getValues());
    } else if (name.startsWith(InputNames.LAYOUT)) {
      return "kept the answers about the file";
    }
    return name.startsWith(InputNames.CONFIRMED) ? "confirmed a doubt" : "set " + name;
  }

  /** What to send before a long batch, so that one that breaks off can be found and undone. */
  public Batch opening() {
    return new Batch(
        id, fishery, List.of(), sentAt, origin.who(), origin.source(), UNFINISHED, List.of(), null);
  }

  public Batch toBatch() {
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (topic, count) -> {
          if (topic.equals(Topics.DEFINITIONS)) {
            parts.add("the definition" + (redefined.isEmpty() ? "" : " (" + redefined + ")"));
          } else if (!topic.equals(Topics.SETTINGS)) {
            parts.add(
                Words.counted(
                    count[0],
                    (topic.equals(Topics.COVARIATES) ? "yearly" : topic.name()) + " record"));
          }
        });
    if (days.getCount() > 0) {
      String last =
          days.getMin() == days.getMax() ? "" : " to " + LocalDate.ofEpochDay(days.getMax());
      parts.add("dated " + LocalDate.ofEpochDay(days.getMin()) + last);
    }
    acts.stream().distinct().forEach(parts::add);
    Batch batch = opening();
    batch.setWhat(parts.isEmpty() ? "nothing" : String.join(", ", parts));
    batch.setStations(List.copyOf(stations));
    batch.setTopics(counts.keySet().stream().map(Topic::name).toList());
    return batch;
  }

  /** Sends the batch's own record, once Kafka has all its events. */
  public static Batch finish(EventSender sender, Batch batch) {
    sender.flush();
    sender.add(batch);
    sender.flush();
    return batch;
  }
}
