package org.runcast.ingest.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runcast.ingest.cell.Dates;
import org.runcast.ingest.folder.YamlFile;

/**
 * The keys of one YAML mapping. Values are read as written, so a site's number keeps its leading
 * zero, and every complaint names its line. Case, dashes and underscores in keys do not matter.
 */
final class Settings {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,6}) ?(s|sec|seconds?|m|min|minutes?|h|hours?|d|days?)");

  private final String file;
  private final YamlFile yaml;
  private final JsonNode whole;
  private final Map<String, Map.Entry<String, JsonNode>> entries = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  Settings(String file, YamlFile yaml, JsonNode node) {
    this.file = file;
    this.yaml = yaml;
    whole = node;
    if (!node.isObject()) {
      throw problem(node, "expected settings, written as key: value");
    }
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (entries.put(plain(entry.getKey()), entry) != null) {
        throw problem(entry.getValue(), entry.getKey() + " is given twice");
      }
    }
  }

  String origin() {
    return origin(whole);
  }

  boolean has(String key) {
    return node(key).isPresent();
  }

  Optional<String> text(String key) {
    return node(key).map(value -> scalar(value, key));
  }

  /** Text of a given form, as for a name that goes into a request. */
  Optional<String> matching(String key, String pattern, String form) {
    Optional<String> text = text(key);
    if (text.isPresent() && !text.get().matches(pattern)) {
      throw wrong(key, "must be " + form);
    }
    return text;
  }

  <T> T required(String key, Optional<T> value) {
    return value.orElseThrow(() -> problem(whole, key + " is missing"));
  }

  /** A list, or a single value as a list of one. */
  List<JsonNode> nodes(String key) {
    return node(key)
        .map(n -> n.isArray() ? n.valueStream().toList() : List.of(n))
        .orElse(List.of());
  }

  List<String> texts(String key) {
    return nodes(key).stream().map(item -> scalar(item, key)).toList();
  }

  List<Double> numbers(String key, int least, int most) {
    List<Double> numbers = new ArrayList<>();
    for (String text : texts(key)) {
      Double number = Sample.number(text.replace('\u2212', '-'));
      if (number == null || number < least || number > most) {
        throw wrong(
            key, "must be a number from " + least + " to " + most + ", with a point for decimals");
      }
      numbers.add(number);
    }
    return numbers;
  }

  Optional<Double> number(String key, int least, int most) {
    return text(key).map(text -> numbers(key, least, most).get(0));
  }

  /** A date in any spelling that has its whole year and can be read in one way only. */
  Optional<LocalDate> date(String key) {
    return text(key).map(text -> date(key, text));
  }

  private LocalDate date(String key, String text) {
    List<LocalDate> readings =
        Stream.of(Dates.Order.MDY, Dates.Order.DMY)
            .flatMap(order -> Stream.ofNullable(new Dates(order, false, 0).read(text)))
            .filter(
                day -> day.year() > 0 && day.day() > 0 && !day.centuryAssumed() && !day.hasClock())
            .map(day -> LocalDate.of(day.year(), day.month(), day.day()))
            .distinct()
            .toList();
    if (readings.size() > 1) {
      throw wrong(
          key, "could be " + readings.get(0) + " or " + readings.get(1) + ": write one of those");
    }
    // Five digits would be taken for a spreadsheet's count of days.
    if (readings.isEmpty() || text.matches("\\d{5}([.,]\\d+)?")) {
      throw wrong(key, "must be a date such as 2024-06-30");
    }
    return readings.get(0);
  }

  /** The settings under a key. */
  Optional<Settings> section(String key) {
    return node(key).map(value -> new Settings(file, yaml, value));
  }

  /**
   * A web address.
   *
   * @param ofTable true for that of one table, which may have a query and {year}
   */
  Optional<String> url(String key, boolean ofTable) {
    Optional<String> text = text(key);
    if (text.isPresent()
        && !isWebAddress(
            ofTable ? text.get().replace(TableFeed.YEAR, "2000") : text.get(), ofTable)) {
      throw refused(
          key,
          "must be an http or https address with no "
              + (ofTable ? "user, password or space" : "user, password or query"));
    }
    return ofTable ? text : text.map(address -> address.replaceFirst("/+$", ""));
  }

  private static boolean isWebAddress(String text, boolean mayHaveQuery) {
    try {
      URI uri = new URI(text);
      return ("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
          && uri.getHost() != null
          && uri.getUserInfo() == null
          && (mayHaveQuery || (uri.getQuery() == null && uri.getFragment() == null));
    } catch (URISyntaxException e) {
      return false;
    }
  }

  Optional<ZoneId> zone(String key) {
    try {
      return text(key).map(ZoneId::of);
    } catch (DateTimeException e) {
      throw wrong(key, "must be a zone such as America/Anchorage");
    }
  }

  Optional<Duration> duration(String key) {
    return text(key).map(text -> duration(key, text));
  }

  private Duration duration(String key, String text) {
    Matcher parts = DURATION.matcher(text.toLowerCase(Locale.ROOT));
    long amount = parts.matches() ? Long.parseLong(parts.group(1)) : 0;
    if (amount == 0) {
      throw wrong(key, "must be a time such as 90s, 15m, 6h or 1d");
    }
    return switch (parts.group(2).charAt(0)) {
      case 's' -> Duration.ofSeconds(amount);
      case 'm' -> Duration.ofMinutes(amount);
      case 'h' -> Duration.ofHours(amount);
      default -> Duration.ofDays(amount);
    };
  }

  <E extends Enum<E>> Optional<E> choice(String key, List<E> choices) {
    String words = choices.stream().map(Settings::word).collect(Collectors.joining(", "));
    return text(key)
        .map(
            text ->
                choices.stream()
                    .filter(choice -> plain(choice.name()).equals(plain(text)))
                    .findFirst()
                    .orElseThrow(() -> wrong(key, "must be one of " + words)));
  }

  /** Refuses the first key that nothing has asked for. */
  void refuseOthers() {
    Set<String> known = asked.stream().map(Settings::plain).collect(Collectors.toSet());
    entries.forEach(
        (key, entry) -> {
          if (!known.contains(key)) {
            throw problem(
                entry.getValue(),
                entry.getKey() + " is not a setting here. These are: " + String.join(", ", asked));
          }
        });
  }

  FeedSetupException wrong(String key, String cause) {
    return refused(key, FeedException.quote(String.join(", ", texts(key))) + " " + cause);
  }

  /** A complaint that leaves out the value, which may be a secret. */
  FeedSetupException refused(String key, String cause) {
    return problem(node(key).orElse(whole), key + " " + cause);
  }

  private Optional<JsonNode> node(String key) {
    asked.add(key);
    return Optional.ofNullable(entries.get(plain(key)))
        .map(Map.Entry::getValue)
        .filter(value -> !YamlFile.isBlank(value));
  }

  private String scalar(JsonNode node, String what) {
    if (node.isTextual()) {
      return node.asText();
    }
    throw problem(node, what + " must be a single value");
  }

  private FeedSetupException problem(JsonNode node, String cause) {
    return new FeedSetupException(origin(node) + ": " + cause);
  }

  private String origin(JsonNode node) {
    return file + ", line " + yaml.line(node);
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String plain(String key) {
    return key.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
