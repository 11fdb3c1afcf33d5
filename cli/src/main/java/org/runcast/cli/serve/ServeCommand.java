package org.runcast.cli.serve;

import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.runcast.app.MailSettings;
import org.runcast.app.Service;
import org.runcast.app.feeds.LiveFeeds;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.feeds.FeedOptions;
import org.runcast.cli.terminal.Cleanup;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Text;
import org.runcast.ingest.drop.DropFolder;
import org.runcast.ingest.feeds.FeedFile;
import org.runcast.topics.Cluster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code runcast serve}. */
@Command(
    name = "serve",
    description = "Run the service. Without a cluster, it runs its own durable Kafka broker.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Listening listening;
  @Mixin private ClusterOptions kafka;
  @Mixin private FeedOptions feedOptions;
  @Mixin private NoticeOptions notices;

  @Option(
      names = "--broker-port",
      paramLabel = "N",
      description = "The port of its own broker. Default: 9092, or any if that is taken.")
  private @Nullable Integer brokerPort;

  @Option(
      names = "--drop-folder",
      paramLabel = "DIR",
      defaultValue = "${env:RUNCAST_DROP_FOLDER}",
      description = "Import the files put in DIR/FISHERY. Default: drop, in the home.")
  private @Nullable Path dropFolder;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    URI hook = notices.webhook();
    MailSettings mail = notices.mail();
    FeedFile feeds = feedOptions.read(kafka.home());
    kafka.checkHomeIsFree();
    listening.check();
    out.println("Starting Runcast in " + kafka.home() + " ...");
    try (Cleanup opened = new Cleanup()) {
      Cluster cluster = opened.add(kafka.openToServe(brokerPort)).cluster();
      cluster.registerSchemas();
      Service service =
          opened.add(Service.start(listening.settings(cluster, kafka.home(), hook).with(mail)));
      out.println("Dashboard: " + service.url());
      out.println(
          "Kafka:     " + cluster.bootstrapServers() + ", topics " + cluster.prefix() + "*");
      Path drop = dropFolder == null ? kafka.home().resolve("drop") : dropFolder;
      opened.add(DropFolder.watch(drop, cluster, out::println));
      out.println("Files:     put them in " + drop.resolve("FISHERY"));
      if (mail != null) {
        out.println("E-mail:    " + Text.plain(mail.toString()));
      }
      service.awaitReady();
      service.bean(LiveFeeds.class).start(feeds);
      feeds.describe().forEach(feed -> out.println("Feed:      " + Text.plain(feed)));
      out.println("Ready. Send data with 'runcast import'. Ctrl-C stops it.");
      service.awaitFailure();
    } catch (IllegalStateException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
    return 0;
  }
}
