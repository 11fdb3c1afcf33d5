package org.runcast.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.runcast.events.FisherySetting;
import org.runcast.ingest.cell.Words;
import org.runcast.ingest.findings.Problems;
import org.runcast.ingest.layout.KnownPlaces;
import org.runcast.ingest.layout.Source;
import org.runcast.ingest.options.ImportOption;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Asker;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.report.Problem;
import org.runcast.ingest.rows.Inspection;

/**
 * Reads an import's files again and again, settling one question each time: as it was answered
 * before for the same layout, or else by asking. An earlier answer is used only where a file raises
 * the question, so it never changes a file that is clear by itself.
 */
final class Interview {
  private final Gathering gathering;
  private final ImportPlan.Fisheries fisheries;
  private final List<Source> sources;
  private final Map<Path, ImportOptions> typed = new LinkedHashMap<>();
  private final Map<String, ImportOptions> recalled = new HashMap<>();
  private final Map<String, FisherySetting> toRemember = new LinkedHashMap<>();
  private Asker asker;

  Interview(Gathering gathering, ImportPlan.Fisheries fisheries, Asker asker) {
    this.gathering = gathering;
    this.fisheries = fisheries;
    this.asker = asker;
    String id = gathering.definition().getId();
    sources =
        new ArrayList<>(
            gathering.sources(
                new KnownPlaces(
                    gathering.definition(), kind -> fisheries.countedPlaces(id, kind))));
  }

  /** The last reading. Its problems are added to the gathering's. */
  Inspection conduct(LongConsumer progress) {
    while (true) {
      Problems problems = new Problems();
      Inspection inspection = new Inspection(gathering.definition(), problems, progress);
      if (readsThrough(inspection, problems)) {
        gathering.problems().addAll(problems);
        return inspection;
      }
    }
  }

  /** False if an answer calls for another reading. */
  private boolean readsThrough(Inspection inspection, Problems problems) {
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      int earlier = problems.questions().size();
      inspection.inspect(source);
      for (Problem question : problems.questions().subList(earlier, problems.questions().size())) {
        Optional<ImportOptions> settled =
            recall(source, inspection.signature(), question).or(() -> ask(source, question));
        if (settled.isPresent()) {
          sources.set(i, source.with(settled.get()));
          return false;
        }
      }
      if (source.options().isOn(ImportOption.REMEMBER)) {
        LayoutAnswers.write(
                gathering.definition().getId(),
                inspection.signature(),
                source.options().over(earlier(inspection.signature())))
            .ifPresent(setting -> toRemember.put(setting.getName(), setting));
      }
    }
    return true;
  }

  private ImportOptions earlier(String signature) {
    return recalled.computeIfAbsent(
        signature,
        key ->
            LayoutAnswers.read(
                fisheries.setting(gathering.definition().getId(), LayoutAnswers.settingName(key))));
  }

  private Optional<ImportOptions> recall(Source source, String signature, Problem problem) {
    if (problem.settledBy() == ImportOption.FISHERY) {
      return Optional.empty();
    }
    for (Choice choice : Objects.requireNonNull(problem.question()).choices()) {
      Optional<String> value = earlier(signature).get(choice.option());
      if (value.isPresent() && !source.options().has(choice.option())) {
        gathering.note(
            Words.quotable(source.name())
                + " was read as this layout was before: "
                + Choice.of(choice.option(), value.get(), "").flag()
                + ".");
        return Optional.of(source.options().with(choice.option(), value.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<ImportOptions> ask(Source source, Problem problem) {
    Optional<Choice> answer =
        gathering.problems().count() == 0 ? asker.ask(problem) : Optional.empty();
    if (answer.isEmpty()) {
      asker = Asker.NOBODY;
      return Optional.empty();
    }
    Choice choice = answer.get();
    ImportOptions options = source.options().and(choice.option(), choice.value());
    typed.merge(
        source.path(),
        ImportOptions.NONE.with(choice.option(), options.get(choice.option()).orElse("")),
        (before, next) -> next.over(before));
    gathering.note(
        Words.quotable(source.name()) + " was read with your answer, " + choice.flag() + ".");
    return Optional.of(
        options.has(ImportOption.REMEMBER) ? options : options.with(ImportOption.REMEMBER, "yes"));
  }

  /** What the user answered, by file. */
  Map<Path, ImportOptions> answers() {
    return typed;
  }

  List<FisherySetting> toRemember() {
    return List.copyOf(toRemember.values());
  }
}
