package org.runcast.ingest;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.runcast.ingest.layout.Species;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.FileReport;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.report.Question;
import org.runcast.ingest.table.Limits;
import org.runcast.topics.PlainJson;

/**
 * One file received over a network: a table, or a fishery's definition if its name ends in .yaml.
 */
public final class Upload implements AutoCloseable {
  public static final long MOST_BYTES = 256 * Limits.MEGABYTE;

  private static final int MOST_PROBLEMS_SHOWN = 1000;
  private static final int LONGEST_NAME = 200;

  private final Path copy;
  private final ImportPlan plan;

  private Upload(Path copy, ImportPlan plan) {
    this.copy = copy;
    this.plan = plan;
  }

  /**
   * Reads and checks a file, and keeps a temporary copy until {@link #close}. Nothing is sent.
   *
   * @param name the user's name for it. It is quoted and its words are hints; it is never a path.
   * @param options by their names in {@link ImportOption}; a table needs {@code fishery}
   * @throws IllegalArgumentException for a wrong option, or a body past {@link #MOST_BYTES}
   */
  public static Upload read(
      InputStream body, String name, Map<String, String> options, ImportPlan.Fisheries fisheries)
      throws IOException {
    ImportOptions checked = ImportOptions.of(options);
    Path copy = Files.createTempFile("runcast-upload", "");
    try {
      copy(body, copy);
      return new Upload(copy, ImportPlan.readUpload(copy, lastPart(name), checked, fisheries));
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  private static String lastPart(String name) {
    int folder = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    String last = name.substring(Math.max(folder + 1, name.length() - LONGEST_NAME));
    return last.isBlank() ? "upload" : last;
  }

  private static void copy(InputStream body, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      long bytes = 0;
      for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
        bytes += count;
        if (bytes > MOST_BYTES) {
          throw new IllegalArgumentException(
              "The upload holds " + Limits.exceeded(MOST_BYTES) + ": use runcast import");
        }
        out.write(buffer, 0, count);
      }
    }
  }

  public ImportPlan plan() {
    return plan;
  }

  public boolean canSend() {
    return plan.canSend();
  }

  /** What was understood, and the first thousand problems, each with the option that settles it. */
  public ObjectNode preview() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("fishery", plan.definition().getId())
        .put("canSend", plan.canSend())
        .put("events", plan.eventCount())
        .put("problemCount", plan.problemCount());
    plan.notes().forEach(json.putArray("notes")::add);
    plan.species().forEach(json.putArray("species")::add);
    String own = plan.definition().getSpecies();
    json.put("hasItsSpecies", own != null && plan.species().contains(Species.key(own)));
    ArrayNode files = json.putArray("files");
    plan.files().forEach(file -> write(file, files.addObject()));
    ArrayNode problems = json.putArray("problems");
    plan.problems().stream()
        .limit(MOST_PROBLEMS_SHOWN)
        .forEach(problem -> write(problem, problems.addObject()));
    return json;
  }

  private static void write(FileReport file, ObjectNode json) {
    json.put("file", file.file())
        .put("format", file.format())
        .put("holds", file.holds())
        .put("rows", file.rows())
        .put("events", file.events())
        .put("firstDate", Objects.toString(file.firstDate(), null))
        .put("lastDate", Objects.toString(file.lastDate(), null));
    file.columns().forEach(json.putObject("columns")::put);
    file.places().forEach(json.putArray("places")::add);
    file.notes().forEach(json.putArray("notes")::add);
    file.sample().stream().map(PlainJson::tree).forEach(json.putArray("sample")::add);
  }

  private static void write(Problem problem, ObjectNode json) {
    json.put("file", problem.file())
        .put("line", problem.line())
        .put("column", problem.column())
        .put("value", problem.value())
        .put("cause", problem.cause())
        .put("message", problem.toString())
        .putNull("settledBy");
    ImportOption option = problem.settledBy();
    if (option != null) {
      ObjectNode settledBy =
          json.putObject("settledBy")
              .put("option", option.key())
              .put("description", option.description());
      option.choices().forEach(settledBy.putArray("choices")::add);
    }
    Question question = problem.question();
    if (question != null) {
      ArrayNode choices =
          json.putObject("question").put("text", problem.asked()).putArray("choices");
      question
          .choices()
          .forEach(
              choice ->
                  choices
                      .addObject()
                      .put("option", choice.option().key())
                      .put("value", choice.value())
                      .put("blank", choice.blank())
                      .put("label", choice.label())
                      .put("adds", choice.option().repeatable()));
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(copy);
  }
}
