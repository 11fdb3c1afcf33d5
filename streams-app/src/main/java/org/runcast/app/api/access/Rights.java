package org.runcast.app.api.access;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.runcast.app.ServiceSettings;
import org.runcast.app.api.view.Followed;
import org.runcast.app.api.view.View;
import org.runcast.events.AccessToken;
import org.runcast.events.FisheryDefinition;
import org.runcast.topics.Definitions;
import org.runcast.topics.Topic;
import org.runcast.topics.Topics;

/** What a token stands for, and what its holder may read and send. Call it off the event loop. */
@Singleton
public final class Rights {
  private static final List<Topic<?>> BY_STATION =
      List.of(Topics.STATION_MONTHS, Topics.FEED_STATUS);

  /** A station, a variable, and then a month or a series. The first and last may hold a slash. */
  private static final Pattern STATION_KEY =
      Pattern.compile("(.+)/(?:TEMPERATURE_C|DISCHARGE_M3S)/.+");

  private final ServiceSettings settings;
  private final View view;

  Rights(ServiceSettings settings, View view) {
    this.settings = settings;
    this.view = view;
  }

  Caller callerOf(@Nullable String secret) {
    if (secret == null) {
      return Caller.STRANGER;
    }
    String digest = digest(secret);
    if (digest.equals(digest(String.valueOf(settings.token())))) {
      return Caller.OPERATOR;
    }
    return standing(digest).map(Caller::of).orElse(Caller.STRANGER);
  }

  /** False once the caller's token has been revoked. */
  public boolean stillStands(Caller caller) {
    return caller.digest() == null || standing(caller.digest()).isPresent();
  }

  Optional<AccessToken> standing(String digest) {
    return view.get(Topics.TOKENS, digest).filter(token -> !token.getRevoked());
  }

  /** Whether the caller may see the record that the view files under this key. */
  public boolean mayRead(Caller caller, Followed followed, String key) {
    if (caller.holdsAll() || followed.byFishery()) {
      return caller.holds(key.split("/", 2)[0]);
    }
    Matcher ofStation = STATION_KEY.matcher(key);
    return BY_STATION.contains(followed.topic())
        && ofStation.matches()
        && stationsFor(caller).test(ofStation.group(1));
  }

  /** Says whether the caller may read a station. */
  public Predicate<String> stationsFor(Caller caller) {
    return caller.holdsAll()
        ? any -> true
        : stationsOf(caller).collect(Collectors.toSet())::contains;
  }

  public void requireStation(Caller caller, String station) {
    if (!stationsFor(caller).test(station)) {
      throw caller.refusal("the station " + station);
    }
  }

  /**
   * Refuses an event that bears on a fishery that the caller does not hold. A station's readings
   * bear on every fishery that names it.
   */
  public Consumer<SpecificRecord> toSend(Caller caller) {
    if (caller.holdsAll()) {
      return event -> {};
    }
    Set<String> own = stationsOf(caller).collect(Collectors.toSet());
    Set<String> others =
        view.under(Topics.FISHERIES, "")
            .filter(one -> !caller.holds(one.getId()))
            .flatMap(one -> Definitions.stations(one).stream())
            .collect(Collectors.toSet());
    return event -> {
      String station = text(event, "station");
      if (event instanceof FisheryDefinition definition) {
        caller.require(definition.getId());
        for (String named : Definitions.stations(definition)) {
          if (!own.contains(named) && others.contains(named)) {
            throw caller.refusal("the station " + named);
          }
          own.add(named);
        }
      } else if (station == null || text(event, "fishery") != null) {
        caller.require(text(event, "fishery"));
      } else if (!own.contains(station) || others.contains(station)) {
        throw caller.refusal("the station " + station);
      }
    };
  }

  private Stream<String> stationsOf(Caller caller) {
    return Objects.requireNonNullElse(caller.fisheries(), Set.<String>of()).stream()
        .flatMap(id -> view.get(Topics.FISHERIES, id).stream())
        .flatMap(definition -> Definitions.stations(definition).stream());
  }

  private static @Nullable String text(SpecificRecord event, String name) {
    Schema.Field field = event.getSchema().getField(name);
    return field != null && event.get(field.pos()) instanceof String value ? value : null;
  }

  static String digest(String secret) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
