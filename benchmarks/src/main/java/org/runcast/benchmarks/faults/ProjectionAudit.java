package org.runcast.benchmarks.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.JobState;
import org.runcast.events.Projection;
import org.runcast.events.ProjectionJob;
import org.runcast.events.Scenario;
import org.runcast.topics.TopicReader.Entry;

/** Holds each scenario's last projection against that of its copy, which met no fault. */
record ProjectionAudit(List<SpecificRecord> acknowledged, List<Entry> log) {
  List<String> breaches() {
    List<String> breaches = new ArrayList<>();
    Map<String, Projection> last = new HashMap<>();
    Map<String, JobState> jobs = new TreeMap<>();
    for (Entry entry : log) {
      if (entry.value() instanceof Projection next) {
        Projection before = last.put(entry.key(), next);
        if (before != null && before.getRevision() >= next.getRevision()) {
          breaches.add(
              "The projection %s has revision %d after %d"
                  .formatted(entry.key(), next.getRevision(), before.getRevision()));
        }
      } else if (entry.value() instanceof ProjectionJob job) {
        jobs.put(entry.key(), job.getState());
      }
    }
    for (SpecificRecord event : acknowledged) {
      if (event instanceof Scenario scenario) {
        String id = scenario.getId();
        if (jobs.get(id) != JobState.DONE || !last.containsKey(id)) {
          breaches.add("The projection " + id + " did not end; its job is " + jobs.get(id));
        } else if (!id.endsWith(Extras.CALM)
            && !results(last.get(id)).equals(results(last.get(id + Extras.CALM)))) {
          breaches.add("The projection " + id + " differs from that of its copy");
        }
      }
    }
    return breaches;
  }

  private static List<Object> results(@Nullable Projection projection) {
    return projection == null
        ? List.of()
        : List.of(projection.getSummary(), projection.getTables(), projection.getCharts());
  }
}
