package org.runcast.benchmarks.stream;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.SizeAtAge;
import org.runcast.simulator.BusyFishery;
import org.runcast.topics.EventSender;

/** Sends a fleet's days at a steady rate, and times each fish until a topology answers for it. */
public final class Traffic {

  private final class Source {
    final BusyFishery fishery;
    final Deque<SpecificRecord> unsent = new ArrayDeque<>();
    int nextDay;
    long fishSent;

    Source(BusyFishery fishery) {
      this.fishery = fishery;
      refill();
    }

    SpecificRecord next() {
      if (unsent.isEmpty()) {
        refill();
      }
      return unsent.remove();
    }

    private void refill() {
      List<SpecificRecord> day = new ArrayList<>(fishery.day(nextDay++, Fleet.USUAL_FISH));
      Collections.shuffle(day, random);
      unsent.addAll(day);
    }
  }

  private final Random random = new Random(1);
  private final Fleet fleet;
  private final int recordsInSecond;
  private final List<Source> sources = new ArrayList<>();
  private int reportsSent;

  public Traffic(Fleet fleet, int recordsInSecond) {
    this.fleet = fleet;
    this.recordsInSecond = recordsInSecond;
    fleet.fisheries.forEach(fishery -> sources.add(new Source(fishery)));
    Collections.shuffle(sources, random);
  }

  /**
   * Has the fisheries send reports in turn, while the host runs.
   *
   * @return each fish's latency in milliseconds, sorted
   */
  public double[] run(Host host, Answers answers, int recordsInReport, Duration duration) {
    host.catchUp();
    answers.skipToEnd();
    host.resume();
    CompletableFuture<Void> sending =
        CompletableFuture.runAsync(() -> send(answers, recordsInReport, duration));
    double[] latenciesMs = answers.collectUntil(sending::isDone);
    sending.join();
    host.catchUp();
    return latenciesMs;
  }

  private void send(Answers answers, int recordsInReport, Duration duration) {
    long gapNanos = Duration.ofSeconds(recordsInReport).toNanos() / recordsInSecond;
    try (EventSender sender = new EventSender(fleet.cluster)) {
      long start = System.nanoTime();
      for (long due = start; due - start < duration.toNanos(); due += gapNanos) {
        while (due - System.nanoTime() > 0) {
          LockSupport.parkNanos(due - System.nanoTime());
        }
        Source source = sources.get(reportsSent++ % sources.size());
        for (int i = 0; i < recordsInReport; i++) {
          SpecificRecord event = source.next();
          if (event instanceof SizeAtAge) {
            // From when it was due, so that a stalled sender hides nothing.
            answers.expect(source.fishery.id(), ++source.fishSent, due);
          }
          sender.add(event);
        }
      }
      sender.flush();
    }
  }
}
