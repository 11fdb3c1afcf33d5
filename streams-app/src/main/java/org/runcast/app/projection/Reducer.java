package org.runcast.app.projection;

import static org.runcast.app.projection.ProjectorStores.key;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.Chunk;
import org.runcast.app.state.JobFailure;
import org.runcast.app.state.JobMessage;
import org.runcast.app.state.JobOrder;
import org.runcast.app.state.Reduction;
import org.runcast.app.state.StepOutput;
import org.runcast.events.JobState;
import org.runcast.events.MapStrip;
import org.runcast.events.ProjectionHistory;
import org.runcast.events.ProjectionJob;
import org.runcast.events.SummaryFigure;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.ScenarioException;
import org.runcast.topics.Topics;

/** Gathers the outputs of each scenario's latest job, and publishes its progress and result. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
final class Reducer extends ContextualProcessor<String, JobMessage, String, Publication> {
  private static final Duration PROGRESS_EVERY = Duration.ofSeconds(1);

  private final Workshop workshop;
  private final Map<String, Future<Outcome>> reducing = new HashMap<>();
  private final Set<String> progressed = new HashSet<>();
  private KeyValueStore<String, Reduction> reductions;
  private KeyValueStore<String, JobMessage> gathered;

  Reducer(Workshop workshop) {
    this.workshop = workshop;
  }

  @Override
  public void init(ProcessorContext<String, Publication> context) {
    super.init(context);
    reductions = ProjectorStores.REDUCTIONS.in(context);
    gathered = ProjectorStores.GATHERED.in(context);
    close();
    ProjectorStores.forEach(reductions, (id, state) -> reduceIfComplete(state, job(state)));
    context.schedule(ProjectionTopology.TICK, PunctuationType.WALL_CLOCK_TIME, now -> collect());
    context.schedule(PROGRESS_EVERY, PunctuationType.WALL_CLOCK_TIME, now -> publishProgress());
  }

  @Override
  public void process(Record<String, JobMessage> record) {
    JobMessage message = record.value();
    Reduction state = reductions.get(record.key());
    if (message.getBody() instanceof JobOrder order) {
      if (state == null || message.getRevision() > job(state).getRevision()) {
        begin(order, state);
      }
      return;
    }
    ProjectionJob job = job(Objects.requireNonNull(state));
    if (message.getRevision() != job.getRevision() || job.getState() != JobState.RUNNING) {
      return;
    }
    if (message.getBody() instanceof Chunk chunk) {
      gathered.put(key(record.key(), LaneRun.INPUTS, chunk.getIndex()), message);
    } else if (message.getBody() instanceof JobFailure failure) {
      fail(state, job, failure.getCause());
    } else if (message.getBody() instanceof StepOutput output) {
      gathered.put(key(record.key(), output.getPiece(), output.getStep()), message);
      count(state, job, output);
    }
  }

  private void begin(JobOrder order, @Nullable Reduction before) {
    Reduction state =
        new Reduction(
            order.getJob(),
            0,
            0,
            0,
            0L,
            before == null ? List.of() : before.getStrips(),
            before == null ? new HashMap<>() : before.getAlerts(),
            before == null ? null : before.getHistory());
    ProjectionJob job = job(state);
    String id = job.getScenario().getId();
    forget(id);
    if (job.getScenario().getRetracted()) {
      replaceMapsAndAlerts(state, job, List.of(), List.of());
      publish(new Publication(Topics.PROJECTIONS, id, null));
      publish(new Publication(Topics.PROJECTION_HISTORIES, id, null));
      state.setHistory(null);
      publish(Publication.withdrawalOf(Topics.PROJECTION_JOBS, job));
    } else {
      publish(Publication.of(Topics.PROJECTION_JOBS, job));
    }
    save(state, job);
  }

  private void count(Reduction state, ProjectionJob job, StepOutput output) {
    try {
      if (state.getPieces() > 0) {
        Outcome.checkSamePlan(state.getPlanHash(), output.getPlanHash());
      }
      state.setOutputBytes(state.getOutputBytes() + Packing.bytes(output.getArrays()));
      Jobs.checkSize(output.getStep() + 1, state.getOutputBytes());
    } catch (ScenarioException e) {
      fail(state, job, String.valueOf(e.getMessage()));
      return;
    }
    state.setPlanHash(output.getPlanHash());
    state.setPieces(output.getPieces());
    state.setPiecesDone(state.getPiecesDone() + (output.getLast() ? 1 : 0));
    job.setStepsDone(job.getStepsDone() + 1);
    job.setSteps(Math.max(output.getSteps(), job.getStepsDone()));
    save(state, job);
    progressed.add(job.getScenario().getId());
    reduceIfComplete(state, job);
  }

  private void reduceIfComplete(Reduction state, ProjectionJob job) {
    if (job.getState() == JobState.RUNNING
        && state.getPieces() > 0
        && state.getPiecesDone() == state.getPieces()) {
      String id = job.getScenario().getId();
      List<JobMessage> messages = AvroStore.under(gathered, key(id));
      reducing.put(id, workshop.start(() -> Outcome.of(workshop, job, messages)));
    }
  }

  private void collect() {
    for (String id : List.copyOf(reducing.keySet())) {
      Future<Outcome> reduced = Objects.requireNonNull(reducing.get(id));
      if (reduced.isDone()) {
        Reduction state = reductions.get(id);
        ProjectionJob job = job(state);
        try {
          Outcome outcome = Workshop.outcome(reduced);
          if (!Provisional.is(id)) {
            replaceMapsAndAlerts(state, job, outcome.strips(), outcome.projection().getSummary());
          }
          publish(Publication.of(Topics.PROJECTIONS, outcome.projection()));
          job.setSteps(job.getStepsDone());
          end(state, job, null, outcome.projection().getSummary());
        } catch (ScenarioException e) {
          fail(state, job, String.valueOf(e.getMessage()));
        }
      }
    }
  }

  private void replaceMapsAndAlerts(
      Reduction state, ProjectionJob job, List<MapStrip> strips, List<SummaryFigure> summary) {
    List<String> keys = strips.stream().map(Topics.PROJECTION_MAPS::keyOf).toList();
    Set<String> stale = new TreeSet<>(state.getStrips());
    keys.forEach(stale::remove);
    stale.forEach(key -> publish(new Publication(Topics.PROJECTION_MAPS, key, null)));
    strips.forEach(strip -> publish(Publication.of(Topics.PROJECTION_MAPS, strip)));
    state.setStrips(keys);
    ThresholdAlerts.changes(job, summary, state.getAlerts(), now())
        .forEach(alert -> publish(Publication.of(Topics.ALERTS, alert)));
  }

  private void fail(Reduction state, ProjectionJob job, String cause) {
    end(state, job, cause, List.of());
  }

  private void end(
      Reduction state, ProjectionJob job, @Nullable String cause, List<SummaryFigure> summary) {
    job.setState(cause == null ? JobState.DONE : JobState.FAILED);
    job.setCause(cause);
    job.setEndedAt(now());
    ProjectionHistory history = Histories.after(state.getHistory(), job, summary);
    state.setHistory(Packing.encode(ProjectionHistory.class, history));
    publish(Publication.of(Topics.PROJECTION_HISTORIES, history));
    forget(job.getScenario().getId());
    save(state, job);
    publish(Publication.of(Topics.PROJECTION_JOBS, job));
  }

  private void publishProgress() {
    progressed.forEach(
        id -> publish(Publication.of(Topics.PROJECTION_JOBS, job(reductions.get(id)))));
    progressed.clear();
  }

  private void forget(String id) {
    Future<Outcome> superseded = reducing.remove(id);
    if (superseded != null) {
      superseded.cancel(false);
    }
    progressed.remove(id);
    ProjectorStores.deleteUnder(gathered, key(id));
  }

  private void save(Reduction state, ProjectionJob job) {
    state.setJob(Packing.encode(ProjectionJob.class, job));
    reductions.put(job.getScenario().getId(), state);
  }

  private static ProjectionJob job(Reduction state) {
    return Packing.decode(ProjectionJob.class, state.getJob());
  }

  private Instant now() {
    return Instant.ofEpochMilli(context().currentSystemTimeMs());
  }

  /** Of a provisional job, only the history is public. */
  private void publish(Publication publication) {
    if (Provisional.is(publication.key())
        && !publication.topic().equals(Topics.PROJECTION_HISTORIES)) {
      return;
    }
    context()
        .forward(new Record<>(publication.key(), publication, context().currentSystemTimeMs()));
  }

  @Override
  public void close() {
    reducing.values().forEach(work -> work.cancel(false));
    reducing.clear();
    progressed.clear();
  }
}
