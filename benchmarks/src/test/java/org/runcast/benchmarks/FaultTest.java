package org.runcast.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.benchmarks.faults.Audit;
import org.runcast.benchmarks.faults.FaultRun;
import org.runcast.events.CatchReport;
import org.runcast.events.Forecast;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader.Entry;
import org.runcast.topics.Topics;

/** The short form of the fault test, and proof that its audit would notice. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It freezes a process with SIGSTOP")
class FaultTest {
  private static Audit audit;

  @BeforeAll
  static void killABrokerAndTwoInstancesAndFreezeAnother(@TempDir Path folder) throws Exception {
    audit =
        new FaultRun(1, 3, 1, System.out::println).run(folder, Programs::java, Duration.ofHours(1));
  }

  @Test
  void nothingIsLostDoubledOrOutOfOrder() {
    assertThat(audit.breaches()).isEmpty();
  }

  @Test
  void theLoadLedToRevisionsAlertsAndDeadLetters() {
    assertThat(audit.values(Topics.FORECASTS)).extracting(Forecast::getRevision).contains(1, 2);
    assertThat(audit.values(Topics.ALERTS)).isNotEmpty();
    assertThat(audit.values(Topics.DEAD_LETTERS))
        .anyMatch(letter -> letter.getCause().contains("one too many"));
    assertThat(audit.values(Topics.PROJECTIONS)).isNotEmpty();
    assertThat(audit.values(Topics.OUTLOOKS)).isNotEmpty();
  }

  @Test
  void theAuditNoticesWhatIsLost() {
    List<Entry> log = new ArrayList<>(audit.log());
    SpecificRecord lost = first(Topics.CATCH).value();
    log.removeIf(
        e ->
            e.value() instanceof CatchReport report
                && report.getDate().equals(((CatchReport) lost).getDate()));
    log.remove(first(Topics.FORECASTS));
    log.remove(first(Topics.DEAD_LETTERS));
    log.removeIf(e -> e.topic().equals(Topics.CONDITIONS) || e.key().equals("scenario-1"));

    assertThat(new Audit(audit.acknowledged(), log).breaches())
        .contains(
            "The observation " + lost + " is lost",
            "The fishery poisoned is CURRENT",
            "The projection scenario-1 did not end; its job is null")
        .anyMatch(breach -> breach.matches("seasons .* differs from its recomputation"))
        .anyMatch(breach -> breach.matches(".* (has revision 2 after 0|is not its last revision)"))
        .anyMatch(breach -> breach.matches("The dead letter .* is lost"));
  }

  @Test
  void theAuditNoticesWhatIsDoubled() {
    List<Entry> log = new ArrayList<>(audit.log());
    for (Topic<?> topic : List.of(Topics.CATCH, Topics.FORECASTS, Topics.ALERTS)) {
      log.add(first(topic));
    }

    assertThat(new Audit(audit.acknowledged(), log).breaches())
        .anyMatch(breach -> breach.matches("The observation .* is doubled"))
        .anyMatch(breach -> breach.contains("has revision 1 after"))
        .anyMatch(breach -> breach.endsWith("was raised twice"));
  }

  private static Entry first(Topic<?> topic) {
    return audit.log().stream().filter(e -> e.topic().equals(topic)).findFirst().orElseThrow();
  }
}
