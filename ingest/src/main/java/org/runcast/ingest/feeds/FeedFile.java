package org.runcast.ingest.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.ingest.folder.YamlFile;
import org.runcast.ingest.table.UnreadableFileException;

/** The operator's list of feeds: the only place that a feed's address ever comes from. */
public final class FeedFile {

  private static final int MOST_FEEDS = 200;

  private final List<Feed> feeds;
  private final List<TableFeed> tables;

  private FeedFile(List<Feed> feeds, List<TableFeed> tables) {
    this.tables = List.copyOf(tables);
    this.feeds = List.copyOf(feeds);
  }

  /** No feeds. */
  public static FeedFile empty() {
    return new FeedFile(List.of(), List.of());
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
    Map<String, TableFeed> tables = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (JsonNode entry : entries(new Settings(name, yaml, yaml.root()))) {
      try {
        Settings settings = new Settings(name, yaml, entry);
        Provider provider =
            settings.required("source", settings.choice("source", List.of(Provider.values())));
        if (provider.givesTables()) {
          add(new TableEntry(settings, provider).feed(), tables);
        } else {
          feeds.add(new FeedEntry(settings, provider, environment).feed());
        }
      } catch (FeedSetupException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    problems.addAll(Splices.among(feeds));
    if (!problems.isEmpty()) {
      throw new FeedSetupException(String.join("\n", problems));
    }
    return new FeedFile(feeds, List.copyOf(tables.values()));
  }

  private static void add(TableFeed feed, Map<String, TableFeed> tables) {
    TableFeed other = tables.putIfAbsent(feed.key(), feed);
    if (other != null) {
      throw new FeedSetupException(
          "%s: %s has another feed called %s (%s). Keep one, or give each a name"
              .formatted(feed.origin(), feed.fishery(), feed.name(), other.origin()));
    }
  }

  /** The stations that get readings. */
  public Set<String> stations() {
    return feeds.stream().map(Feed::station).collect(Collectors.toUnmodifiableSet());
  }

  public int size() {
    return feeds.size() + tables.size();
  }

  /** A line for each feed, saying how its entry was understood. */
  public List<String> describe() {
    return Stream.concat(
            feeds.stream().map(Feed::describe), tables.stream().map(TableFeed::describe))
        .toList();
  }

  List<TableFeed> tables() {
    return tables;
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
