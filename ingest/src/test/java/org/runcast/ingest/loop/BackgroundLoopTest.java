package org.runcast.ingest.loop;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class BackgroundLoopTest {
  private static final Duration DAY = Duration.ofDays(1);

  private final CompletableFuture<Thread> running = new CompletableFuture<>();

  @Test
  void closingEndsAPauseWithoutWaitingForTheGrace() throws Exception {
    runAndClose(DAY, () -> DAY);
  }

  @Test
  void aStepThatOutlastsItsGraceIsInterrupted() throws Exception {
    runAndClose(
        Duration.ofMillis(1),
        () -> {
          Thread.sleep(DAY.toMillis());
          return DAY;
        });
  }

  @Test
  void aStepThatThrowsIsTakenAgain() throws InterruptedException {
    CountDownLatch turns = new CountDownLatch(2);
    BackgroundLoop.Step failing =
        () -> {
          turns.countDown();
          throw new IllegalStateException();
        };
    try (BackgroundLoop loop = new BackgroundLoop("test", DAY, failing)) {
      loop.start();
      assertThat(turns.await(1, MINUTES)).isTrue();
    }
  }

  private void runAndClose(Duration grace, BackgroundLoop.Step step) throws Exception {
    BackgroundLoop.Step noted =
        () -> {
          running.complete(Thread.currentThread());
          return step.take();
        };
    try (BackgroundLoop loop = new BackgroundLoop("test", grace, noted)) {
      loop.start();
      running.get(1, MINUTES);
    }
    assertThat(running.get().isAlive()).isFalse();
  }
}
