package org.runcast.cli.feeds;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.cluster.Connection;
import org.runcast.cli.terminal.Text;
import org.runcast.events.FeedGaps;
import org.runcast.events.FeedStatus;
import org.runcast.events.TableFeedStatus;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.feeds.FeedFile;
import org.runcast.topics.Cluster;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code runcast feeds}. */
@Command(
    name = "feeds",
    description = "Show how far each live feed has got, or check a list of feeds.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class FeedsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ClusterOptions kafka;

  @Option(
      names = "--check",
      paramLabel = "FILE",
      description = "Say how this list of feeds is understood. Nothing is contacted.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<String> lines = file == null ? progress() : FeedFile.read(file).describe();
    if (lines.isEmpty()) {
      out.println(
          file == null
              ? "No feed has run yet. List some in feeds.yaml, and start 'runcast serve'."
              : file + " lists no feeds.");
    }
    lines.stream().map(Text::plain).forEach(out::println);
    return 0;
  }

  private List<String> progress() {
    try (Connection connection = kafka.open()) {
      Cluster cluster = connection.cluster();
      Map<String, FeedGaps> gaps = TopicReader.latest(cluster, Topics.FEED_GAPS);
      List<String> lines = new ArrayList<>();
      new TreeMap<>(TopicReader.latest(cluster, Topics.FEED_STATUS))
          .forEach((key, feed) -> lines.add(line(feed) + lacking(gaps.get(key))));
      new TreeMap<>(TopicReader.latest(cluster, Topics.TABLE_FEEDS))
          .forEach((key, feed) -> lines.add(line(feed)));
      return lines;
    }
  }

  private static String line(FeedStatus feed) {
    String readings =
        feed.getLatestReading() == null
            ? "no readings"
            : "readings " + feed.getEarliestReading() + " to " + feed.getLatestReading();
    return feed.getStation()
        + ": "
        + feed.getSeries()
        + ", "
        + readings
        + health(feed.getSucceededAt(), feed.getProblem());
  }

  private static String line(TableFeedStatus feed) {
    String values =
        feed.getLatestValue() == null ? "no dated values" : "values to " + feed.getLatestValue();
    String empty = feed.getEmptyYears().isEmpty() ? "" : ", none in " + feed.getEmptyYears();
    return feed.getFishery()
        + ": "
        + feed.getName()
        + ", "
        + values
        + empty
        + health(feed.getSucceededAt(), feed.getProblem());
  }

  private static String health(@Nullable Instant answered, @Nullable String problem) {
    return (answered == null ? "" : ", last answered " + answered.truncatedTo(ChronoUnit.SECONDS))
        + (problem == null ? "" : ". FAILING: " + problem);
  }

  private static String lacking(@Nullable FeedGaps gaps) {
    if (gaps == null || gaps.getDays().isEmpty()) {
      return "";
    }
    List<LocalDate> days = gaps.getDays();
    return ". LACKS %s between %s and %s%s"
        .formatted(
            Words.counted(days.size(), "day"),
            days.get(0),
            days.get(days.size() - 1),
            gaps.getProblem() == null ? "" : ": " + gaps.getProblem());
  }
}
