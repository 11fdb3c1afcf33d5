package org.runcast.app.stream;

import java.time.Duration;
import java.time.LocalDate;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.runcast.app.kafka.BeforeCommit;
import org.runcast.app.kafka.Intake;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.Greeting;
import org.runcast.app.state.LoadEdge;
import org.runcast.app.state.Observation;
import org.runcast.app.state.RankedDefinition;
import org.runcast.app.state.Routed;
import org.runcast.events.DeadLetter;
import org.runcast.events.StationMonth;
import org.runcast.topics.InvalidEventException;
import org.runcast.topics.Topics;

/** Stores what arrives for each fishery, and refits those that changed. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
final class FisheryProcessor extends ContextualProcessor<String, Object, String, Publication> {

  /** Silence sends no record, so open seasons are also looked at by the clock. */
  private static final Duration WATCH_INTERVAL = Duration.ofMinutes(30);

  private final Supplier<Workload> workload;
  private final FisheryMemories memories;
  private final BeforeCommit commits;
  private final Stalls stalls;
  private FisheryState state;
  private Refits refits;
  private DueNotes due;
  private Inflow inflow;
  private Cancellable watch;

  FisheryProcessor(
      Supplier<Workload> workload, FisheryMemories memories, BeforeCommit commits, Stalls stalls) {
    this.stalls = stalls;
    this.commits = commits;
    this.workload = workload;
    this.memories = memories;
  }

  @Override
  public void init(ProcessorContext<String, Publication> context) {
    super.init(context);
    state = new FisheryState(context, memories.new OfTask());
    refits = new Refits(context, state, workload.get(), stalls);
    due =
        new DueNotes(
            DueNotes.Kind.FISHERIES,
            context,
            ForecastStores.REFITS_DUE.in(context),
            workload.get(),
            refits);
    inflow = new Inflow(context, state.ledger(), due, commits);
    watch =
        context.schedule(WATCH_INTERVAL, PunctuationType.WALL_CLOCK_TIME, this::watchOpenSeasons);
  }

  @Override
  public void process(Record<String, Object> record) {
    due.took(record);
    String fishery = record.key();
    Object payload = record.value() instanceof Routed routed ? routed.getPayload() : record.value();
    if (payload instanceof Observation observation) {
      admit(observation, (Routed) record.value());
    } else if (payload instanceof StationMonth month) {
      state.putMonth(fishery, month).ifPresent(from -> due.affected(fishery, from));
    } else if (payload instanceof LoadEdge edge) {
      due.marked(fishery, edge.getLoad(), edge.getFinished());
      refits.marked(fishery, edge.getFinished());
    } else if (payload instanceof Greeting) {
      state.outdated().forEach(due::redefined);
    } else if (payload instanceof RankedDefinition ranked && state.define(fishery, ranked)) {
      refits.redefined(fishery);
      due.redefined(fishery);
    }
  }

  private void admit(Observation observation, Routed routed) {
    try {
      state.admissions().admit(observation);
    } catch (InvalidEventException e) {
      DeadLetter letter = Routing.refusal(routed, String.valueOf(e.getMessage()));
      Intake.DEAD_LETTERS.labelValues(letter.getTopic()).inc();
      refits.publish(Publication.of(Topics.DEAD_LETTERS, letter));
      return;
    }
    inflow.add(observation);
  }

  private void watchOpenSeasons(long nowMs) {
    state.clearHands();
    state.watched(LocalDate.ofEpochDay(Duration.ofMillis(nowMs).toDays())).forEach(due::watched);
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
