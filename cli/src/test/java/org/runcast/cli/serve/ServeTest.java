package org.runcast.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.runcast.cli.testing.Cli;
import org.runcast.cli.testing.CliProcess;
import org.runcast.cli.testing.TestBroker;
import org.runcast.events.CatchReport;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventSender;

/** {@code serve} as a process, on its own broker. */
class ServeTest {
  @TempDir Path home;

  private CliProcess serve() throws IOException {
    return CliProcess.start("serve", "--home", home, "--port", 0, "--broker-port", 0);
  }

  private static Cluster clusterOf(CliProcess serve) {
    serve.awaitOutput("Ready");
    return Cluster.at(serve.awaitOutput("Kafka: +([^,]+),"));
  }

  private static CatchReport fish(int day) {
    return CatchReport.newBuilder()
        .setFishery("bay")
        .setDate(LocalDate.of(2020, 1, 1).plusDays(day))
        .setDistrict("East")
        .setFish(1.0)
        .build();
  }

  private String watch() {
    return Cli.succeed("watch", "--once", "--json", "--home", home).out();
  }

  @Test
  void keepsEveryAcknowledgedRecordThroughAKillAndAStopAndRebuildsQuietly() throws Exception {
    try (CliProcess first = serve();
        EventSender sender = new EventSender(clusterOf(first))) {
      sender.add(Definitions.implied("bay"));
      for (int day = 0; day < 200; day++) {
        sender.send(fish(day)).join();
      }
      first.kill();
    }

    try (CliProcess second = serve()) {
      TestBroker.settle(clusterOf(second));
      assertThat(watch()).contains("\"counted\":200.0");

      Cli rival = Cli.run("serve", "--home", home, "--port", 0);
      assertThat(rival.exitCode()).isEqualTo(1);
      assertThat(rival.err()).contains("already using " + home);

      assertThat(second.stop()).isEqualTo(143);
      assertThat(second.output()).contains("Stopped.").doesNotContain("Exception", "ERROR");
    }
    assertThat(Cli.run("watch", "--home", home).err()).contains("Nothing is serving");

    try (CliProcess third = serve()) {
      TestBroker.sendAndSettle(clusterOf(third), List.of(fish(200)));
      assertThat(watch()).contains("\"counted\":201.0");
    }
    try (CliProcess rebuild = CliProcess.start("rebuild", "--home", home)) {
      assertThat(rebuild.awaitExit()).as(rebuild.output()).isZero();
      assertThat(rebuild.output()).contains("Done.").doesNotContain("ERROR");
    }
  }

  @Test
  void portInUseIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli serve = Cli.run("serve", "--home", home, "--port", taken.getLocalPort());

      assertThat(serve.exitCode()).isEqualTo(1);
      assertThat(serve.err()).contains("port " + taken.getLocalPort(), "in use", "--port");
    }
  }

  @Test
  void clusterThatDoesNotAnswerIsNamed() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + silent.getLocalPort();
      Cli serve = Cli.run("serve", "--home", home, "--port", 0, "--bootstrap-servers", address);

      assertThat(serve.exitCode()).isEqualTo(3);
      assertThat(serve.err()).contains(address, "did not answer");
    }
  }

  @Test
  void refusesToListenBeyondLoopbackWithoutAToken() {
    Cli serve = Cli.run("serve", "--home", home, "--host", "0.0.0.0");

    assertThat(serve.exitCode()).isEqualTo(1);
    assertThat(serve.err()).contains("RUNCAST_TOKEN");
  }
}
