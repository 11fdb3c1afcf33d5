package org.runcast.cli.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.app.kafka.TopicSettings;
import org.runcast.app.kafka.TopicSetup;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.CliProcess;
import org.runcast.cli.testing.TestBroker;
import org.runcast.cli.testing.TopicConfigs;
import org.runcast.events.FisheryDefinition;
import org.runcast.topics.Cluster;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;
import org.slf4j.LoggerFactory;

/**
 * The commands against SASL over TLS, set by file and environment. Every secret ends in -secret.
 */
class SecuredClusterTest {
  private static final String TOKEN = "sockeye-token-secret";

  @TempDir private static Path folder;
  private static SecuredBroker broker;

  @BeforeAll
  static void startBroker() throws Exception {
    broker = new SecuredBroker(folder);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @Test
  void serveWorksWithTheListedRightsAndLogsNoSecretEvenWhenDebugging() throws Exception {
    Map<String, String> environment =
        Map.of(
            "RUNCAST_KAFKA_CONFIG",
            settings(login("overridden-secret")).toString(),
            "RUNCAST_KAFKA_SASL_JAAS_CONFIG",
            login(SecuredBroker.PASSWORD),
            "RUNCAST_KAFKA_VENDOR_API_KEY",
            "unknown-setting-secret",
            "RUNCAST_TOPIC_PREFIX",
            SecuredBroker.PREFIX,
            "RUNCAST_PARTITIONS",
            "2",
            "RUNCAST_TOKEN",
            TOKEN,
            "RUNCAST_LOG",
            "DEBUG",
            "RUNCAST_LIBRARY_LOG",
            "DEBUG");
    Path home = folder.resolve("home");
    try (CliProcess serve =
        CliProcess.startWith(environment, "serve", "--home", home, "--port", 0)) {
      postCatch(serve.awaitOutput("Dashboard: (\\S+)"));
      Cluster cluster = broker.administrator();
      TestBroker.sendAndSettle(
          cluster, List.of(FisheryDefinition.newBuilder().setId("bay").build()));
      assertThat(
              TopicReader.latest(cluster, Topics.LATEST_FORECASTS)
                  .get("bay/2024-06-20")
                  .getCounted())
          .isEqualTo(1200);
      serve.awaitOutput("Ready\\. ");
      serve.stop();

      List<String> log = serve.output().lines().toList();
      assertThat(log.stream().filter(line -> line.contains("sasl.jaas.config = [hidden]")))
          .isNotEmpty();
      assertThat(
              log.stream()
                  .filter(
                      line -> line.contains("-secret") || line.contains("AuthorizationException")))
          .isEmpty();
      try (Admin admin = Admin.create(cluster.clientConfig(Map.of()))) {
        String topic = cluster.name(Topics.CATCH);
        assertThat(
                admin.describeTopics(List.of(topic)).allTopicNames().get().get(topic).partitions())
            .hasSize(2);
      }
    }
  }

  @Test
  void aTopicThatItMayNotMendIsNamedWithTheCommandToRun() throws IOException {
    String prefix = SecuredBroker.PREFIX + "locked.";
    Cluster theirs = TopicSetup.ensure(broker.administrator().withPrefix(prefix).withLayout(1, 1));
    broker.lock(theirs.name(Topics.CATCH));
    TopicConfigs.set(theirs, Topics.CATCH, Map.of("retention.ms", "604800000"));
    Map<String, String> kafka = new HashMap<>();
    Files.readAllLines(settings(login(SecuredBroker.PASSWORD))).stream()
        .map(line -> line.split("=", 2))
        .forEach(setting -> kafka.put(setting[0], setting[1]));
    Logger logger = (Logger) LoggerFactory.getLogger(TopicSettings.class);
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    log.setContext(logger.getLoggerContext());
    log.start();
    logger.addAppender(log);

    assertThat(TopicSettings.mend(new Cluster(kafka, prefix, 1, 1)).topics())
        .containsExactly("agency.locked.catch");
    assertThat(log.list)
        .extracting(ILoggingEvent::getFormattedMessage)
        .anyMatch(
            line -> line.endsWith("--topic agency.locked.catch --add-config retention.ms=-1"));
    logger.detachAppender(log);
  }

  @Test
  void aWrongPasswordIsReportedWithoutRepeatingIt() throws IOException {
    assertThat(failure(settings(login("wrong-secret")), SecuredBroker.PREFIX))
        .contains("Authentication failed");
  }

  @Test
  void aMalformedLoginIsReportedWithoutRepeatingAnyOfIt() throws IOException {
    String unquoted = login("x").replace("\"x\"", "half-secret other-secret");
    assertThat(failure(settings(unquoted), SecuredBroker.PREFIX)).contains("sasl.jaas.config");
  }

  @Test
  void anUntrustedCertificateIsReported() throws IOException {
    Path file = settings(login(SecuredBroker.PASSWORD));
    Files.write(
        file, Files.readAllLines(file).stream().filter(line -> !line.startsWith("ssl.")).toList());
    assertThat(failure(file, SecuredBroker.PREFIX)).contains("SSL handshake failed");
  }

  @Test
  void aPrefixWithoutRightsIsReported() throws IOException {
    assertThat(failure(settings(login(SecuredBroker.PASSWORD)), "other."))
        .containsIgnoringCase("authorization failed");
  }

  private static String failure(Path settings, String prefix) {
    Cli run = Cli.run("feeds", "--kafka-config", settings, "--topic-prefix", prefix);
    assertThat(run.exitCode()).isNotZero();
    assertThat(run.out() + run.err()).doesNotContain("-secret", "\tat ");
    return run.err();
  }

  private static void postCatch(String dashboard) throws Exception {
    String json =
        "{\"fishery\": \"bay\", \"date\": \"2024-06-20\", \"district\": \"East\", \"fish\": 1200}";
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(dashboard + "api/v1/observations/catch"))
            .header("Authorization", "Bearer " + TOKEN)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build();
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 202);
  }

  private static String login(String password) {
    return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
        .formatted(SecuredBroker.USER, password);
  }

  private static Path settings(String login) throws IOException {
    return Files.write(
        Files.createTempFile(folder, "kafka", ".properties"),
        List.of(
            "bootstrap.servers=" + broker.address,
            "security.protocol=SASL_SSL",
            "sasl.mechanism=SCRAM-SHA-512",
            "sasl.jaas.config=" + login,
            "ssl.truststore.location=" + broker.keystore,
            "ssl.truststore.password=" + SecuredBroker.STORE_PASSWORD));
  }
}
