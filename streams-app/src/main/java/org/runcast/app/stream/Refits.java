package org.runcast.app.stream;

import io.prometheus.metrics.core.metrics.Counter;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.Due;
import org.runcast.app.state.FisheryStatus;
import org.runcast.fishery.forecast.Scoring;
import org.runcast.observations.Observations;
import org.runcast.topics.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Works through one task's notes about fisheries. Each step is published and stored whole or not at
 * all, and one that fails costs only its own fishery, which is named.
 */
public final class Refits implements DueNotes.Work {
  public static final Counter FAILURES =
      Counter.builder()
          .name("runcast_refit_failures_total")
          .help("Refits that ended in an error")
          .withoutExemplars()
          .build();

  private static final Logger LOG = LoggerFactory.getLogger(Refits.class);
  private static final int LONGEST_CAUSE = 500;
  private static final int SETTINGS_MONTH = Observations.SETTINGS_YEAR * 12;

  /** Changes a fishery's status, and drafts the rest. Returns true if it came to its end. */
  private interface Step {
    boolean take(FisheryStatus status, Draft draft);
  }

  private final ProcessorContext<String, Publication> context;
  private final FisheryState state;
  private final Workload workload;
  private final Stalls stalls;

  Refits(
      ProcessorContext<String, Publication> context,
      FisheryState state,
      Workload workload,
      Stalls stalls) {
    this.context = context;
    this.state = state;
    this.workload = workload;
    this.stalls = stalls;
  }

  @Override
  public boolean advance(String fishery, Due note, Turn turn) {
    return attempt(
        fishery,
        () -> {
          if (note.getMonths().remove(Integer.valueOf(SETTINGS_MONTH))) {
            stalls.lift(fishery);
            take(fishery, (status, draft) -> takeUpSettings(fishery, draft));
          }
          Optional<String> bar = stalls.bar(fishery);
          bar.ifPresent(cause -> fail(fishery, cause));
          return bar.isPresent() || refit(fishery, note, turn);
        });
  }

  @Override
  public boolean lacksDefinition(String fishery) {
    return !state.isDefined(fishery);
  }

  /** Returns true if the work came to its end, or failed. */
  private boolean attempt(String fishery, BooleanSupplier work) {
    try {
      return work.getAsBoolean();
    } catch (KafkaException e) {
      throw e;
    } catch (Draft.TooLarge e) {
      fail(fishery, String.valueOf(e.getMessage()));
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      LOG.error("An unexpected error in the refit of {}", fishery, e);
      fail(fishery, "The refit met an unexpected error, " + e);
    }
    return true;
  }

  private boolean takeUpSettings(String fishery, Draft draft) {
    state.forget(fishery);
    draft.accept(Publication.of(Topics.FISHERY_SETTINGS, state.ledger().settings(fishery)));
    state.inForce(fishery).ifPresent(draft);
    return true;
  }

  private boolean refit(String fishery, Due note, Turn turn) {
    Memory memory = state.recall(fishery);
    if (memory == null) {
      // Without a definition the records wait in the ledger; its arrival takes them all up.
      return take(
          fishery,
          (status, draft) -> {
            Doubts.ofUndefined(state.ledger(), fishery, status, now(), draft);
            note.setPastFromYear(Note.NONE);
            return settle(fishery, note, turn, status, draft);
          });
    }
    if (note.getCurrent() || !memory.screening().isUpToDate()) {
      boolean backlog = workload.isBehind(context.currentSystemTimeMs());
      boolean issued =
          take(
              fishery,
              (status, draft) -> {
                if (turn.isMidLoad()) {
                  markLoading(fishery, status, draft);
                }
                if (new Refit(state, memory, status, note, turn, now(), draft).advance(backlog)) {
                  return settle(fishery, note, turn, status, draft);
                }
                if (status.getAsOfEpochDay() == null) {
                  // Until a season's last day is out, an early one would pass for the latest.
                  markLoading(fishery, status, draft);
                }
                return false;
              });
      if (issued && note.getPastFromYear() == Note.NONE) {
        return true;
      }
      Scoring scoring = state.keepAtHand(memory);
      if (issued) {
        scoring.review();
      }
      if (!issued || !turn.isBackground()) {
        return false;
      }
    }
    return take(
        fishery,
        (status, draft) ->
            new Hindsight(status, note, turn, draft)
                    .advance(
                        memory.forecaster(),
                        state.present(memory, status, now()),
                        state.keepAtHand(memory))
                && recover(fishery, status, draft));
  }

  private void markLoading(String fishery, FisheryStatus status, Draft draft) {
    Conditions.change(fishery, status, changed -> changed.setLoading(true), now(), draft);
  }

  /** Says whether the forecasts just issued rest on a whole load. */
  private boolean settle(String fishery, Due note, Turn turn, FisheryStatus status, Draft draft) {
    Conditions.change(
        fishery,
        status,
        changed -> {
          changed.setLoading(turn.isMidLoad());
          changed.setLoadBrokeOff(changed.getLoadBrokeOff() || !note.getLoad().isEmpty());
        },
        now(),
        draft);
    note.setLoad("");
    return note.getPastFromYear() != Note.NONE || recover(fishery, status, draft);
  }

  private boolean recover(String fishery, FisheryStatus status, Draft draft) {
    if (status.getFailure() != null) {
      Conditions.change(fishery, status, changed -> changed.setFailure(null), now(), draft);
    }
    return true;
  }

  /** Publishes a new definition at once, whatever becomes of its refit. */
  void redefined(String fishery) {
    stalls.lift(fishery);
    attempt(
        fishery,
        () ->
            take(
                fishery,
                (status, draft) -> {
                  state.inForce(fishery).ifPresent(draft);
                  return true;
                }));
  }

  /**
   * Says that a load has begun or, so that an earlier one no longer counts as broken off, ended.
   */
  void marked(String fishery, boolean finished) {
    changeCondition(
        fishery,
        status -> {
          status.setLoading(true);
          status.setLoadBrokeOff(status.getLoadBrokeOff() && !finished);
        });
  }

  /** Drops the half-done work, so that the fishery's next refit starts from its ledger. */
  private void fail(String fishery, String cause) {
    FAILURES.inc();
    state.forget(fishery);
    String brief = cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE));
    changeCondition(
        fishery,
        status -> {
          if (!brief.equals(status.getFailure())) {
            LOG.warn("Cannot refit {}. {}", fishery, brief);
          }
          status.setStale(true);
          status.setLoading(false);
          status.setFailure(brief);
        });
  }

  private void changeCondition(String fishery, Consumer<FisheryStatus> change) {
    take(
        fishery,
        (status, draft) -> {
          Conditions.change(fishery, status, change, now(), draft);
          return true;
        });
  }

  private boolean take(String fishery, Step step) {
    Draft draft = new Draft();
    FisheryStatus status = state.status(fishery);
    boolean ended = stalls.during(fishery, () -> step.take(status, draft));
    state.putStatus(fishery, status, draft);
    draft.commit(this::publish);
    return ended;
  }

  void publish(Publication publication) {
    context.forward(new Record<>(publication.key(), publication, context.currentSystemTimeMs()));
  }

  private Instant now() {
    return Instant.ofEpochMilli(context.currentSystemTimeMs());
  }
}
