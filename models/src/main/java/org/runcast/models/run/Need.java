package org.runcast.models.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/**
 * Something that a {@link RunMethod} forecasts from. A forecast lists the needs of its methods as
 * its inputs, explains its movements by them, and watches the daily ones for silence.
 */
public final class Need {
  /**
   * An input as it stood on a forecast's day.
   *
   * @param value NaN if it was missing
   * @param through the latest day that it covers, if it is daily
   */
  public record Used(String label, double value, String unit, OptionalInt through) {}

  private final String kind;
  private final Predicate<String> names;
  private final BiFunction<SeasonData, PastSeasons, List<Used>> reading;

  private Need(
      String kind,
      Predicate<String> names,
      BiFunction<SeasonData, PastSeasons, List<Used>> reading) {
    this.kind = kind;
    this.names = names;
    this.reading = reading;
  }

  /** One input, such as the length at ocean age "2". It is listed even while it is missing. */
  public static Need named(String kind, String name) {
    return new Need(
        kind, name::equals, (known, earlier) -> List.of(latest(known.input(kind, name))));
  }

  /** Whichever inputs of a kind there are, such as any covariate, each at its latest value. */
  public static Need any(String kind) {
    return new Need(
        kind,
        name -> true,
        (known, earlier) -> known.all(kind).stream().map(Need::latest).toList());
  }

  /** The sum to date of a kind's daily values, such as the catch. */
  public static Need sum(String kind) {
    return new Need(kind, name -> true, (known, earlier) -> List.of(summed(kind, known.all(kind))));
  }

  /** The {@link SeasonData#total} of a kind in the year before, such as the spawners. */
  public static Need lastYear(String kind) {
    return figure(kind, kind, (known, earlier) -> earlier.total(kind, known.year() - 1));
  }

  /** A figure worked out from a kind of input, in that kind's unit; NaN while it is missing. */
  public static Need figure(
      String label, String kind, ToDoubleBiFunction<SeasonData, PastSeasons> value) {
    String unit = Kinds.unit(kind);
    return new Need(
        kind,
        name -> true,
        (known, earlier) ->
            List.of(
                new Used(label, value.applyAsDouble(known, earlier), unit, OptionalInt.empty())));
  }

  public String kind() {
    return kind;
  }

  /** True if that input goes into it. */
  public boolean covers(Input input) {
    return kind.equals(input.kind()) && names.test(input.name());
  }

  /** How it stood, given what was known. */
  public List<Used> read(SeasonData known, PastSeasons earlier) {
    return reading.apply(known, earlier);
  }

  private static Used latest(Input input) {
    return new Used(
        input.label(), input.latest(), Kinds.unit(input.kind()), through(List.of(input)));
  }

  private static Used summed(String kind, List<Input> inputs) {
    double sum = inputs.isEmpty() ? Double.NaN : 0;
    for (Input input : inputs) {
      sum += input.values().sum();
    }
    return new Used(kind, sum, Kinds.unit(kind), through(inputs));
  }

  private static OptionalInt through(List<Input> inputs) {
    int last = Input.UNDATED;
    for (Input input : inputs) {
      last = Math.max(last, input.lastPromptDay());
    }
    return last == Input.UNDATED ? OptionalInt.empty() : OptionalInt.of(last);
  }
}
