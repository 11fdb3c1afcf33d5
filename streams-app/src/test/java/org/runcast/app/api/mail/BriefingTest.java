package org.runcast.app.api.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.runcast.app.api.view.CurrentAlert;
import org.runcast.events.Acknowledgement;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertState;
import org.runcast.events.Glance;
import org.runcast.events.Recipient;
import org.runcast.events.SeasonStage;

class BriefingTest {
  private static final LocalDate DAY = LocalDate.of(2020, 7, 3);

  @ParameterizedTest
  @CsvSource({
    "2020-07-03T14:59:00Z, 2020-07-02, ",
    "2020-07-03T15:00:00Z, 2020-07-02, 2020-07-03",
    "2020-07-04T05:00:00Z, , 2020-07-03",
    "2020-07-04T05:00:00Z, 2020-07-03, "
  })
  void isDueOnceADayByTheRecipientsClock(Instant now, LocalDate last, LocalDate due) {
    Recipient recipient =
        new Recipient("office@example.org", null, true, "07:00", "America/Anchorage", false);

    assertThat(PostOffice.dueDay(recipient, last, now)).isEqualTo(due);
  }

  @Test
  void hasNoNewsBetweenSeasonsUnlessAnAlertIsOpen() {
    Glance glance =
        Glance.newBuilder()
            .setFishery("creek")
            .setName("Creek")
            .setStage(SeasonStage.OUTLOOK)
            .build();
    Alert raised =
        new Alert(
            "1",
            "creek",
            null,
            AlertKind.OTHER,
            "",
            AlertState.RAISED,
            DAY,
            "Then.",
            Instant.EPOCH);
    CurrentAlert open =
        new CurrentAlert(
            raised, "Now.", new Acknowledgement("creek", "1", "weir crew", Instant.EPOCH, false));
    Briefing quiet = new Briefing(DAY, List.of(new Briefing.Entry(glance, List.of(), null, "")));
    Briefing alerted =
        new Briefing(DAY, List.of(new Briefing.Entry(glance, List.of(open), null, "")));

    assertThat(quiet.hasNews()).isFalse();
    assertThat(alerted.hasNews()).isTrue();
    assertThat(alerted.text())
        .contains("Now. (Acknowledged by weir crew.)")
        .doesNotContain("Then.");
  }
}
