package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.runcast.app.MailSettings;
import org.runcast.app.kafka.Outputs;
import org.runcast.cli.broker.Ports;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.Alert;
import org.runcast.events.AlertKind;
import org.runcast.events.AlertState;
import org.runcast.events.Mailing;
import org.runcast.simulator.SyntheticWeir;
import org.runcast.testing.events.Creek;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/** Acknowledging and e-mail, on a service with a token and a mail server that wants a password. */
class AttentionTest {
  private static final String OPERATOR = "the-operators-own-long-token";
  private static final LocalDate TODAY = LocalDate.now(ZoneOffset.UTC);
  private static final ServerSetup SMTP = new ServerSetup(Ports.free(), "127.0.0.1", "smtp");
  private static GreenMail post;
  private static Site site;

  @BeforeAll
  static void start() {
    startMailServer();
    URI server = URI.create("smtp://runcast:p%40ss+word@127.0.0.1:" + SMTP.getPort());
    site =
        new Site(
            TestBroker.freshCluster(),
            OPERATOR,
            false,
            new MailSettings(
                server, "runcast@example.org", URI.create("https://fish.example.org")));
    SyntheticWeir weak =
        new SyntheticWeir("weak", "Río Débil", "coho", TODAY.minusDays(8), 2e4, 0.3);
    Creek old = new Creek("old");
    List<SpecificRecord> events =
        new ArrayList<>(List.of(weak.definition(), old.definition().build()));
    events.addAll(weak.counts(1, TODAY.minusDays(1)));
    events.addAll(old.history(3));
    events.addAll(old.through(4));
    TestBroker.sendAndSettle(site.cluster, events);
    eventually(() -> assertThat(site.get("alerts?fishery=weak").text()).contains("GOAL_AT_RISK"));
    eventually(() -> assertThat(site.json("alerts/off")).hasSize(1));
  }

  private static void startMailServer() {
    SMTP.setServerStartupTimeout(60_000);
    post = new GreenMail(SMTP);
    post.start();
    post.setUser("runcast@example.org", "runcast", "p@ss+word");
  }

  @AfterAll
  static void stop() {
    site.close();
    post.stop();
  }

  private static Site.Reply as(String token, String path, String json) {
    return site.post(path, json, "Authorization", "Bearer " + token);
  }

  private static String token(String json) {
    return as(OPERATOR, "tokens", json).json().get("secret").asText();
  }

  private static String recipients() {
    return Site.send(site.request("recipients").header("Authorization", "Bearer " + OPERATOR))
        .text();
  }

  private static List<MimeMessage> mailTo(String address) throws MessagingException {
    List<MimeMessage> found = new ArrayList<>();
    for (MimeMessage message : post.getReceivedMessages()) {
      if (message.getHeader("To", ",").equals(address)) {
        found.add(message);
      }
    }
    return found;
  }

  private static String raise(String fishery, String id, String subject) {
    Alert alert =
        new Alert(
            id,
            fishery,
            null,
            AlertKind.OTHER,
            subject,
            AlertState.RAISED,
            TODAY,
            "Look at " + id + ".",
            Instant.now());
    site.produce(Topics.ALERTS, fishery, List.of(PlainJson.write(alert)));
    return id;
  }

  @Test
  void anAcknowledgementKeepsTheFirstNameAndNeedsTheRightToWrite() {
    String crew = token("{'name':'weir crew','writes':true,'fisheries':['named']}");
    String reader = token("{'name':'processor'}");
    String body = "{'alert':'" + raise("named", "named/1/1", "") + "','by':'someone else'}";
    String path = "fisheries/named/acknowledgements";
    eventually(() -> assertThat(site.json("alerts?fishery=named")).hasSize(1));

    assertThat(site.post(path, body).status()).isEqualTo(401);
    assertThat(as(reader, path, body).status()).isEqualTo(403);
    assertThat(as(crew, "fisheries/weak/acknowledgements", body).status()).isEqualTo(403);
    assertThat(as(crew, path, "{'alert':'another'}").status()).isEqualTo(404);
    assertThat(as(crew, path, body).status()).isEqualTo(200);
    assertThat(as(OPERATOR, path, body).status()).isEqualTo(200);

    assertThat(site.json("alerts?fishery=named").at("/0/acknowledgement/by").asText())
        .isEqualTo("weir crew");
    assertThat(site.get("recipients").status()).isEqualTo(401);
    assertThat(as(crew, "recipients", "{'address':'crew@example.org'}").status()).isEqualTo(403);
  }

  @Test
  void anAlertWaitsForTheMailServerAndGoesToThoseWhoAskedForIt() throws Exception {
    assertThat(as(OPERATOR, "recipients", "{'address':'a@example.org, b@example.org'}").text())
        .contains("must be one e-mail address");
    as(OPERATOR, "recipients", "{'address':'old@example.org','fisheries':['old']}");
    as(OPERATOR, "recipients", "{'address':'none@example.org','alerts':false}");
    post.stop();
    try {
      raise("elsewhere", "first", "");
      raise("old", "second", "Río\r\nBcc: other@example.org =?utf-8?q?x?=");
      eventually(() -> assertThat(recipients()).contains("could not be used"));
    } finally {
      startMailServer();
    }

    eventually(() -> assertThat(mailTo("old@example.org")).hasSize(1));
    MimeMessage mail = mailTo("old@example.org").get(0);
    assertThat(mail.getSubject())
        .isEqualTo("old: other (Río Bcc: other@example.org = ?utf-8?q?x?=)");
    assertThat(mail.getHeader("Bcc")).isNull();
    assertThat((String) mail.getContent())
        .contains("Look at second.", "https://fish.example.org/#/fisheries/old/alerts");
    assertThat(mailTo("none@example.org")).isEmpty();
    eventually(() -> assertThat(recipients()).doesNotContain("could not be used"));
  }

  @Test
  void theBriefingComesOnceADayAndHoldsOnlyTheRecipientsFisheries() throws Exception {
    // Where it is now noon, so that the test cannot span two days.
    ZoneOffset zone = ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour());
    String wish =
        "{'address':'%s','alerts':false,'fisheries':['weak'],'briefingAt':'07:00','timeZone':'"
            + zone
            + "'}";
    Outputs.publish(
        site.cluster,
        Topics.MAILINGS,
        List.of(
            new Mailing(
                "done@example.org", Instant.now(), "before a restart", LocalDate.now(zone))));
    as(OPERATOR, "recipients", "{'address':'done@example.org','alerts':false}");
    eventually(() -> assertThat(recipients()).contains("before a restart"));

    for (String address : List.of("done@example.org", "early@example.org", "later@example.org")) {
      as(OPERATOR, "recipients", wish.formatted(address));
    }

    eventually(() -> assertThat(mailTo("later@example.org")).hasSize(1));
    assertThat(mailTo("done@example.org")).isEmpty();
    assertThat(mailTo("early@example.org")).hasSize(1);
    assertThat((String) mailTo("early@example.org").get(0).getContent())
        .contains("Under way: 1 of 1.", "Río Débil", "Goal at risk", "Forecast ", "Counted ")
        .doesNotContain("Alerts are off");
  }

  @Test
  void thePagesAcknowledgeSayWhenAlertsAreOffAndKeepTheRecipients() throws Exception {
    Browser browser = Browser.get();
    browser.open(site.url("#/fisheries?view=alerts&find=weak"));
    browser.find("[data-alert] button").click();
    browser.find("dialog [name=token]").sendKeys(OPERATOR, Keys.ENTER);
    browser.awaitText("main", "Acknowledged by operator");
    assertThat(browser.seriousBarriers()).isEmpty();

    browser.open(site.url("#/fisheries/weak/alerts"));
    browser.find("[data-alert]:has(.badge.neutral) button").click();
    eventually(() -> assertThat(browser.text("main")).doesNotContain("Acknowledged by"));

    browser.open(site.url("#/fisheries/old"));
    browser.awaitText("main", "Its last data are from 4 July 2020");

    browser.open(site.url("#/mail"));
    browser.script("document.querySelector('[name=briefingAt]').value = ''");
    browser.find("[name=alerts] [value='']").click();
    browser.find("[name=address]").sendKeys("page@example.org", Keys.ENTER);
    eventually(() -> browser.find("[aria-label='Send a briefing now: page@example.org']").click());
    browser.awaitText("main", "took a briefing");
    eventually(
        () ->
            assertThat(
                    browser.text(
                        "[aria-label=Recipients] tr:has([aria-label$='page@example.org'])"))
                .doesNotContain("None yet"));
    assertThat(browser.seriousBarriers()).isEmpty();
    assertThat(mailTo("page@example.org").get(0).getContent())
        .asString()
        .contains("Alerts are off: the last data are from 4 July 2020.");
    eventually(() -> browser.find("[aria-label='Remove: page@example.org']").click());
    browser.awaitText("main", "is off the list");

    assertThat(recipients()).doesNotContain("page@example.org");
    browser.driver().executeCdpCommand("Network.clearBrowserCookies", Map.of());
    assertThat(browser.leave()).isEmpty();
  }
}
