package org.runcast.app.stream;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.runcast.app.kafka.BeforeCommit;
import org.runcast.app.state.Grain;
import org.runcast.app.state.Observation;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.observations.Observations;

/**
 * Enters observations in a ledger and notes the work they cause. Single fish and readings come by
 * the hundred, so they are gathered and entered together: before work, and before each commit.
 */
final class Inflow implements AutoCloseable {
  private static final int MOST_GATHERED = 5000;

  private final Ledger ledger;
  private final DueNotes due;
  private final BeforeCommit.Request entryBeforeCommit;
  private List<Observation> gathered = new ArrayList<>();

  Inflow(ProcessingContext context, Ledger ledger, DueNotes due, BeforeCommit commits) {
    this.ledger = ledger;
    this.due = due;
    entryBeforeCommit = commits.register(context, this::enterGathered);
    due.beforeWork(this::enterGathered);
  }

  void add(Observation observation) {
    if (observation.getGrain() != Grain.SAMPLE) {
      ledger.add(List.of(observation), this::note);
      return;
    }
    // The note is opened now, as its timer cannot be started during a commit.
    due.watched(observation.getOwner());
    gathered.add(observation);
    entryBeforeCommit.make();
    if (gathered.size() >= MOST_GATHERED) {
      enterGathered();
    }
  }

  private void enterGathered() {
    if (!gathered.isEmpty()) {
      List<Observation> batch = gathered;
      gathered = new ArrayList<>();
      ledger.add(batch, this::note);
    }
  }

  private void note(Observation changed) {
    due.observed(changed.getOwner(), Observations.date(changed));
    Integer knownFrom = changed.getKnownFromEpochDay();
    if (knownFrom != null && knownFrom < changed.getEpochDay()) {
      due.affected(changed.getOwner(), LocalDate.ofEpochDay(knownFrom));
    }
  }

  /** What is still gathered belongs to an aborted transaction, and will be read again. */
  @Override
  public void close() {
    entryBeforeCommit.close();
    due.close();
  }
}
