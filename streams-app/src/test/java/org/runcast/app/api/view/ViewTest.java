package org.runcast.app.api.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.app.ServiceSettings;
import org.runcast.events.FisheryDefinition;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** What a view takes up again after a restart. */
class ViewTest {
  private static final Topic<FisheryDefinition> TOPIC = Topics.FISHERIES;

  @TempDir Path home;

  @Test
  void itGoesOnFromWhereItStopped() {
    holdCreek(true);
    try (View view = open()) {
      assertThat(view.expect(TOPIC, "first", 1).end(0)).isEqualTo(8);
      assertThat(view.keys(TOPIC, "")).containsExactly("creek");
    }
  }

  @Test
  void itDropsATopicThatWasMadeAnew() {
    holdCreek(true);
    try (View view = open()) {
      assertThat(view.expect(TOPIC, "second", 1).end(0)).isZero();
      assertThat(view.keys(TOPIC, "")).isEmpty();
    }
  }

  @Test
  void itReadsACompactedTopicAgainUnlessItLatelyReachedItsEnd() {
    holdCreek(false);
    try (View view = open()) {
      assertThat(view.expect(TOPIC, "first", 1).end(0)).isZero();
      assertThat(view.keys(TOPIC, "")).isEmpty();
    }
  }

  private void holdCreek(boolean caughtUp) {
    try (View view = open()) {
      view.expect(TOPIC, "first", 1);
      view.add(new TopicReader.Entry(TOPIC, 0, 7, 0, "creek", Definitions.implied("creek")));
      if (caughtUp) {
        view.caughtUp();
      }
    }
  }

  private View open() {
    View view = new View(ServiceSettings.local(Cluster.at("unused:1"), home, 0));
    view.changed();
    return view;
  }
}
