package org.runcast.ingest.loop;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Repeats a step on a daemon thread until closed. A step that fails in a way it did not foresee is
 * logged and taken again, so no loop ends in silence.
 */
public final class BackgroundLoop implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BackgroundLoop.class);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(2);
  private static final Duration AFTER_INTERRUPT = Duration.ofSeconds(10);

  /** One turn of a loop. */
  @FunctionalInterface
  public interface Step {
    /** Returns how long to wait before the next turn. */
    Duration take() throws InterruptedException;
  }

  private final Thread thread;
  private final Duration grace;
  private final CountDownLatch stopping = new CountDownLatch(1);

  /**
   * A loop that has not started.
   *
   * @param grace how long a step may go on after {@link #close} before it is interrupted
   */
  public BackgroundLoop(String name, Duration grace, Step step) {
    this.grace = grace;
    thread = new Thread(() -> repeat(step), name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  private void repeat(Step step) {
    try {
      while (!isStopping()) {
        pause(take(step));
      }
    } catch (InterruptedException stopped) {
      LOG.debug("{} has stopped", thread.getName());
    }
  }

  private Duration take(Step step) throws InterruptedException {
    try {
      return step.take();
    } catch (RuntimeException e) {
      if (!isStopping()) {
        LOG.warn("{} failed, and will try again: {}", thread.getName(), e.toString());
      }
      return AFTER_FAILURE;
    }
  }

  public boolean isStopping() {
    return stopping.getCount() == 0;
  }

  /**
   * Waits within a step.
   *
   * @throws InterruptedException as soon as the loop is stopping. The thread's flag stays clear, so
   *     Kafka's clients still close in good order
   */
  public void pause(Duration time) throws InterruptedException {
    if (stopping.await(time.toNanos(), TimeUnit.NANOSECONDS)) {
      throw new InterruptedException();
    }
  }

  /** Asks the loop to end, without waiting for it. */
  public void stop() {
    stopping.countDown();
    if (grace.isZero()) {
      thread.interrupt();
    }
  }

  @Override
  public void close() {
    if (!isStopping()) {
      stop();
    }
    try {
      if (!grace.isZero()) {
        thread.join(grace.toMillis());
        thread.interrupt();
      }
      thread.join(AFTER_INTERRUPT.toMillis());
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
    }
  }
}
