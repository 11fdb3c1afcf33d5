package org.runcast.cli.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.runcast.cli.dashboard.Browser.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.runcast.cli.testing.Cli;
import org.runcast.ingest.log.HeldDefinitions;
import org.runcast.topics.Topics;

/** Mistakes and their undoing, through a real broker: by file, HTTP, Kafka and the page. */
class ChangesTest {
  private static final String FISHERY = "fisheries/oops";

  private final Site site = Site.shared();

  private Cli runcast(Object... args) {
    return Cli.run(
        List.of(args),
        "--bootstrap-servers",
        site.cluster.bootstrapServers(),
        "--topic-prefix",
        site.cluster.prefix());
  }

  private void awaitCounted(double fish) {
    eventually(
        () ->
            assertThat(site.json(FISHERY + "/forecasts/2020-07-03").get("counted").asDouble())
                .isEqualTo(fish));
  }

  private String table(Path folder, String river, int... fish) throws IOException {
    StringBuilder text = new StringBuilder("date,river,escapement\n");
    for (int i = 0; i < fish.length; i++) {
      text.append("2020-07-0%d,%s,%d%n".formatted(i + 1, river, fish[i]));
    }
    return Files.writeString(folder.resolve("escapement.csv"), text).toString();
  }

  @Test
  void mistakesAreNamedAndEachCanBeTakenBack(@TempDir Path folder) throws IOException {
    runcast("import", table(folder, "Kenai", 1000, 2000, 4314), "--fishery", "oops").succeeded();
    awaitCounted(7314);

    String chinook = table(folder, "Kenai", 20, 30, 45);
    assertThat(runcast("import", chinook, "--fishery", "oops", "--doubts", "refuse").exitCode())
        .isNotZero();
    Cli wrong = runcast("import", chinook, "--fishery", "oops").succeeded();
    assertThat(wrong.err()).contains("7,314", "95", "another species");
    awaitCounted(95);
    runcast("undo", wrong.out().replaceFirst("(?s).*runcast undo (\\w+).*", "$1")).succeeded();
    awaitCounted(7314);
    assertThat(runcast("changes", "--fishery", "oops").out())
        .contains("(undone) 3 escapement records", "runcast import, escapement.csv");

    String copy = "{'fishery': 'oops', 'date': '2020-07-03', 'river': 'Kenia', 'fish': 4314}";
    assertThat(site.post("observations/escapement?doubts=refuse", copy).status()).isEqualTo(409);
    assertThat(
            site.post("observations/escapement/preview", copy).json().at("/0/newPlaces/0").asText())
        .isEqualTo("Kenia");
    site.produce(Topics.ESCAPEMENT, null, List.of(copy));
    eventually(
        () ->
            assertThat(site.get("alerts?fishery=oops").text()).contains("Kenia", "SUSPECT_VALUE"));
    awaitCounted(7314);
    eventually(
        () ->
            runcast("changes", "confirm", site.json(FISHERY + "/doubts").at("/0/id").asText())
                .succeeded());
    awaitCounted(7314 + 4314);
    assertThat(site.post(FISHERY + "/rename", "{'from': 'Kenia', 'to': 'Kenai'}").status())
        .isEqualTo(200);
    awaitCounted(7314);

    site.post(
        "observations/escapement",
        "{'fishery': 'oops', 'date': '2020-07-03', 'river': 'Kenai', 'fish': 5000}");
    awaitCounted(8000);
    Browser browser = Browser.get();
    browser.open(site.url("#/" + FISHERY + "/changes"));
    browser.awaitText(".history li", "1 escapement record");
    browser.awaitText(".history", "Kafka");
    browser.find(".history li").findElement(By.tagName("button")).click();
    awaitCounted(7314);
    assertThat(browser.leave()).isEmpty();

    assertThat(Site.send(site.request(FISHERY).DELETE()).status()).isEqualTo(200);
    eventually(
        () ->
            assertThat(site.get("forecasts").text() + site.get("fisheries").text())
                .doesNotContain("oops"));
    runcast("changes", "restore", "oops").succeeded();
    awaitCounted(7314);
    runcast("changes", "retire", "oops").succeeded();
    eventually(() -> assertThat(site.get(FISHERY).status()).isEqualTo(404));
  }

  @Test
  void aFisheryMadeByMistakeTwiceIsRetiredByEachUndo(@TempDir Path folder) throws IOException {
    for (int time = 0; time < 2; time++) {
      Cli sent = runcast("import", table(folder, "Kenai", 10), "--fishery", "twice").succeeded();
      assertThat(HeldDefinitions.on(site.cluster)).containsKey("twice");
      runcast("undo", sent.out().replaceFirst("(?s).*runcast undo (\\w+).*", "$1")).succeeded();
      assertThat(HeldDefinitions.on(site.cluster)).doesNotContainKey("twice");
    }
    eventually(() -> assertThat(site.get("fisheries/twice").status()).isEqualTo(404));
  }

  @Test
  void recordsOfAMistypedFisheryAreNamedUntilUndone() {
    JsonNode reply =
        site.post(
                "observations/catch",
                "{'fishery': 'bya', 'date': '2020-07-03', 'district': 'North', 'fish': 5}")
            .json();
    assertThat(reply.at("/doubts/0/message").asText()).contains("no fishery \"bya\"");
    eventually(() -> assertThat(site.json("alerts?fishery=bya")).hasSize(1));

    String undo = "fisheries/bya/changes/" + reply.at("/batches/0").asText() + "/undo";
    assertThat(site.post(undo, "").status()).isEqualTo(200);

    eventually(() -> assertThat(site.json("alerts?fishery=bya")).isEmpty());
    assertThat(site.post(undo, "").status()).isEqualTo(409);
  }
}
