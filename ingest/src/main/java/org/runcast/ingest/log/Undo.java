package org.runcast.ingest.log;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.state.Observation;
import org.runcast.app.state.Precedence;
import org.runcast.events.Batch;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LoadMark;
import org.runcast.fishery.doubts.Screening;
import org.runcast.fishery.ledger.Renames;
import org.runcast.observations.Identity;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.BatchIds;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventSender;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/**
 * Takes a batch back by sending, for each value that it decided, the record that would stand
 * without it. That record takes the rank of the one it displaces, so it beats that and nothing
 * later. The log only grows, and whoever reads it needs to know nothing of batches.
 */
public final class Undo {
  private static final Comparator<Observation> RANKING =
      Comparator.comparing(Observation::getPrecedence, Receipt.RANKING);

  private record Held(Standing.Ranked record, Observation observation) {}

  private final Batch target;
  private final BatchDraft draft;
  private final Batches afterwards;

  /** The batch and, if it is an undo, those that it leads back to. */
  private final Map<String, Batch> chain = new HashMap<>();

  Undo(Batches batches, Batch target, Origin origin) {

    this.target = target;
    draft = new BatchDraft(target.getFishery(), origin);
    afterwards = batches.with(toBatch());
    for (Batch one = target; one != null; one = batches.undone(one).orElse(null)) {
      chain.put(one.getId(), one);
    }
  }

  /** Why a batch is not undone again. */
  public static String twice(Batch batch) {
    return batch.getId() + " is undone already. To have it back, undo the batch that undid it.";
  }

  /**
   * Undoes one of the batches, and returns the batch that did so.
   *
   * @param check is shown the definition that would be restored, and may throw to send nothing
   */
  public static Batch send(
      Cluster cluster, Batches batches, Batch target, Origin origin, Consumer<SpecificRecord> check)
      throws IOException {
    Undo undo = new Undo(batches, target, origin);
    String fishery = Objects.toString(target.getFishery(), "");
    Renames renames = HeldFishery.renames(cluster, fishery);
    List<SpecificRecord> defining = new ArrayList<>();
    if (undo.mayHaveWrittenTo(Topics.DEFINITIONS)) {
      List<Standing.Ranked> written = new ArrayList<>();
      Standing.scan(cluster, List.of(Topics.DEFINITIONS), undo::mayBeTouched, written::add);
      undo.definition(written, defining::add);
    }
    defining.forEach(check);
    try (EventSender sender = new EventSender(cluster)) {
      Consumer<SpecificRecord> out = event -> sender.add(event, undo.draft.take(event));
      for (Topic<?> topic : Topics.FORECAST_INPUTS) {
        if (!topic.equals(Topics.DEFINITIONS) && undo.mayHaveWrittenTo(topic)) {
          HeldObservations.readDays(
              cluster, topic, undo::mayBeTouched, day -> undo.observations(day, renames, out));
        }
      }
      // Last, or the reading of the settings would meet these and take them back too.
      defining.forEach(out);
      if (target.getFishery() != null && target.getWhat().equals(BatchDraft.UNFINISHED)) {
        // Nothing rests on a part of that load any longer.
        sender.flush();
        sender.add(new LoadMark(fishery, target.getId(), true));
      }
      return BatchDraft.finish(sender, undo.toBatch());
    }
  }

  Batch toBatch() {
    Batch batch = draft.toBatch();
    batch.setUndoes(target.getId());
    batch.setWhat(
        "undid "
            + target.getId()
            + (batch.getTopics().isEmpty()
                ? ", of which nothing still stood"
                : " (" + target.getWhat() + ")"));
    batch.setStations(target.getStations());
    // A sender's clock may be behind that of the batch it undoes.
    batch.setSentAt(Collections.max(List.of(batch.getSentAt(), target.getSentAt().plusMillis(1))));
    return batch;
  }

  String take(SpecificRecord event) {
    return draft.take(event);
  }

  private boolean mayHaveWrittenTo(Topic<?> topic) {
    return chain.values().stream()
        .anyMatch(one -> one.getTopics().isEmpty() || one.getTopics().contains(topic.name()));
  }

  private boolean mayBeTouched(SpecificRecord event) {
    String fishery = BatchIds.fisheryOf(event);
    if (fishery != null) {
      return fishery.equals(target.getFishery());
    }
    String station = Topics.inputFor(event).keyOf(event);
    return chain.values().stream()
        .anyMatch(one -> one.getTopics().isEmpty() || one.getStations().contains(station));
  }

  /** Takes all the records of some values, and passes on what restores them. */
  void observations(List<Standing.Ranked> records, Renames renames, Consumer<SpecificRecord> out) {
    if (records.stream().noneMatch(this::isOfTheBatch)) {
      return;
    }
    Map<String, List<Held>> byValue = new LinkedHashMap<>();
    for (Standing.Ranked record : records) {
      Held held = new Held(record, record.observation());
      byValue
          .computeIfAbsent(
              Identity.of(renames.applyTo(held.observation)), identity -> new ArrayList<>())
          .add(held);
    }
    for (List<Held> rivals : byValue.values()) {
      if (rivals.stream().anyMatch(held -> isOfTheBatch(held.record))) {
        restore(rivals, renames, out);
      }
    }
  }

  private boolean isOfTheBatch(Standing.Ranked record) {
    return chain.containsKey(record.batchId());
  }

  /** One value, under each name of its place. */
  private void restore(List<Held> rivals, Renames renames, Consumer<SpecificRecord> out) {
    Map<String, Held> now = winners(rivals.stream());
    Map<String, Held> wanted =
        winners(rivals.stream().filter(held -> afterwards.stands(held.record.batchId())));
    now.forEach(
        (identity, held) -> {
          Held right = wanted.get(identity);
          if (right == null
              ? held.observation.getValue() != null
              : !Observations.sayTheSame(held.observation, right.observation)) {
            out.accept(
                ranked(
                    right == null
                        ? Observations.retraction(held.record.event())
                        : right.record.event(),
                    held.observation.getPrecedence()));
          }
        });
    if (now.size() > 1) {
      // What was restored above ranks higher than it did, so the right name is put on top again.
      Precedence top =
          Collections.max(now.values().stream().map(Held::observation).toList(), RANKING)
              .getPrecedence();
      renames
          .winner(wanted.values().stream().map(Held::observation).toList())
          .map(winner -> wanted.get(Identity.of(winner)))
          .ifPresent(winner -> out.accept(ranked(winner.record.event(), top)));
    }
  }

  private static Map<String, Held> winners(Stream<Held> records) {
    return records.collect(
        Collectors.toMap(
            held -> Identity.of(held.observation),
            held -> held,
            BinaryOperator.maxBy(Comparator.comparing(Held::observation, RANKING)),
            TreeMap::new));
  }

  /** Takes all of the fishery's definitions. With none left and no batch standing, it retires. */
  void definition(List<Standing.Ranked> written, Consumer<SpecificRecord> out) {
    if (written.stream().noneMatch(this::isOfTheBatch)) {
      return;
    }
    Standing.Ranked winner = written.stream().reduce(HeldDefinitions::winner).orElseThrow();
    FisheryDefinition now = (FisheryDefinition) winner.event();
    Optional<Standing.Ranked> right =
        written.stream()
            .filter(one -> afterwards.stands(one.batchId()))
            .reduce(HeldDefinitions::winner);
    FisheryDefinition wanted =
        FisheryDefinition.newBuilder(
                right
                    .map(one -> (FisheryDefinition) one.event())
                    .orElse(Definitions.implied(now.getId())))
            // An implied definition could not replace a written one.
            .setImplied(
                now.getImplied()
                    && right
                        .map(one -> ((FisheryDefinition) one.event()).getImplied())
                        .orElse(true))
            .setReportedAt(now.getReportedAt())
            .build();
    if (!wanted.equals(now)) {
      Screening.confirmation(wanted, now).ifPresent(out);
      out.accept(ranked(wanted, winner.receipt().precedence(now.getReportedAt())));
    }
    if (right.isEmpty()
        && afterwards
            .all()
            .noneMatch(
                one -> now.getId().equals(one.getFishery()) && afterwards.stands(one.getId()))) {
      out.accept(Screening.retirement(now.getId()));
    }
  }

  private static SpecificRecord ranked(SpecificRecord event, Precedence rank) {
    SpecificRecord copy =
        SpecificData.getForClass(event.getClass()).deepCopy(event.getSchema(), event);
    copy.put(
        event.getSchema().getField("reportedAt").pos(),
        Instant.ofEpochMilli(Receipt.reportedAtMs(rank)));
    return copy;
  }
}
