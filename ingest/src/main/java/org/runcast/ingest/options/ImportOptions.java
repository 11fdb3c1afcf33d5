package org.runcast.ingest.options;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;

/** Checked values of {@link ImportOption}s. Immutable. */
public final class ImportOptions {
  public static final ImportOptions NONE = new ImportOptions(new EnumMap<>(ImportOption.class));

  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("c", "celsius"),
          Map.entry("f", "fahrenheit"),
          Map.entry("in", "inches"),
          Map.entry("cms", "m3s"),
          Map.entry("mef", "mideyetofork"),
          Map.entry("fork", "snouttofork"),
          Map.entry("todate", "meantodate"),
          Map.entry("run", "runs"),
          Map.entry("lengthatage", "length"),
          Map.entry("seatemperature", "temperature"),
          Map.entry("covariate", "covariates"),
          Map.entry("true", "yes"),
          Map.entry("false", "no"));

  private final Map<ImportOption, String> values;

  private ImportOptions(Map<ImportOption, String> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Options by name, as in {@code date-order=dmy}. Blank values are left out.
   *
   * @throws IllegalArgumentException naming an unknown option or a wrong value
   */
  public static ImportOptions of(Map<String, String> named) {
    ImportOptions options = NONE;
    for (Map.Entry<String, String> entry : named.entrySet()) {
      options = options.with(option(entry.getKey()), entry.getValue());
    }
    return options;
  }

  private static ImportOption option(String name) {
    List<ImportOption> all = List.of(ImportOption.values());
    return all.stream()
        .filter(option -> Words.key(option.key()).equals(Words.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\""
                        + Words.quotable(name)
                        + "\" is not an option: use one of "
                        + all.stream().map(ImportOption::key).toList()));
  }

  /**
   * These options with one set; unchanged if the value is blank.
   *
   * @throws IllegalArgumentException naming a wrong value
   */
  public ImportOptions with(ImportOption option, String value) {
    if (value.isBlank()) {
      return this;
    }
    Map<ImportOption, String> changed = new EnumMap<>(ImportOption.class);
    changed.putAll(values);
    changed.put(option, checked(option, value.strip()));
    return new ImportOptions(changed);
  }

  /** As {@link #with}, but a list grows by the value. */
  public ImportOptions and(ImportOption option, String value) {
    return with(
        option, option.repeatable() && has(option) ? values.get(option) + ";" + value : value);
  }

  public boolean has(ImportOption option) {
    return values.containsKey(option);
  }

  public boolean isOn(ImportOption option) {
    return is(option, "yes");
  }

  public Optional<String> get(ImportOption option) {
    return Optional.ofNullable(values.get(option));
  }

  /** The options that are set. */
  public Map<ImportOption, String> values() {
    return values;
  }

  /** These options, and the others' where these are silent. */
  public ImportOptions over(ImportOptions others) {
    Map<ImportOption, String> merged = new EnumMap<>(ImportOption.class);
    merged.putAll(others.values);
    merged.putAll(values);
    return new ImportOptions(merged);
  }

  public boolean is(ImportOption option, String value) {
    return value.equals(values.get(option));
  }

  public <E extends Enum<E>> Optional<E> choice(ImportOption option, Class<E> type) {
    return get(option)
        .map(value -> Enum.valueOf(type, value.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  public List<String> list(ImportOption option) {
    return items(values.getOrDefault(option, ""));
  }

  public List<Map.Entry<String, String>> pairs(ImportOption option) {
    return pairs(option, values.getOrDefault(option, ""));
  }

  private static List<String> items(String text) {
    return Arrays.stream(text.split(";"))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static List<Map.Entry<String, String>> pairs(ImportOption option, String text) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (String item : items(text)) {
      String[] sides = item.split("=", 2);
      require(
          sides.length == 2 && !sides[0].isBlank(), option, item, "two names with = between them");
      pairs.add(Map.entry(sides[0].strip(), sides[1].strip()));
    }
    return pairs;
  }

  private static String checked(ImportOption option, String value) {
    if (!option.choices().isEmpty()) {
      String key = ALIASES.getOrDefault(Words.key(value), Words.key(value));
      Optional<String> choice =
          option.choices().stream().filter(c -> Words.key(c).equals(key)).findFirst();
      require(choice.isPresent(), option, value, "one of " + String.join(", ", option.choices()));
      return choice.orElseThrow();
    }
    switch (option) {
      case FISHERY -> {
        require(!Words.slug(value).isEmpty(), option, value, "an id such as bristol-bay");
        return Words.slug(value);
      }
      case YEAR, FIRST_YEAR ->
          require(value.matches("[12]\\d{3}"), option, value, "a year such as 2022");
      case TIME_ZONE ->
          require(
              ZoneId.getAvailableZoneIds().contains(value),
              option,
              value,
              "a time zone such as America/Anchorage");
      case NAME ->
          require(
              value.matches("\\P{Cc}{1,200}"), option, value, "one line of at most 200 characters");
      case TABLE -> require(value.matches("[1-9]\\d{0,3}"), option, value, "a number from 1");
      case OCEAN_AGE, FRESH_AGE -> require(value.matches("\\d"), option, value, "from 0 to 9");
      case ENCODING ->
          require(
              value.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(value),
              option,
              value,
              "an encoding such as windows-1252");
      case WHERE -> pairs(option, value);
      case COLUMN ->
          pairs(option, value)
              .forEach(
                  pair ->
                      require(
                          Role.byKey(pair.getKey()) != null,
                          option,
                          pair.getKey(),
                          "one of the roles " + Role.keys()));
      default -> {}
    }
    return value;
  }

  private static void require(boolean holds, ImportOption option, String value, String wanted) {
    if (!holds) {
      throw new IllegalArgumentException(
          "--" + option.key() + " is \"" + Words.quotable(value) + "\": must be " + wanted);
    }
  }
}
