package org.runcast.ingest;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.ingest.options.ImportOptions;
import org.runcast.ingest.report.Choice;
import org.runcast.ingest.report.Problem;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;

/** Reads a test's files the way {@code runcast import} does, and shows events as short lines. */
record Trial(ImportPlan plan) {
  /** Options are written {@code date-order=dmy}. */
  static Trial of(Path file, String... options) {
    Map<String, String> named = new HashMap<>(Map.of("fishery", "bay"));
    Stream.of(options)
        .map(option -> option.split("=", 2))
        .forEach(pair -> named.put(pair[0], pair[1]));
    return new Trial(
        ImportPlan.read(List.of(file), ImportOptions.of(named), ImportPlan.Fisheries.NONE));
  }

  /** Writes the file first. A bar with spaces around it stands for a line break. */
  static Trial write(Path folder, String name, String text, String... options) throws IOException {
    return of(Files.writeString(folder.resolve(name), text.replace(" | ", "\n") + "\n"), options);
  }

  List<SpecificRecord> events() {
    List<SpecificRecord> events = new ArrayList<>();
    plan.forEachEvent(events::add);
    return events;
  }

  <T> List<T> events(Class<T> type) {
    return events().stream().map(type::cast).toList();
  }

  /** Each event's fields that say something: {@code 2022-06-25 North 12}. */
  List<String> lines() {
    return events().stream().map(Trial::line).toList();
  }

  private static String line(SpecificRecord event) {
    return event.getSchema().getFields().stream()
        .map(field -> event.get(field.pos()))
        .filter(Objects::nonNull)
        .map(
            value ->
                value instanceof Double number
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : value.toString())
        .filter(text -> !List.of("bay", "bay-sea", "false", "UNSTATED").contains(text))
        .collect(Collectors.joining(" "));
  }

  /** The first answer that is offered, as {@link #of} takes it. */
  String firstChoice() {
    Choice choice =
        plan.problems().stream()
            .map(Problem::question)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow()
            .choices()
            .get(0);
    return choice.option().key() + "=" + choice.value();
  }

  /** The number of events and the sum of their values: {@code 2 = 80}. */
  String total() {
    double sum =
        events().stream()
            .mapToDouble(
                event -> Objects.requireNonNull(Observations.of(event, Receipt.NONE).getValue()))
            .sum();
    return events().size()
        + " = "
        + BigDecimal.valueOf(sum).round(new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  String problems() {
    return plan.problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
  }

  String notes() {
    return plan.describe();
  }
}
