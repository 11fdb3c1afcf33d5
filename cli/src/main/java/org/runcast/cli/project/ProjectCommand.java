package org.runcast.cli.project;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.runcast.app.scenario.Catalog;
import org.runcast.app.scenario.ProjectionEvents;
import org.runcast.app.scenario.ScenarioInputs;
import org.runcast.app.scenario.Watch;
import org.runcast.cli.cluster.ClusterOptions;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.cli.terminal.Progress;
import org.runcast.cli.terminal.Text;
import org.runcast.events.Projection;
import org.runcast.events.Scenario;
import org.runcast.events.WatchedStation;
import org.runcast.ingest.records.DataFileException;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.ProjectionModel;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.ScenarioException;
import org.runcast.models.projection.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code runcast project}. */
@Command(
    name = "project",
    description = "Project a population or its range under a climate, here or in the stream.",
    footer = {
      "",
      "Examples:",
      "  runcast project croaker --set warming_c=1.5 --report croaker.html",
      "  runcast project fraser --describe",
      "  runcast project croaker --data my-folder --format json",
      "  runcast project warm-croaker.yaml --submit"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ProjectCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private OutputOptions output;

  @Option(names = "--describe", description = "List the model's presets, parameters and data.")
  private boolean describe;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--submit",
      description = "Send the scenario and its data to the stream, which keeps it up to date.")
  private boolean submit;

  @Option(names = "--withdraw", description = "Remove the scenario from the stream.")
  private boolean withdraw;

  @Mixin private ClusterOptions clusterOptions;

  @Override
  public Integer call() throws IOException {
    checkFlags();
    PrintWriter out = spec.commandLine().getOut();
    Catalog catalog = Catalog.standard();
    try {
      if (scenarioOptions.isEmpty()) {
        ModelListing.printAll(catalog, out);
      } else {
        run(scenarioOptions.draft(catalog, this::note), out);
      }
    } catch (ScenarioException | DataFileException e) {
      String lines =
          String.valueOf(e.getMessage()).lines().map(Text::plain).collect(Collectors.joining("\n"));
      throw new CommandFailure(lines, e);
    } finally {
      out.flush();
      spec.commandLine().getErr().flush();
    }
    return 0;
  }

  private void checkFlags() {
    String misuse = null;
    if (threads < 1 || threads > MOST_THREADS) {
      misuse = "--threads must be from 1 to " + MOST_THREADS + ".";
    } else if (submit && withdraw) {
      misuse = "Give --submit or --withdraw, not both.";
    } else if ((submit || withdraw) && output.isAskedFor()) {
      misuse = "The stream's results are on the dashboard. To write them here, leave out --submit.";
    } else if (scenarioOptions.isEmpty() && (submit || withdraw || output.isAskedFor())) {
      misuse = "Name a model: " + String.join(", ", Catalog.standard().names()) + ".";
    }
    if (misuse != null) {
      throw new ParameterException(spec.commandLine(), misuse);
    }
  }

  private void run(Draft draft, PrintWriter out) throws IOException {
    if (describe) {
      ModelListing.print(draft.model().spec(), out);
    } else if (withdraw) {
      Submission.withdraw(draft.scenario().getId(), clusterOptions, out);
    } else if (submit) {
      Submission.send(draft, DataFiles.read(draft, this::note), clusterOptions, out);
    } else {
      output.check();
      project(draft, out);
    }
  }

  private void project(Draft draft, PrintWriter out) throws IOException {
    ProjectionModel model = draft.model();
    Scenario scenario = draft.scenario();
    DataFiles data = DataFiles.read(draft, this::note);
    for (String role : scenario.getStations().keySet()) {
      if (!draft.data().containsKey(role)) {
        note(
            "Only the stream follows stations. Here, give the readings with --data "
                + role
                + "=FILE.");
      }
    }
    if (scenario.getAnomalies() != null) {
      note("Only the stream follows anomalies. Here, give them with --grid anomalies=FILE.");
    }
    Map<String, Readings> readings =
        ScenarioInputs.readings(model.spec(), scenario, data.months(model.spec(), scenario));
    for (WatchedStation station : new Watch(model, scenario, readings).stations()) {
      if (station.getDaysInHand() > 0) {
        note(
            "The %s ends on %s, inside the period %s to %s, which counts once it is whole."
                .formatted(
                    station.getRole(),
                    station.getLastDay(),
                    station.getPeriodStart(),
                    station.getPeriodEnd()));
      }
    }
    List<Table> tables = ScenarioInputs.tables(model, scenario, readings, data.rows());
    PrintWriter err = spec.commandLine().getErr();
    Job job =
        Jobs.plan(
            model, ScenarioInputs.of(model.spec(), scenario, tables, List.of(), draft.readGrids()));
    Result result;
    try (Progress progress = new Progress(err, "Projecting " + scenario.getModel(), job.steps())) {
      result = Jobs.run(job, threads, progress::step);
    }
    Projection projection = ProjectionEvents.of(model.spec(), scenario, "", 0, result);
    draft
        .data()
        .forEach(
            (name, source) ->
                projection.getInputsUsed().add("File of " + name + ": " + source.file()));
    output.write(projection, result, out, err);
  }

  private void note(String note) {
    spec.commandLine().getErr().println(Text.plain(note));
  }
}
