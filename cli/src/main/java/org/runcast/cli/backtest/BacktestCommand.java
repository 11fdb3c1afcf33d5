package org.runcast.cli.backtest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.runcast.app.Service;
import org.runcast.app.ServiceSettings;
import org.runcast.cli.broker.EmbeddedBroker;
import org.runcast.cli.broker.Ports;
import org.runcast.cli.terminal.Cleanup;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Progress;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Estimate;
import org.runcast.events.Forecast;
import org.runcast.events.Intervals;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SeasonStage;
import org.runcast.events.SeasonStatus;
import org.runcast.fishery.Fishery;
import org.runcast.fishery.ledger.SeasonSpan;
import org.runcast.ingest.DataFolder;
import org.runcast.topics.Cluster;
import org.runcast.topics.Definitions;
import org.runcast.topics.EventChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code runcast backtest}. */
@Command(
    name = "backtest",
    description = "Forecast past seasons from what was known on each day, and score the forecasts.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BacktestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--data", required = true, paramLabel = "DIR", description = "A data folder.")
  private Path folder;

  @Option(
      names = "--seasons",
      split = ",",
      paramLabel = "YEARS",
      description = "Such as 2005-2022 or 2019,2021. Default: all.")
  private List<String> seasons = new ArrayList<>();

  @Option(
      names = "--day-of-year",
      split = ",",
      paramLabel = "DAYS",
      description = "Such as 176,190 or 166-200. Default: every day of the season.")
  private List<String> daysOfYear = new ArrayList<>();

  @Option(
      names = "--on",
      split = ",",
      paramLabel = "MM-DD",
      description = "Days by date, such as 06-24.")
  private List<String> dates = new ArrayList<>();

  @Option(
      names = "--preseason",
      description =
          "Forecast each season, and the one after the data end, from what was known before it"
              + " opened. Needs no daily data.")
  private boolean preseason;

  @Option(
      names = "--stocks",
      paramLabel = "FILE",
      description = "With --preseason, write each stock's forecast as CSV.")
  private @Nullable Path stocksFile;

  @Option(
      names = "--through-kafka",
      description = "Send the records through a real broker, and read the forecast topic.")
  private boolean throughKafka;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write each day's and model's forecast as CSV.")
  private @Nullable Path modelsFile;

  @Option(
      names = "--scores",
      paramLabel = "FILE",
      description = "Write each day's and model's scores as CSV.")
  private @Nullable Path scoresFile;

  @Option(
      names = "--hubverse",
      paramLabel = "FILE",
      description = "Write the combined forecast's quantiles in hubverse format.")
  private @Nullable Path hubverseFile;

  @Option(
      names = "--hub",
      paramLabel = "DIR",
      description =
          "Write those quantiles as a hub's folders: a file for each day, and the observed runs.")
  private @Nullable Path hubFolder;

  private final NavigableSet<Integer> withoutStocks = new TreeSet<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    NavigableSet<Integer> asked;
    DayChoice choice;
    try {
      asked = NumberRanges.parse("--seasons", seasons, EventChecks.FIRST_YEAR, 9999);
      choice = DayChoice.parse(daysOfYear, dates);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage());
    }
    checkPreseasonFlags(choice);
    DataFolder data = DataFolder.read(folder, this::warn);
    Fishery fishery = data.fishery();
    NavigableSet<Integer> years = held(asked, preseason ? yearsAhead(fishery) : fishery.years());
    ScoreSheet sheet = new ScoreSheet();
    try (Cleanup opened = new Cleanup()) {
      CsvFile models = opened.add(new CsvFile(modelsFile, ForecastFiles.MODELS_HEADER));
      CsvFile hubverse = opened.add(new CsvFile(hubverseFile, ForecastFiles.HUBVERSE_HEADER));
      HubFolder hub = opened.add(new HubFolder(hubFolder));
      CsvFile stocks = opened.add(new CsvFile(stocksFile, ForecastFiles.STOCKS_HEADER));
      CsvFile scores = opened.add(new CsvFile(scoresFile, ScoreSheet.HEADER));
      BiFunction<Integer, List<LocalDate>, List<Forecast>> source =
          throughKafka
              ? startKafka(data, opened)::forecasts
              : (year, days) -> days.stream().map(day -> fishery.forecast(year, day)).toList();
      Progress progress =
          opened.add(new Progress(spec.commandLine().getErr(), "Backtest", years.size()));
      for (int year : years) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        List<Forecast> forecasts =
            preseason ? before(fishery, year, stocks) : during(fishery, year, choice, source);
        OptionalDouble observed = fishery.run(year);
        for (Forecast forecast : forecasts) {
          ForecastFiles.writeModels(models, forecast, observed);
          hubverse.lines(ForecastFiles.hubverseRows(forecast));
          hub.add(forecast, observed);
          String day = preseason ? "preseason" : choice.label(forecast.getAsOf());
          observed.ifPresent(run -> sheet.add(forecast, day, run));
        }
        progress.step();
      }
      sheet.write(scores);
    }
    if (!withoutStocks.isEmpty()) {
      warn(
          "No forecast by stock for "
              + withoutStocks.size()
              + " of the seasons, the last of them "
              + withoutStocks.last()
              + ". The seasons just before have no returns of adults by age.");
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        Text.plain(Definitions.name(data.definition()))
            + ", "
            + years.first()
            + " to "
            + years.last());
    new ScoreReport(sheet, !choice.isEveryDay(), out).print();
    printNotLearnedFrom(out, fishery, years);
    if (preseason) {
      printLastOutlook(out, fishery, years.last());
    }
    return 0;
  }

  private void checkPreseasonFlags(DayChoice choice) {
    if (stocksFile != null && !preseason) {
      throw new ParameterException(spec.commandLine(), "--stocks needs --preseason.");
    }
    if (preseason && (throughKafka || !choice.isEveryDay())) {
      throw new ParameterException(
          spec.commandLine(),
          "--preseason makes one forecast a season, without a broker. Leave out --on,"
              + " --day-of-year and --through-kafka.");
    }
  }

  /** Every season with reports or a total, and the one after them. */
  private static NavigableSet<Integer> yearsAhead(Fishery fishery) {
    NavigableSet<Integer> years = new TreeSet<>();
    for (SeasonStatus season : fishery.seasons()) {
      years.add(season.getSeason());
      if (season.getStage() != SeasonStage.OUTLOOK) {
        years.add(season.getSeason() + 1);
      }
    }
    return years;
  }

  private List<Forecast> before(Fishery fishery, int year, CsvFile stocks) throws IOException {
    Forecast forecast = fishery.forecastBefore(year);
    warnOfGaps(year, List.of(forecast.getAsOf()), List.of(forecast));
    if (stocksFile != null && forecast.getCombined() != null) {
      Optional<SeasonOutlook> outlook =
          fishery.outlook(year).filter(one -> !one.getStocks().isEmpty());
      if (outlook.isPresent()) {
        ForecastFiles.writeStocks(stocks, outlook.get());
      } else {
        withoutStocks.add(year);
      }
    }
    return List.of(forecast);
  }

  private List<Forecast> during(
      Fishery fishery,
      int year,
      DayChoice choice,
      BiFunction<Integer, List<LocalDate>, List<Forecast>> source) {
    List<LocalDate> days =
        choice.isEveryDay()
            ? fishery.days(year)
            : choice.within(SeasonSpan.of(fishery.definition(), year));
    List<Forecast> forecasts = source.apply(year, days);
    warnOfGaps(year, days, forecasts);
    return forecasts;
  }

  /** The forecast that has no score yet. */
  private static void printLastOutlook(PrintWriter out, Fishery fishery, int year) {
    Estimate run =
        fishery.run(year).isPresent() ? null : fishery.forecastBefore(year).getCombined();
    Intervals range = run == null ? null : run.getIntervals();
    if (run != null && range != null) {
      out.printf(
          "%nThe outlook for %s is %s fish, with an 80%% range of %s to %s.%n",
          year,
          Text.fish(run.getFish()),
          Text.fish(range.getLower80()),
          Text.fish(range.getUpper80()));
    }
  }

  /** The asked seasons that the folder holds; all of them if none was asked for. */
  private NavigableSet<Integer> held(NavigableSet<Integer> asked, NavigableSet<Integer> held) {
    if (held.isEmpty()) {
      throw new CommandFailure(
          preseason
              ? folder + " has no runs, counts or returns by age to forecast from."
              : folder
                  + " has no daily data or preseason forecast to forecast from. For runs or"
                  + " returns by age alone, add --preseason.");
    }
    NavigableSet<Integer> years = new TreeSet<>(asked.isEmpty() ? held : asked);
    years.retainAll(held);
    String range = "Its seasons run from " + held.first() + " to " + held.last() + ".";
    if (years.isEmpty()) {
      throw new CommandFailure(
          folder + " has no data for --seasons " + String.join(",", seasons) + ". " + range);
    }
    if (years.size() < asked.size()) {
      warn(
          "Left out "
              + (asked.size() - years.size())
              + " of the seasons, for want of data in "
              + folder
              + ". "
              + range);
    }
    return years;
  }

  private void warnOfGaps(int year, List<LocalDate> days, List<Forecast> forecasts) {
    if (days.isEmpty()) {
      warn(year + ": no day asked for lies in the season.");
    } else if (forecasts.size() < days.size()) {
      warn(
          year
              + ": "
              + (days.size() - forecasts.size())
              + " of the days lie outside those that the stream forecasts.");
    } else if (forecasts.stream().allMatch(forecast -> forecast.getCombined() == null)) {
      warn(year + ": no combined forecast. " + String.join(" ", forecasts.get(0).getNotes()));
    }
  }

  private static void printNotLearnedFrom(PrintWriter out, Fishery fishery, Set<Integer> years) {
    List<SeasonStatus> flawed =
        years.stream().map(fishery::season).filter(season -> season.getWhyNot() != null).toList();
    if (!flawed.isEmpty()) {
      out.println();
      out.println("Seasons that were not wholly learned from:");
      flawed.forEach(season -> out.println(season.getSeason() + "  " + season.getWhyNot()));
    }
  }

  private void warn(String message) {
    spec.commandLine().getErr().println(Text.plain(message));
  }

  private static KafkaBacktest startKafka(DataFolder data, Cleanup opened) throws IOException {
    Path home = opened.temporaryFolder("runcast-backtest");
    EmbeddedBroker broker = opened.add(EmbeddedBroker.scratch(home.resolve("kafka"), Ports.free()));
    Service service =
        opened.add(
            Service.start(ServiceSettings.local(Cluster.at(broker.bootstrapServers()), home, 0)));
    return opened.add(new KafkaBacktest(service.cluster(), data));
  }
}
