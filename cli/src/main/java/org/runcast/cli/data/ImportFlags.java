package org.runcast.cli.data;

import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Gives a command one flag for each {@link ImportOption}. */
final class ImportFlags implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec command) {
    for (ImportOption option : ImportOption.values()) {
      String choices =
          option.choices().isEmpty() || option.isSwitch()
              ? ""
              : " One of: " + String.join(", ", option.choices()) + ".";
      command.addOption(
          OptionSpec.builder("--" + option.key())
              .type(
                  option.isSwitch()
                      ? boolean.class
                      : option.repeatable() ? String[].class : String.class)
              .paramLabel(option.blank())
              .description(option.description() + choices)
              .order(10 + option.ordinal())
              .build());
    }
    return command;
  }

  /** The options on the command line. */
  static ImportOptions given(CommandSpec command) {
    ImportOptions options = ImportOptions.NONE;
    for (ImportOption option : ImportOption.values()) {
      OptionSpec flag = command.commandLine().getParseResult().matchedOption("--" + option.key());
      try {
        options =
            flag == null ? options : options.with(option, String.join(";", flag.stringValues()));
      } catch (IllegalArgumentException e) {
        throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
      }
    }
    return options;
  }
}
