package org.runcast.cli.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.runcast.app.kafka.AdminCalls;
import org.runcast.cli.broker.EmbeddedBroker;
import org.runcast.cli.broker.Ports;
import org.runcast.topics.Cluster;

/** A real broker with SCRAM over TLS, whose one user has only the rights that the manual lists. */
final class SecuredBroker implements AutoCloseable {
  static final String USER = "runcast";
  static final String PASSWORD = "sockeye-sasl-secret";
  static final String STORE_PASSWORD = "sockeye-store-secret";
  static final String PREFIX = "agency.";

  private static final Map<ResourceType, List<AclOperation>> RIGHTS =
      Map.of(
          ResourceType.TOPIC,
          List.of(
              AclOperation.CREATE,
              AclOperation.READ,
              AclOperation.WRITE,
              AclOperation.DELETE,
              AclOperation.ALTER,
              AclOperation.ALTER_CONFIGS,
              AclOperation.DESCRIBE_CONFIGS),
          ResourceType.GROUP,
          List.of(AclOperation.READ),
          ResourceType.TRANSACTIONAL_ID,
          List.of(AclOperation.WRITE));

  final Path keystore;
  final String address = "127.0.0.1:" + Ports.free();

  private final EmbeddedBroker broker;

  SecuredBroker(Path folder) throws Exception {
    keystore = selfSigned(folder.resolve("broker.p12"));
    int plainPort = Ports.free();
    String controller = "127.0.0.1:" + Ports.free();
    Map<String, String> settings = new HashMap<>();
    settings.put(
        "listeners",
        "PLAINTEXT://127.0.0.1:%d,SASL_SSL://%s,CONTROLLER://%s"
            .formatted(plainPort, address, controller));
    settings.put(
        "listener.security.protocol.map",
        "PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT");
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
    settings.put(
        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
        "org.apache.kafka.common.security.scram.ScramLoginModule required;");
    settings.put("ssl.keystore.location", keystore.toString());
    settings.put("ssl.keystore.password", STORE_PASSWORD);
    settings.put(
        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
    settings.put("super.users", "User:ANONYMOUS");
    broker = EmbeddedBroker.start(folder.resolve("kafka"), plainPort, settings);
    try (Admin admin = Admin.create(administrator().clientConfig(Map.of()))) {
      var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
      admin
          .alterUserScramCredentials(
              List.of(new UserScramCredentialUpsertion(USER, scram, PASSWORD)))
          .all()
          .get();
      admin.createAcls(grants()).all().get();
    }
  }

  /** Takes from the user the right to change one topic's settings. */
  void lock(String topic) {
    try (Admin admin = AdminCalls.connect(administrator())) {
      AclBinding denial =
          new AclBinding(
              new ResourcePattern(ResourceType.TOPIC, topic, PatternType.LITERAL),
              new AccessControlEntry(
                  "User:" + USER, "*", AclOperation.ALTER_CONFIGS, AclPermissionType.DENY));
      AdminCalls.await(admin.createAcls(List.of(denial)).all());
    }
  }

  /** The same topics, through the broker's own listener. */
  Cluster administrator() {
    return Cluster.at(broker.bootstrapServers()).withPrefix(PREFIX);
  }

  private static List<AclBinding> grants() {
    List<AclBinding> grants = new ArrayList<>();
    RIGHTS.forEach(
        (type, operations) -> {
          for (AclOperation operation : operations) {
            grants.add(
                new AclBinding(
                    new ResourcePattern(type, PREFIX, PatternType.PREFIXED),
                    new AccessControlEntry(
                        "User:" + USER, "*", operation, AclPermissionType.ALLOW)));
          }
        });
    return grants;
  }

  private static Path selfSigned(Path file) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(
        List.of("-genkeypair -keyalg EC -dname CN=broker -ext SAN=ip:127.0.0.1".split(" ")));
    command.addAll(List.of("-keystore", file.toString(), "-storepass", STORE_PASSWORD));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    assertThat(keytool.waitFor()).as(output).isZero();
    return file;
  }

  @Override
  public void close() {
    broker.close();
  }
}
