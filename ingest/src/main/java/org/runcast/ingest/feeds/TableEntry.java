package org.runcast.ingest.feeds;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.topics.EventChecks;

/** Makes a table feed of one entry in the operator's file, by the recipe of its source. */
final class TableEntry {
  private static final Map<String, Integer> ADFG_SPECIES =
      Map.of("chinook", 410, "sockeye", 420, "coho", 430, "pink", 440, "chum", 450);

  private record Address(String name, String url) {}

  private final Settings settings;
  private final Provider provider;
  private final Map<String, String> options = new TreeMap<>();

  TableEntry(Settings settings, Provider provider) {
    this.settings = settings;
    this.provider = provider;
  }

  TableFeed feed() {
    readOptions();
    String fishery = Words.slug(option(ImportOption.FISHERY));
    Address address =
        switch (provider) {
          case DART -> dart();
          case ADFG -> adfg();
          default -> table();
        };
    boolean yearly = address.url.contains(TableFeed.YEAR);
    int first = yearly ? settings.required("from", year("from")) : TableFeed.ANY_YEAR;
    int last = yearly ? year("until").orElse(Integer.MAX_VALUE) : TableFeed.ANY_YEAR;
    if (last < first) {
      throw settings.wrong("until", "is before from");
    }
    TableFeed feed =
        new TableFeed(
            settings.origin(),
            fishery,
            settings
                .matching("name", "\\P{Cc}{1,200}", "1 to 200 printable characters")
                .orElse(address.name),
            address.url,
            Map.copyOf(options),
            first,
            last,
            settings.text("layout").orElse(""),
            FeedEntry.schedule(settings, provider));
    settings.refuseOthers();
    return feed;
  }

  /** Every flag of an import is a key, but for the one whose name the feed's own source has. */
  private void readOptions() {
    for (ImportOption option : ImportOption.values()) {
      String value =
          option == ImportOption.SOURCE ? "" : String.join(";", settings.texts(option.key()));
      try {
        ImportOptions.NONE
            .with(option, value.replace(TableFeed.YEAR, "2000"))
            .get(option)
            .ifPresent(checked -> options.put(option.key(), value));
      } catch (IllegalArgumentException e) {
        throw settings.refused(
            option.key(), String.valueOf(e.getMessage()).replaceFirst("^--\\S+ ", ""));
      }
    }
  }

  private String option(ImportOption option) {
    return settings.required(option.key(), Optional.ofNullable(options.get(option.key())));
  }

  private Optional<Integer> year(String key) {
    Optional<Integer> year =
        settings
            .text(key)
            .filter(text -> text.matches("\\d{4}"))
            .map(Integer::valueOf)
            .or(() -> settings.date(key).map(LocalDate::getYear));
    if (year.isPresent() && year.get() < EventChecks.FIRST_YEAR) {
      throw settings.wrong(key, "must not be before " + EventChecks.FIRST_YEAR);
    }
    return year;
  }

  /** The name leaves out the query, which may hold a key. */
  private Address table() {
    String url = settings.required("url", settings.url("url", true));
    return new Address(
        "table " + url.replaceFirst("^https?://", "").replaceFirst("[?#].*", ""), url);
  }

  /** Adult passage at a dam of the Columbia Basin, from Columbia River DART. */
  private Address dart() {
    String site =
        settings
            .required(
                "site",
                settings.matching("site", "[A-Za-z0-9]{2,5}", "DART's code for a dam, such as BON"))
            .toUpperCase(Locale.ROOT);
    String kind = options.computeIfAbsent(ImportOption.KIND.key(), key -> "escapement");
    String what =
        kind.equalsIgnoreCase("temperature") ? "temperature" : option(ImportOption.SPECIES);
    return new Address(
        "dart " + site + " " + what,
        server()
            + "/cs/php/rpt/adult_daily.php?sc=1&outputFormat=csv&year={year}&proj="
            + site
            + "&span=no&startdate=1%2F1&enddate=12%2F31&run=&syear={year}&eyear={year}");
  }

  /** A weir, tower or sonar among the fish counts of the Alaska Department of Fish and Game. */
  private Address adfg() {
    String site =
        settings.required(
            "site",
            settings.matching("site", "\\d{1,4}", "the countLocationID of its page, such as 40"));
    String species = option(ImportOption.SPECIES).toLowerCase(Locale.ROOT);
    String id =
        settings
            .matching("speciesId", "\\d{3}", "the speciesID of its page, such as 420")
            .or(() -> Optional.ofNullable(ADFG_SPECIES.get(species)).map(String::valueOf))
            .orElseThrow(
                () -> settings.wrong("species", "needs speciesId, the speciesID of its page"));
    // The reply holds that species alone, under a name of the department's own.
    options.remove(ImportOption.SPECIES.key());
    options.putIfAbsent(ImportOption.KIND.key(), "escapement");
    return new Address(
        "adfg " + site + " " + species,
        server()
            + "/index.cfm?ADFG=export.JSON&countLocationID="
            + site
            + "&year={year}&speciesID="
            + id);
  }

  private String server() {
    return settings.required("url", settings.url("url", false).or(provider::url));
  }
}
