package org.runcast.app.stream;

import java.time.Instant;
import java.util.function.Consumer;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.FisheryStatus;
import org.runcast.events.FisheryCondition;
import org.runcast.topics.Topics;

/** Says when a fishery's results do not reflect its records, and when they do again. */
public final class Conditions {
  public static final String CURRENT = "CURRENT";

  private Conditions() {}

  /** The condition of a fishery of which nothing has been said. */
  public static FisheryCondition current(String fishery) {
    return new FisheryCondition(fishery, CURRENT, "", null);
  }

  /** The condition that follows from a status, without its time. */
  public static FisheryCondition of(String fishery, FisheryStatus status) {
    if (status.getFailure() != null) {
      return new FisheryCondition(
          fishery,
          "FAILED",
          "Its results cannot be brought up to date. %s. Its records are safe, and the next one tries again."
              .formatted(status.getFailure()),
          null);
    } else if (status.getLoading()) {
      return new FisheryCondition(
          fishery,
          "LOADING",
          "Records are being loaded. Its results do not yet rest on all of them.",
          null);
    } else if (status.getLoadBrokeOff()) {
      return new FisheryCondition(
          fishery,
          "INCOMPLETE",
          "An import broke off, so its results may rest on part of it. Import the files again, or undo it.",
          null);
    }
    return current(fishery);
  }

  /** Changes a status, and publishes the fishery's condition if that changes with it. */
  static void change(
      String fishery,
      FisheryStatus status,
      Consumer<FisheryStatus> change,
      Instant now,
      Consumer<Publication> out) {
    FisheryCondition before = of(fishery, status);
    change.accept(status);
    FisheryCondition after = of(fishery, status);
    if (!after.getCause().equals(before.getCause())) {
      after.setSince(now);
      out.accept(Publication.of(Topics.CONDITIONS, after));
    }
  }
}
