package org.runcast.ingest.folder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.FisherySetting;
import org.runcast.events.SeasonNote;
import org.runcast.topics.InputNames;

/**
 * The keys of {@code fishery.yaml} that are sent as settings and season notes. A key's list is the
 * whole truth for that key; a key that is left out changes nothing.
 *
 * @param lists by the setting's or note's name
 */
public record FisheryChoices(Map<String, List<String>> lists) {
  public static final FisheryChoices NONE = new FisheryChoices(Map.of());

  /** One key, under the name of its setting or note. */
  record Key(String name, String example, String meaning) {
    /** As the file's other keys are spelt: {@code modelsOff}. */
    String spelling() {
      return Pattern.compile("-(.)")
          .matcher(name)
          .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
    }
  }

  static final List<Key> KEYS =
      List.of(
          new Key(
              InputNames.MODELS_OFF,
              "[five-year-mean]",
              "Models to leave out of the combined forecast."),
          new Key(
              InputNames.INPUTS_OFF,
              "[pdo]",
              "Covariates and other inputs to keep from the models."),
          new Key(
              InputNames.GROUP, "Kodiak", "The group that the list of fisheries files it under."),
          new Key(InputNames.ENDED, "[2023]", "Seasons of which no more counts will come."),
          new Key(
              InputNames.LEFT_OUT,
              "[2011, 2015]",
              "Seasons that the models are not to learn from."),
          new Key(
              InputNames.NEW_METHOD,
              "[2008]",
              "Seasons from which fish were counted another way."));

  /** The choices that some standing settings and notes amount to. */
  public static FisheryChoices of(List<SpecificRecord> events) {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (SpecificRecord event : events) {
      if (event instanceof FisherySetting setting) {
        lists.put(setting.getName(), setting.getValues());
      } else if (event instanceof SeasonNote note) {
        lists
            .computeIfAbsent(note.getNote(), name -> new ArrayList<>())
            .add(String.valueOf(note.getYear()));
      }
    }
    return new FisheryChoices(lists);
  }

  static boolean listsSeasons(String name) {
    return InputNames.SEASON_NOTES.contains(name);
  }

  public List<SpecificRecord> events(String fishery) {
    List<SpecificRecord> events = new ArrayList<>();
    lists.forEach(
        (name, values) -> {
          if (listsSeasons(name)) {
            values.forEach(
                year ->
                    events.add(new SeasonNote(fishery, Integer.parseInt(year), name, null, false)));
          } else {
            events.add(new FisherySetting(fishery, name, values, null, false));
          }
        });
    return events;
  }

  /** Whether a note's key is given without the note's season. */
  public boolean withdraws(SeasonNote note) {
    List<String> years = lists.get(note.getNote());
    return years != null && !years.contains(String.valueOf(note.getYear()));
  }
}
