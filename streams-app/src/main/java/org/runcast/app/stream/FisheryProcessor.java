package org.runcast.app.stream;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Supplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.runcast.app.kafka.BeforeCommit;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.Due;
import org.runcast.app.state.Greeting;
import org.runcast.app.state.Observation;
import org.runcast.app.state.RankedDefinition;
import org.runcast.events.StationMonth;
import org.runcast.observations.Observations;
import org.runcast.topics.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stores what arrives for each fishery, and refits those that changed. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
final class FisheryProcessor extends ContextualProcessor<String, Object, String, Publication> {
  private static final Logger LOG = LoggerFactory.getLogger(FisheryProcessor.class);

  /** Silence sends no record, so open seasons are also looked at by the clock. */
  private static final Duration WATCH_INTERVAL = Duration.ofMinutes(30);

  private final Supplier<Workload> workload;
  private final FisheryMemories memories;
  private final BeforeCommit commits;
  private FisheryState state;
  private DueNotes due;
  private Inflow inflow;
  private Cancellable watch;

  FisheryProcessor(Supplier<Workload> workload, FisheryMemories memories, BeforeCommit commits) {
    this.commits = commits;
    this.workload = workload;
    this.memories = memories;
  }

  @Override
  public void init(ProcessorContext<String, Publication> context) {
    super.init(context);
    state = new FisheryState(context, memories.new OfTask());
    due =
        new DueNotes(
            DueNotes.Kind.FISHERIES,
            context,
            ForecastStores.REFITS_DUE.in(context),
            workload.get(),
            this::refit);
    inflow = new Inflow(context, state.ledger(), due, commits);
    watch =
        context.schedule(WATCH_INTERVAL, PunctuationType.WALL_CLOCK_TIME, this::watchOpenSeasons);
  }

  @Override
  public void process(Record<String, Object> record) {
    due.took(record);
    String fishery = record.key();
    Object payload = record.value();
    if (payload instanceof Observation observation) {
      inflow.add(observation);
    } else if (payload instanceof StationMonth month) {
      state.putMonth(fishery, month).ifPresent(from -> due.affected(fishery, from));
    } else if (payload instanceof Greeting) {
      state.outdated().forEach(due::redefined);
    } else if (payload instanceof RankedDefinition ranked && state.define(fishery, ranked)) {
      state.inForce(fishery).ifPresent(this::publish);
      due.redefined(fishery);
    }
  }

  private void watchOpenSeasons(long nowMs) {
    state.watched(LocalDate.ofEpochDay(Duration.ofMillis(nowMs).toDays())).forEach(due::watched);
  }

  private void refit(String fishery, Due note) {
    try {
      if (DueNotes.months(note).contains(YearMonth.of(Observations.SETTINGS_YEAR, 1))) {
        state.forget(fishery);
        publish(Publication.of(Topics.FISHERY_SETTINGS, state.ledger().settings(fishery)));
        state.inForce(fishery).ifPresent(this::publish);
      }
      FisheryMemories.Memory memory = state.recall(fishery);
      Instant now = Instant.ofEpochMilli(context().currentSystemTimeMs());
      if (memory == null) {
        // Without a definition the records wait in the ledger; its arrival takes them all up.
        Doubts.ofUndefined(state, fishery, now, this::publish);
      } else {
        new Refit(state, memory, note, now, this::publish)
            .run(workload.get().isBehind(now.toEpochMilli()));
      }
    } catch (KafkaException e) {
      throw e;
    } catch (RuntimeException e) {
      // One fishery must not stop the others. Its records are safe, and the next one tries again.
      LOG.error("Could not refit {}", fishery, e);
      Refit.FAILURES.inc();
      state.markStale(fishery);
    }
  }

  private void publish(Publication publication) {
    context()
        .forward(new Record<>(publication.key(), publication, context().currentSystemTimeMs()));
  }

  @Override
  public void close() {
    // A task that is closed while restoring was never initialised.
    if (watch != null) {
      watch.cancel();
      inflow.close();
      state.close();
    }
  }
}
