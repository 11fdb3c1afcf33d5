package org.runcast.ingest.rows;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LengthKind;
import org.runcast.ingest.cell.Phrase;
import org.runcast.ingest.cell.Role;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Notes;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.findings.Refusal;
import org.runcast.ingest.layout.Header;
import org.runcast.ingest.layout.Hints;
import org.runcast.ingest.layout.Label;
import org.runcast.ingest.layout.Layout;
import org.runcast.ingest.layout.LayoutFinder;
import org.runcast.ingest.layout.Sheets;
import org.runcast.ingest.layout.Slot;
import org.runcast.ingest.layout.Source;
import org.runcast.ingest.layout.StackedTable;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.report.FileReport;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.rows.Observation.Sample;
import org.runcast.ingest.table.Table;
import org.runcast.ingest.table.Tables;
import org.runcast.ingest.table.UnreadableFileException;
import org.runcast.observations.Census;
import org.runcast.topics.InvalidEventException;

/** The first reading of an import's files, which finds every problem before anything is sent. */
public final class Inspection {
  static final int MOST_HELD = 750_000;
  private static final int MOST_STATIONS = 100_000;

  /** An observation, and the file it came from. */
  public record Held(String file, Observation observation) {}

  private final Problems problems;
  private final LongConsumer progress;
  private final Spellings spellings;
  private final FishIds ids = new FishIds();
  private final Fingerprints statedIds = new Fingerprints();
  private final Map<List<@Nullable Object>, Held> held = new LinkedHashMap<>();
  private final Map<List<Object>, Held> stations = new LinkedHashMap<>();
  private final List<TableReading> streamed = new ArrayList<>();
  private final List<FileReport> reports = new ArrayList<>();
  private final Map<Path, Refusal> mixed = new HashMap<>();
  private final Set<String> species = new TreeSet<>();
  private LengthKind lengthKind;
  private String lengthKindFrom = "the fishery's definition";
  private long rowsBefore;
  private List<Table> sheets = List.of();
  private int clearSheets;
  private String signature = "";

  /** What to ask if the file being read gives no value. */
  private @Nullable Refusal unread;

  public Inspection(FisheryDefinition definition, Problems problems, LongConsumer progress) {
    this.problems = problems;
    this.progress = progress;
    spellings = new Spellings(definition);
    lengthKind = definition.getLengthKind();
  }

  public void inspect(Source source) {
    long before = problems.count();
    int firstReport = reports.size();
    unread = null;
    clearSheets = 0;
    try {
      List<String> fileNotes = new ArrayList<>();
      Charset charset =
          source.options().get(ImportOption.ENCODING).map(Charset::forName).orElse(null);
      List<Table> tables =
          Tables.open(
              source.path(), charset, head -> Header.score(head, source.options()), fileNotes::add);
      sheets = Sheets.choose(tables, source, fileNotes::add);
      for (Table table : sheets) {
        Notes notes = new Notes();
        fileNotes.forEach(notes::add);
        inspect(
            sheets.size() > 1 ? source.name() + " [" + table.sheet() + "]" : source.name(),
            table,
            source,
            notes);
        species.addAll(notes.species());
      }
    } catch (UnreadableFileException e) {
      problems.block(
          e.isEncodingUnknown()
              ? Refusal.ask(
                      e.reason(),
                      Choice.of(ImportOption.ENCODING, "windows-1251", "Cyrillic"),
                      Choice.of(ImportOption.ENCODING, "shift_jis", "Japanese"),
                      Choice.typed(ImportOption.ENCODING, "", "NAME"))
                  .at(source.name(), e.line())
              : Problem.inFile(source.name(), e.line(), e.reason()));
    } catch (Refusal question) {
      problems.block(question.at(source.name(), 0));
    }
    boolean empty = reports.stream().skip(firstReport).allMatch(report -> report.events() == 0);
    if (empty && unread != null && problems.count() == before) {
      problems.block(unread.at(source.name(), 0));
    }
  }

  private void inspect(String name, Table whole, Source source, Notes notes) {
    Header first = Header.find(whole.head(), source.options());
    Optional<Integer> number = source.options().get(ImportOption.TABLE).map(Integer::parseInt);
    Table table =
        first != null && number.isPresent() ? new StackedTable(whole, first, number.get()) : whole;
    number.ifPresent(n -> notes.add("Only table " + n + " was read."));
    Header header = number.isPresent() ? Header.find(table.head(), source.options()) : first;
    signature = first == null ? "" : first.signature();
    if (header == null) {
      String cause =
          table.head().isEmpty()
              ? number.map(n -> "has no table " + n).orElse("is empty")
              : "has no header: no row has two cells parted by a comma, semicolon, tab or bar";
      problems.block(Problem.inFile(name, 0, cause));
      return;
    }
    List<Refusal> questions = new ArrayList<>();
    try {
      reports.add(
          read(name, new LayoutFinder(table, header, source, notes, questions).find(), notes));
      clearSheets++;
    } catch (Refusal question) {
      // An answer holds for every sheet, and would spoil those that are clear.
      boolean odd = clearSheets > 0 && question.at(name, 0).settledBy() == ImportOption.KIND;
      questions.add(
          odd
              ? Sheets.ask("the sheet is not like those before it, so take one at a time", sheets)
              : question);
      reports.add(
          new FileReport(
              name,
              table.format(),
              "",
              Map.of(),
              0,
              0,
              null,
              null,
              List.of(),
              notes.list(),
              List.of()));
    }
    for (Refusal question : questions) {
      Problem problem = question.at(name, header.row().line());
      if (problem.question() == null && reports.get(reports.size() - 1).holds().isEmpty()) {
        problems.block(problem);
      } else {
        problems.row(problem);
      }
    }
  }

  private FileReport read(String name, Layout layout, Notes notes) {
    TableReading reading = new TableReading(name, layout, spellings, notes);
    Parts parts = new Parts(layout, notes);
    int asked = problems.questions().size();
    Extent extent = new Extent(layout);
    reading.inspect(
        ids,
        problems,
        (observation, row, table) -> {
          checkSample(name, layout, observation);
          noteStation(name, observation);
          if (observation.isStreamed()) {
            extent.add(observation);
            if (!streamed.contains(reading)) {
              streamed.add(reading);
            }
          } else if (held.size() + parts.size() < MOST_HELD) {
            parts.add(observation, row, table);
          } else {
            throw new UnreadableFileException(
                observation.line(),
                "passes the limit of "
                    + MOST_HELD
                    + " daily, monthly and yearly values in one import: split it");
          }
        },
        rows -> progress.accept(rowsBefore + rows));
    rowsBefore += reading.rows();
    CountSeries counts = new CountSeries(parts.values(), layout.source());
    if (problems.questions().size() == asked) {
      // An answer to another question may well settle these too.
      parts
          .question(name)
          .or(() -> checkDaily(name, layout, counts, notes).map(question -> question.at(name, 0)))
          .ifPresent(problems::row);
    }
    List<Choice> others = layout.otherFigures();
    unread = others.isEmpty() ? unread : Refusal.ask(Problem.VALUES_ELSEWHERE, others);
    for (Observation observation : counts.daily(notes)) {
      if (observation.kind().isDailyCount()
          && observation.value() != null
          && observation.value() < 0) {
        notes.count("Negative counts, taken as fish that fell back", observation.line());
      }
      try {
        reading.check(observation);
        if (hold(name, observation, notes)) {
          extent.add(observation);
        }
      } catch (Refusal refusal) {
        problems.row(refusal.at(name, observation.line()));
      }
    }
    return extent.report(name, reading.rows(), notes);
  }

  /** A data folder's own columns are daily by definition, so there the doubt is only noted. */
  private static Optional<Refusal> checkDaily(
      String name, Layout layout, CountSeries counts, Notes notes) {
    Slot slot = layout.slots().get(0);
    String header = layout.columns().heading(slot.column()).text();
    if (layout.source().options().has(ImportOption.COUNTS)) {
      return Optional.empty();
    } else if (counts.looksDaily()) {
      return Optional.of(
          Refusal.ask("the counts are called cumulative but often fall", ImportOption.COUNTS));
    } else if (new Phrase(header).take("daily")
        || !counts.looksCumulative(new Phrase(header).take("total"))) {
      return Optional.empty();
    } else if (Hints.standardKind(name).isPresent()
        && Words.key(header).equals(slot.kind().key())) {
      notes.add(
          "The counts never fall, but were read as daily. If they are cumulative, give --counts cumulative.");
      return Optional.empty();
    }
    return Optional.of(
        Refusal.ask(
            "the counts never fall, so they may be cumulative",
            ImportOption.COUNTS,
            "cumulative",
            "daily"));
  }

  private void noteStation(String name, Observation observation) {
    if (observation.kind().isReading()
        && observation.value() != null
        && stations.size() < MOST_STATIONS) {
      stations.putIfAbsent(
          List.of(observation.kind(), observation.place()), new Held(name, observation));
    }
  }

  private void checkSample(String name, Layout layout, Observation observation) {
    Sample sample = observation.sample();
    if (sample == null) {
      return;
    }
    if (lengthKind == LengthKind.UNSTATED && sample.kind() != LengthKind.UNSTATED) {
      lengthKind = sample.kind();
      lengthKindFrom = name + ", line " + observation.line();
    } else if (sample.kind() != LengthKind.UNSTATED && sample.kind() != lengthKind) {
      String cause =
          "lengths are %s here but %s in %s. Kinds of length are never mixed"
              .formatted(words(sample.kind()), words(lengthKind), lengthKindFrom);
      throw mixedLengths(layout, cause);
    }
    boolean stated = observation.isSingleFish() && sample.id().indexOf('#') < 0;
    if (stated
        && !statedIds.add(
            Fingerprints.hash(
                observation.date().toEpochDay(),
                observation.reportedAt() == null
                    ? observation.place()
                    : observation.place() + "\n" + observation.reportedAt()),
            sample.id())) {
      throw Refusal.ask(
              "an earlier fish of this day and place has it too",
              Choice.of(ImportOption.COLUMN, "id=none", "number the fish by their rows"))
          .about("the id", sample.id());
    }
  }

  private Refusal mixedLengths(Layout layout, String cause) {
    int column = layout.columns().of(Role.LENGTH_KIND);
    return mixed.computeIfAbsent(
        layout.source().path(),
        file ->
            column < 0
                ? Refusal.ask(
                    cause + ", so convert them, or say that these are of that kind",
                    ImportOption.LENGTH_KIND,
                    words(lengthKind))
                : new LabelQuestion(
                        layout,
                        new Label(column, layout.name(Role.LENGTH_KIND), Label.Sort.MEANING))
                    .whichOne(cause));
  }

  private static String words(LengthKind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private boolean hold(String name, Observation observation, Notes notes) {
    Held earlier = held.putIfAbsent(observation.identity(), new Held(name, observation));
    if (earlier != null) {
      if (!Objects.equals(earlier.observation.value(), observation.value())) {
        String cause =
            earlier.file
                + ", line "
                + earlier.observation.line()
                + " has another value for the same time and place";
        throw sheets.size() > 1
            ? Sheets.ask(cause, sheets)
            : Refusal.bad("", "", cause + ". Import the files one by one, the correction last");
      }
      notes.count("Values that an earlier file also has, taken once", observation.line());
    }
    return earlier == null;
  }

  /** The layout of the file inspected last, as {@link Header#signature} gives it. */
  public String signature() {
    return signature;
  }

  public List<Observation> held() {
    return held.values().stream().map(Held::observation).toList();
  }

  /** The tables that must be read again to send their events. */
  public List<TableReading> streamed() {
    return streamed;
  }

  /** The first temperature and the first discharge of each station. */
  public List<Held> firstReadings() {
    return List.copyOf(stations.values());
  }

  /** The species that the files' headings or rows name. */
  public List<String> species() {
    return List.copyOf(species);
  }

  public FishIds ids() {
    return ids;
  }

  public List<FileReport> reports() {
    return reports;
  }

  /** Refuses the import at the first value that would take the fishery past a limit. */
  public void requireRoom(String fishery, Problems found) {
    Census.OfBatch census = new Census.OfBatch();
    for (Held one : held.values()) {
      try {
        census.admit(one.observation().event(fishery));
      } catch (InvalidEventException e) {
        found.block(
            Problem.inFile(one.file(), one.observation().line(), String.valueOf(e.getMessage())));
        return;
      }
    }
  }
}
