package org.runcast.ingest.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;

/** Species under the names and codes that agencies give them. Jacks and wild fish stand apart. */
public final class Species {
  /** Each entry's first word is the name used here. The numbers are ADF&G's species codes. */
  static final List<String> NAMES =
      List.of(
          "jackchinook jchin chinookjack chinookjacks",
          "jackcoho jcoho cohojack cohojacks",
          "wildsteelhead wstlhd steelheadwild",
          "chinook chin chnk king kings oncorhynchustshawytscha 410",
          "sockeye sock red reds oncorhynchusnerka 420",
          "coho silver silvers oncorhynchuskisutch 430",
          "pink pinks humpy oncorhynchusgorbuscha 440",
          "chum oncorhynchusketa 450",
          "steelhead stlhd sthd",
          "dollyvarden dolly dollies",
          "rainbowtrout",
          "cutthroattrout cutthroat",
          "whitefish",
          "arcticchar",
          "grayling",
          "shad",
          "alewife alewives",
          "bluebackherring",
          "stripedbass",
          "browntrout seatrout",
          "pikeminnow",
          "lamprey lmpry",
          "bulltrout btrout");

  static final String WILD = "wild";

  private Species() {}

  /** The same text for every name of one species. */
  public static String key(String name) {
    Phrase phrase = new Phrase(Shorthand.spelledOut(name));
    String known = take(phrase);
    return known.isEmpty() ? Words.key(name) : (phrase.take("jack jacks") ? "jack" : "") + known;
  }

  /**
   * Wild fish are a part of their species' count, or the rest of it where hatchery fish are given.
   */
  public static boolean includes(String wanted, String key, Collection<String> labels) {
    return key.equals(wanted)
        || (key.equals(WILD + wanted)
            && labels.stream()
                .anyMatch(
                    label ->
                        key(label).equals(wanted)
                            && new Phrase(label).take("hatchery clipped marked")));
  }

  /** Removes a species' name from a phrase; empty if it has none. */
  public static String take(Phrase phrase) {
    for (String names : NAMES) {
      if (phrase.take(names)) {
        return names.split(" ")[0];
      }
    }
    return "";
  }

  /** The salmon that a title or a file's name speaks of. Coho Creek and Red Dog are places. */
  static List<String> mentioned(String text) {
    String words =
        String.join(" ", Words.split(text))
            .replaceAll("\\w+ (creek|cr|river|lake|cove|bay|point|pass)\\b", "");
    Phrase phrase = new Phrase(words.replaceAll("\\b(\\d+|red|silver|king)\\b", ""));
    return Stream.generate(() -> take(phrase)).takeWhile(name -> !name.isEmpty()).toList();
  }

  /** The question for a file that has several species, or not the one wanted. */
  public static Refusal ask(Collection<String> present, Optional<String> wanted) {
    String names = String.join(", ", present.stream().limit(20).map(Words::quotable).toList());
    List<Choice> choices = new ArrayList<>();
    wanted.ifPresent(
        name ->
            choices.add(
                new Choice("it is another fishery's file", ImportOption.FISHERY, "", "ID")));
    present.forEach(
        name ->
            choices.add(
                Choice.of(
                    ImportOption.SPECIES, name, wanted.isPresent() ? "take it all the same" : "")));
    return Refusal.ask(
        wanted
            .map(name -> "has no " + name + ", only " + names)
            .orElse("has several species (" + names + ")"),
        choices);
  }
}
