package org.runcast.cli.forecast;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.runcast.app.api.ForecastCsv;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Forecast;
import org.runcast.fishery.Fishery;
import org.runcast.ingest.DataFolder;
import org.runcast.topics.EventChecks;
import org.runcast.topics.PlainJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code runcast forecast}. */
@Command(name = "forecast", description = "Forecast the run from a data folder, with no broker.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ForecastCommand implements Callable<Integer> {
  private enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Spec private CommandSpec spec;

  @Option(names = "--data", required = true, paramLabel = "DIR", description = "A data folder.")
  private Path folder;

  @Option(
      names = "--on",
      paramLabel = "DATE",
      description =
          "Use only what was known by the end of this day, such as 2018-06-25. Default: the last day with reports or, once that season has ended, the next one's outlook.")
  private @Nullable String on;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  private Format format = Format.TABLE;

  @Override
  public Integer call() {
    LocalDate day = on == null ? null : date(on);
    PrintWriter err = spec.commandLine().getErr();
    Fishery fishery = DataFolder.read(folder, note -> err.println(Text.plain(note))).fishery();
    Forecast forecast =
        day != null
            ? fishery.forecast(day)
            : fishery
                .latest()
                .orElseThrow(
                    () ->
                        new CommandFailure(
                            folder
                                + " has no counts, runs, returns by age or preseason forecast to forecast from."));
    if (forecast.getCombined() == null) {
      throw new CommandFailure(
          folder
              + " gives no forecast for "
              + forecast.getAsOf()
              + ". "
              + Text.plain(String.join(" ", forecast.getNotes())));
    }
    forecast.setRevision(1);
    forecast.setIssuedAt(Instant.now());
    PrintWriter out = spec.commandLine().getOut();
    switch (format) {
      case TABLE -> new ForecastText(fishery, forecast, out).print();
      case CSV ->
          out.print(new String(ForecastCsv.write(Stream.of(forecast)), StandardCharsets.UTF_8));
      case JSON -> out.println(PlainJson.write(forecast));
    }
    out.flush();
    return 0;
  }

  private LocalDate date(String text) {
    try {
      LocalDate day = LocalDate.parse(text.strip());
      if (day.getYear() >= EventChecks.FIRST_YEAR && day.getYear() < 9999) {
        return day;
      }
    } catch (DateTimeParseException e) {
      // Reported below, like a year out of range.
    }
    throw new ParameterException(
        spec.commandLine(),
        "--on "
            + Text.plain(text)
            + ": give a date from "
            + EventChecks.FIRST_YEAR
            + " on, such as 2018-06-25.");
  }
}
