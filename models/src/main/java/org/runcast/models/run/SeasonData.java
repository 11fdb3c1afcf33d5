package org.runcast.models.run;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of one season, or those of them that were known on some day. It never changes, and
 * holds no input without a value.
 */
public final class SeasonData {
  private final int year;
  private final String[] kinds;

  /** By kind. A view cuts each kind when it is first asked for, since most never are. */
  private final @Nullable Group[] groups;

  private final @Nullable SeasonData source;
  private final UnaryOperator<Input> cut;

  private record Group(List<Input> inputs) {}

  private SeasonData(
      int year, String[] kinds, @Nullable SeasonData source, UnaryOperator<Input> cut) {
    this.year = year;
    this.kinds = kinds;
    this.source = source;
    this.cut = cut;
    groups = new Group[kinds.length];
  }

  /** The season that opens in that year. */
  public static SeasonData of(int year, Collection<Input> inputs) {
    // A fixed order makes sums, and so forecasts, the same to the last digit.
    Map<String, List<Input>> byKind =
        inputs.stream()
            .filter(input -> !input.isEmpty())
            .sorted(Comparator.comparing(Input::name).thenComparing(Input::part))
            .collect(groupingBy(Input::kind));
    String[] kinds = byKind.keySet().stream().sorted().map(String::intern).toArray(String[]::new);
    SeasonData season = new SeasonData(year, kinds, null, UnaryOperator.identity());
    for (int i = 0; i < kinds.length; i++) {
      season.groups[i] = new Group(List.copyOf(byKind.getOrDefault(kinds[i], List.of())));
    }
    return season;
  }

  /** The year in which it opens. */
  public int year() {
    return year;
  }

  /** What was known by the end of that day. */
  public SeasonData asOf(int day) {
    return new SeasonData(year, kinds, this, input -> input.asOf(day));
  }

  /** The same, with a day of its own for each input. */
  public SeasonData asOf(ToIntFunction<Input> day) {
    return new SeasonData(year, kinds, this, input -> input.asOf(day.applyAsInt(input)));
  }

  /** Every input, by kind, name and part. */
  public List<Input> all() {
    List<Input> all = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      all.addAll(group(i));
    }
    return all;
  }

  /** The inputs of one of the {@link Kinds}, by name and part. */
  public List<Input> all(String kind) {
    for (int i = 0; i < kinds.length; i++) {
      if (kinds[i].equals(kind)) {
        return group(i);
      }
    }
    return List.of();
  }

  /** The first input of that kind and name; an empty one if there is none. */
  public Input input(String kind, String name) {
    for (Input input : all(kind)) {
      if (input.name().equals(name)) {
        return input;
      }
    }
    return Input.daily(kind, name, "", DailyValues.NONE);
  }

  /** The sum of the latest values of a kind's inputs, such as every stock's spawners; or NaN. */
  public double total(String kind) {
    List<Input> inputs = all(kind);
    double sum = inputs.isEmpty() ? Double.NaN : 0;
    for (Input input : inputs) {
      sum += input.latest();
    }
    return sum;
  }

  /** The mean of consecutive months of a monthly input; NaN if one is missing. */
  public double meanOfMonths(Input monthly, YearMonth first, int months) {
    double sum = 0;
    for (int i = 0; i < months; i++) {
      sum += monthly.on(day(first.plusMonths(i).atDay(1)));
    }
    return sum / months;
  }

  /** The same for the sea station, in degrees Celsius. */
  public double seaTemperatureC(YearMonth first, int months) {
    List<Input> sea = all(Kinds.SEA_TEMPERATURE);
    return sea.isEmpty() ? Double.NaN : meanOfMonths(sea.get(0), first, months);
  }

  /** The catch series, then the escapement series. */
  public List<Input> counts() {
    List<Input> counts = new ArrayList<>(all(Kinds.CATCH));
    counts.addAll(all(Kinds.ESCAPEMENT));
    return counts;
  }

  /** The daily reports of the fish themselves: counts, test fishing and lengths. */
  public List<Input> fishReports() {
    List<Input> reports = counts();
    reports.addAll(all(Kinds.TEST_FISHERY));
    reports.addAll(all(Kinds.LENGTH));
    return reports;
  }

  /** Catch plus escapement, as reported. */
  public double counted() {
    double sum = 0;
    for (Input input : counts()) {
      sum += input.values().sum();
    }
    return sum;
  }

  /** The mean of each source's latest preseason forecast, in fish; or NaN. */
  public double preseason() {
    List<Input> sources = all(Kinds.PRESEASON);
    return sources.size() == 1
        ? sources.get(0).latest()
        : sources.stream().mapToDouble(Input::latest).sorted().average().orElse(Double.NaN);
  }

  /** The test fishery's cumulative index. */
  public Curve testIndex() {
    return TestIndex.of(all(Kinds.TEST_FISHERY));
  }

  /** True if someone has said that fish are counted another way from this season on. */
  public boolean startsNewMethod() {
    return hasNote("new-method");
  }

  boolean hasNote(String note) {
    return all(Kinds.SEASON_NOTE).stream().anyMatch(input -> input.name().equals(note));
  }

  /** The number of a date in this season; 1 January of its year is 1. */
  public int day(LocalDate date) {
    return Math.toIntExact(date.toEpochDay() - LocalDate.ofYearDay(year, 1).toEpochDay() + 1);
  }

  public LocalDate date(int day) {
    return LocalDate.ofYearDay(year, 1).plusDays(day - 1L);
  }

  /** The day after its year ends, or after its last daily value if that is later. */
  LocalDate over() {
    int last = day(LocalDate.of(year, 12, 31));
    for (Input input : all()) {
      last = Math.max(last, input.lastPromptDay());
    }
    return date(last + 1);
  }

  /** The ended season as it was known on a date; this same one if that is all of it. */
  SeasonData endedBy(LocalDate date) {
    int day = day(date);
    return all().stream().allMatch(input -> input.endedBy(day).equals(input))
        ? this
        : new SeasonData(year, kinds, this, input -> input.endedBy(day));
  }

  private List<Input> group(int kind) {
    Group group = groups[kind];
    if (group == null) {
      List<Input> whole = source == null ? List.of() : source.group(kind);
      List<Input> known = new ArrayList<>(whole.size());
      for (Input input : whole) {
        Input part = cut.apply(input);
        if (!part.isEmpty()) {
          known.add(part);
        }
      }
      group = new Group(List.copyOf(known));
      groups[kind] = group;
    }
    return group.inputs();
  }
}
