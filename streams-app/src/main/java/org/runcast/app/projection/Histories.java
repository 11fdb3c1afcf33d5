package org.runcast.app.projection;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FigureChange;
import org.runcast.events.ProjectionHistory;
import org.runcast.events.ProjectionJob;
import org.runcast.events.ProjectionUpdate;
import org.runcast.events.SummaryFigure;

/** Keeps a scenario's figures before and after each update. */
final class Histories {
  static final int MOST_UPDATES = 50;

  private Histories() {}

  /** The history with a job that has just ended, whose summary is empty if it failed. */
  static ProjectionHistory after(
      @Nullable ByteBuffer held, ProjectionJob job, List<SummaryFigure> summary) {
    List<ProjectionUpdate> earlier =
        held == null ? List.of() : Packing.decode(ProjectionHistory.class, held).getUpdates();
    Map<String, @Nullable Double> before = new HashMap<>();
    earlier.stream()
        .map(ProjectionUpdate::getFigures)
        .filter(figures -> !figures.isEmpty())
        .limit(1)
        .flatMap(List::stream)
        .forEach(figure -> before.put(figure.getKey(), figure.getAfter()));
    ProjectionUpdate update =
        new ProjectionUpdate(
            job.getRevision(),
            Objects.requireNonNullElse(job.getCause(), job.getReason()),
            Objects.requireNonNull(job.getEndedAt()),
            summary.stream()
                .map(
                    f ->
                        new FigureChange(
                            f.getKey(),
                            f.getLabel(),
                            f.getUnit(),
                            before.get(f.getKey()),
                            f.getValue()))
                .toList());
    String id = job.getScenario().getId();
    return new ProjectionHistory(
        Provisional.scenarioOf(id),
        Provisional.is(id),
        Stream.concat(Stream.of(update), earlier.stream()).limit(MOST_UPDATES).toList());
  }
}
