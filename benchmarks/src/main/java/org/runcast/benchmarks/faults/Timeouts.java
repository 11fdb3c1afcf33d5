package org.runcast.benchmarks.faults;

import java.util.List;

/**
 * How long the processes wait for each other. Shorter than the defaults, so that many faults fit
 * into minutes.
 *
 * @param patience multiplies them all, for a machine that is slow or busy
 */
record Timeouts(int patience) {
  int sessionMs() {
    return 6000 * patience;
  }

  int transactionMs() {
    return 10_000 * patience;
  }

  /** Past both, so that an instance wakes with its tasks gone and its work aborted. */
  int frozenMs() {
    return Math.max(sessionMs(), transactionMs()) + 3000;
  }

  List<String> ofBrokers() {
    return List.of(
        "broker.session.timeout.ms=" + 4000 * patience,
        "controller.quorum.fetch.timeout.ms=" + 2000 * patience,
        "controller.quorum.request.timeout.ms=" + 2000 * patience);
  }
}
