package org.runcast.ingest.report;

import java.util.Optional;

/** Someone who can be asked about a file. */
@FunctionalInterface
public interface Asker {
  Asker NOBODY = problem -> Optional.empty();

  /** One of the question's choices, with any blank filled in; empty to answer no more. */
  Optional<Choice> ask(Problem problem);
}
