package org.runcast.ingest;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.runcast.events.FisherySetting;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.topics.InputNames;

/** The answers that a fishery keeps for files with one header, as one of its settings. */
final class LayoutAnswers {
  /** The others, such as the place and the year, are true of one file and not of its layout. */
  private static final Set<ImportOption> OF_A_LAYOUT =
      EnumSet.of(
          ImportOption.KIND,
          ImportOption.SPECIES,
          ImportOption.SEASON_YEAR,
          ImportOption.DAY_NUMBERS,
          ImportOption.DATE_ORDER,
          ImportOption.DECIMAL,
          ImportOption.UNIT,
          ImportOption.COUNTS,
          ImportOption.SUM_ROWS,
          ImportOption.NET,
          ImportOption.AGES,
          ImportOption.FRESH_AGE,
          ImportOption.LENGTH_BASIS,
          ImportOption.COLUMN,
          ImportOption.WHERE,
          ImportOption.MISSING);

  private static final int LONGEST_VALUE = 200;
  private static final int MOST_VALUES = 200;

  private LayoutAnswers() {}

  static String settingName(String signature) {
    return InputNames.LAYOUT + UUID.nameUUIDFromBytes(signature.getBytes(StandardCharsets.UTF_8));
  }

  /** Empty if no option is of the layout, or they do not fit in a setting. */
  static Optional<FisherySetting> write(String fishery, String signature, ImportOptions options) {
    List<String> values =
        OF_A_LAYOUT.stream()
            .flatMap(
                option ->
                    (option.repeatable()
                            ? options.list(option).stream()
                            : options.get(option).stream())
                        .map(item -> option.key() + "=" + item))
            .toList();
    boolean fit =
        values.size() <= MOST_VALUES
            && values.stream().allMatch(value -> value.matches("\\P{Cc}{1," + LONGEST_VALUE + "}"));
    return values.isEmpty() || !fit
        ? Optional.empty()
        : Optional.of(new FisherySetting(fishery, settingName(signature), values, null, false));
  }

  static ImportOptions read(List<String> values) {
    ImportOptions options = ImportOptions.NONE;
    try {
      for (String value : values) {
        for (ImportOption option : OF_A_LAYOUT) {
          if (value.startsWith(option.key() + "=")) {
            options = options.and(option, value.substring(option.key().length() + 1));
          }
        }
      }
      return options;
    } catch (IllegalArgumentException writtenByAnotherProgram) {
      return ImportOptions.NONE;
    }
  }
}
