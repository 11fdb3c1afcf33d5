package org.runcast.ingest.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.folder.YamlFile;
import org.runcast.ingest.table.UnreadableFileException;

/** The operator's list of feeds: the only place that a feed's address ever comes from. */
public final class FeedFile {

  private static final int MOST_FEEDS = 200;

  private final List<Feed> feeds;

  private FeedFile(List<Feed> feeds) {
    this.feeds = List.copyOf(feeds);
  }

  /** No feeds. */
  public static FeedFile empty() {
    return new FeedFile(List.of());
  }

  /**
   * Reads and checks a file. Nothing is contacted.
   *
   * @throws FeedSetupException with a line for each feed that is wrong
   */
  public static FeedFile read(Path path) {
    return parse(path.toString(), () -> new YamlFile(path), System::getenv);
  }

  static FeedFile parse(
      String name, Supplier<YamlFile> file, UnaryOperator<@Nullable String> environment) {
    YamlFile yaml;
    try {
      yaml = file.get();
    } catch (UnreadableFileException e) {
      throw new FeedSetupException(
          name + (e.line() > 0 ? ", line " + e.line() : "") + ": " + e.reason());
    }
    List<Feed> feeds = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (JsonNode entry : entries(new Settings(name, yaml, yaml.root()))) {
      try {
        feeds.add(new FeedEntry(new Settings(name, yaml, entry), environment).feed());
      } catch (FeedSetupException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    problems.addAll(Splices.among(feeds));
    if (!problems.isEmpty()) {
      throw new FeedSetupException(String.join("\n", problems));
    }
    return new FeedFile(feeds);
  }

  /** The stations that get readings. */
  public Set<String> stations() {
    return feeds.stream().map(Feed::station).collect(Collectors.toUnmodifiableSet());
  }

  public int size() {
    return feeds.size();
  }

  /** A line for each feed, saying how its entry was understood. */
  public List<String> describe() {
    return feeds.stream().map(Feed::describe).toList();
  }

  List<Feed> feeds() {
    return feeds;
  }

  private static List<JsonNode> entries(Settings settings) {
    List<JsonNode> entries = settings.nodes("feeds");
    settings.refuseOthers();
    if (entries.size() > MOST_FEEDS) {
      throw settings.refused("feeds", "lists more than the limit of " + MOST_FEEDS);
    }
    return entries;
  }
}
