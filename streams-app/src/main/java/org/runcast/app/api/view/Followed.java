package org.runcast.app.api.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.events.Alert;
import org.runcast.events.DeadLetter;
import org.runcast.topics.Topic;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/**
 * A topic that the view holds and the event stream offers.
 *
 * @param byFishery whether its keys start with a fishery's id
 * @param filing the key that the view files a record under, in place of the last with that key
 */
public record Followed(
    Topic<?> topic, boolean byFishery, Function<TopicReader.Entry, String> filing) {
  public static final List<Followed> ALL =
      List.of(
          latestOfFishery(Topics.FISHERIES),
          latestOfFishery(Topics.LATEST_FORECASTS),
          latestOfFishery(Topics.SCORES),
          latestOfFishery(Topics.SEASONS),
          latestOfFishery(Topics.DOUBTS),
          byIdentity(Topics.BATCHES, true),
          latestOfFishery(Topics.SEASON_STATUS),
          latestOfFishery(Topics.SEASON_INPUTS),
          latestOfFishery(Topics.OUTLOOKS),
          latestOfFishery(Topics.FISHERY_SETTINGS),
          latestOfFishery(Topics.CONDITIONS),
          latestOfFishery(Topics.TABLE_FEEDS),
          latest(Topics.FEED_STATUS),
          latest(Topics.STATION_MONTHS),
          latest(Topics.TOKENS),
          byIdentity(Topics.RECIPIENTS, false),
          latest(Topics.MAILINGS),
          latestOfFishery(Topics.ALERT_STANDING),
          byIdentity(Topics.ACKNOWLEDGEMENTS, true),
          latest(Topics.PROJECTION_JOBS),
          latest(Topics.PROJECTIONS),
          latest(Topics.PROJECTION_MAPS),
          latest(Topics.SCENARIO_WATCHES),
          latest(Topics.PROJECTION_HISTORIES),
          whole(Topics.FORECASTS, f -> f.getFishery() + "/" + f.getAsOf()),
          whole(Topics.ALERTS, Followed::alertFolder),
          new Followed(Topics.DEAD_LETTERS, true, Followed::origin));

  /** What starts the keys of a scenario's alerts. No fishery's id starts with it. */
  public static final String SCENARIO_MARK = "~";

  public static Optional<Followed> named(String name) {
    return ALL.stream().filter(followed -> followed.topic.name().equals(name)).findFirst();
  }

  private static Followed latest(Topic<?> topic) {
    return new Followed(topic, false, TopicReader.Entry::key);
  }

  private static Followed latestOfFishery(Topic<?> topic) {
    return new Followed(topic, true, TopicReader.Entry::key);
  }

  /** For an input, whose keys are not trusted. */
  private static Followed byIdentity(Topic<?> topic, boolean byFishery) {
    return new Followed(
        topic,
        byFishery,
        entry -> entry.value() == null ? entry.key() : topic.keyOf(entry.value()));
  }

  /** Holds every record, in folders whose keys sort in the order written. */
  private static <V extends SpecificRecord> Followed whole(
      Topic<V> topic, Function<V, String> folder) {
    return new Followed(
        topic,
        true,
        entry ->
            entry.value() == null
                ? entry.key()
                : "%s/%d-%012d"
                    .formatted(
                        folder.apply(topic.type().cast(entry.value())),
                        entry.partition(),
                        entry.offset()));
  }

  private static String alertFolder(Alert alert) {
    return alert.getFishery() == null ? SCENARIO_MARK + alert.getScenario() : alert.getFishery();
  }

  /** A dead letter that is dealt with is written again, and replaces the first. */
  private static String origin(TopicReader.Entry entry) {
    return entry.value() instanceof DeadLetter letter
        ? "%s/%s/%d-%d"
            .formatted(
                Objects.requireNonNullElse(letter.getFishery(), ""),
                letter.getTopic(),
                letter.getPartition(),
                letter.getOffset())
        : entry.key();
  }

  /** Whether the record under a key belongs to the fishery, or to none in particular. */
  public boolean concerns(String key, @Nullable String fishery) {
    return fishery == null
        || !byFishery
        || key.startsWith("/")
        || key.equals(fishery)
        || key.startsWith(fishery + "/");
  }
}
