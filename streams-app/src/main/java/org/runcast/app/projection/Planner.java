package org.runcast.app.projection;

import static org.runcast.app.projection.ProjectorStores.key;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.kafka.Publication;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.Watch;
import org.runcast.app.state.Chunk;
import org.runcast.app.state.Fact;
import org.runcast.app.state.FactKind;
import org.runcast.app.state.JobInputs;
import org.runcast.app.state.JobMessage;
import org.runcast.app.state.JobOrder;
import org.runcast.app.state.Planning;
import org.runcast.app.state.Precedence;
import org.runcast.events.JobState;
import org.runcast.events.ProjectionJob;
import org.runcast.events.Scenario;
import org.runcast.events.ScenarioWatch;
import org.runcast.observations.Receipt;
import org.runcast.topics.Topics;

/** Orders a job when a scenario changes, or a period or record that its model uses. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
final class Planner extends ContextualProcessor<String, Fact, String, Planner.Output> {
  /** A burst of records causes one job. */
  private static final long QUIET_MS = 500;

  private static final long LONGEST_WAIT_MS = 30_000;

  /** A message for the lanes, or else a record for a public topic. */
  record Output(List<JobMessage> toLanes, List<Publication> toPublish) {}

  private record Burst(long firstMs, long lastMs) {}

  private final Catalog catalog;
  private final int partitions;
  private final Map<String, Burst> bursts = new TreeMap<>();
  private KeyValueStore<String, Planning> planning;
  private KeyValueStore<String, Fact> followed;

  Planner(Catalog catalog, int partitions) {
    this.catalog = catalog;
    this.partitions = partitions;
  }

  @Override
  public void init(ProcessorContext<String, Output> context) {
    super.init(context);
    planning = ProjectorStores.PLANNING.in(context);
    followed = ProjectorStores.FOLLOWED.in(context);
    bursts.clear();
    long now = context.currentSystemTimeMs();
    ProjectorStores.forEach(
        planning,
        (id, state) -> {
          // State stored before there were watches has stations and no watch.
          if (state.getDue()
              || (state.getWatch() == null
                  && !Facts.scenario(state.getScenario()).getStations().isEmpty())) {
            bursts.put(id, new Burst(now, now));
          }
        });
    context.schedule(ProjectionTopology.TICK, PunctuationType.WALL_CLOCK_TIME, this::planQuiet);
  }

  @Override
  public void process(Record<String, Fact> record) {
    String id = record.key();
    Fact fact = record.value();
    if (fact.getKind() == FactKind.SCENARIO) {
      answered(id, fact);
    } else {
      followed.put(
          key(id, fact.getSource(), fact.getIdentity()), fact.getEvent() == null ? null : fact);
      Planning state = bursts.containsKey(id) ? null : planning.get(id);
      if (state != null) {
        state.setDue(true);
        planning.put(id, state);
      }
    }
    long now = context().currentSystemTimeMs();
    bursts.merge(id, new Burst(now, now), (old, next) -> new Burst(old.firstMs, now));
  }

  private void answered(String id, Fact scenario) {
    Planning state = planning.get(id);
    if (state == null) {
      state = new Planning(new HashMap<>(), scenario, null, 0, Map.of(), true, null, 0, "");
    }
    if (Receipt.RANKING.compare(scenario.getPrecedence(), state.getScenario().getPrecedence())
        > 0) {
      state.setScenario(scenario);
    }
    state.getAnswered().put(scenario.getIdentity(), scenario.getPrecedence());
    state.setDue(true);
    planning.put(id, state);
  }

  private void planQuiet(long now) {
    for (String id : List.copyOf(bursts.keySet())) {
      Burst burst = Objects.requireNonNull(bursts.get(id));
      if (now - burst.lastMs >= QUIET_MS || now - burst.firstMs >= LONGEST_WAIT_MS) {
        bursts.remove(id);
        Planning state = planning.get(id);
        if (state != null && hasEverything(state)) {
          plan(id, state, now);
        }
      }
    }
  }

  private boolean hasEverything(Planning state) {
    Precedence version = state.getScenario().getPrecedence();
    return state.getAnswered().values().stream().filter(version::equals).count() == partitions;
  }

  private void plan(String id, Planning state, long now) {
    Scenario scenario = Facts.scenario(state.getScenario());
    List<Fact> facts = AvroStore.under(followed, key(id));
    JobDraft draft = JobDraft.of(catalog, scenario, facts, Watch::readings);
    Precedence version = state.getScenario().getPrecedence();
    // Files of grids are not events, so sending their scenario again is how a user says they
    // changed.
    boolean filesMayDiffer =
        !scenario.getGrids().isEmpty() && !Objects.equals(version, state.getOrdered());
    if (filesMayDiffer || !draft.digests().equals(state.getDigests())) {
      state.setRevision(state.getRevision() + 1);
      order(scenario, state.getRevision(), draft.reason(state.getDigests()), draft, now);
      state.setDigests(scenario.getRetracted() ? Map.of() : draft.digests());
    }
    boolean partInHand = draft.stations().stream().anyMatch(station -> station.getDaysInHand() > 0);
    JobDraft completed =
        partInHand ? JobDraft.of(catalog, scenario, facts, Watch::completed) : draft;
    boolean provisional = !completed.digests().equals(draft.digests());
    String digest = provisional ? completed.digest() : "";
    if (!digest.equals(state.getProvisionalDigest()) || (provisional && filesMayDiffer)) {
      state.setProvisionalRevision(state.getProvisionalRevision() + 1);
      state.setProvisionalDigest(digest);
      order(
          Provisional.of(catalog, scenario, provisional),
          state.getProvisionalRevision(),
          "Part of a period in hand",
          completed,
          now);
    }
    publish(state, new ScenarioWatch(id, draft.stations(), provisional));
    state.setOrdered(version);
    state.setDue(false);
    planning.put(id, state);
  }

  /** Publishes the watch if it has changed. One without stations is withdrawn. */
  private void publish(Planning state, ScenarioWatch watch) {
    ByteBuffer encoded =
        watch.getStations().isEmpty() ? null : Packing.encode(ScenarioWatch.class, watch);
    if (!Objects.equals(encoded, state.getWatch())) {
      state.setWatch(encoded);
      Publication publication =
          new Publication(
              Topics.SCENARIO_WATCHES, watch.getScenario(), encoded == null ? null : watch);
      forward(watch.getScenario(), new Output(List.of(), List.of(publication)));
    }
  }

  private void order(Scenario scenario, int revision, String reason, JobDraft draft, long nowMs) {
    Instant now = Instant.ofEpochMilli(nowMs);
    boolean failed = draft.failure() != null;
    ProjectionJob job =
        new ProjectionJob(
            scenario,
            draft.digest(),
            revision,
            reason,
            failed ? JobState.FAILED : JobState.RUNNING,
            0,
            0,
            draft.failure(),
            now,
            failed ? now : null);
    List<Chunk> chunks =
        failed || scenario.getRetracted()
            ? List.of()
            : Packing.cut(Packing.encode(JobInputs.class, draft.inputs()));
    forward(job, new JobOrder(Packing.encode(ProjectionJob.class, job), chunks.size()));
    chunks.forEach(chunk -> forward(job, chunk));
  }

  private void forward(ProjectionJob job, SpecificRecord body) {
    JobMessage message = new JobMessage(job.getRevision(), body);
    forward(job.getScenario().getId(), new Output(List.of(message), List.of()));
  }

  private void forward(String id, Output output) {
    context().forward(new Record<>(id, output, context().currentSystemTimeMs()));
  }
}
