package org.runcast.models.fraser;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.runcast.models.ensemble.ClimateDriven;
import org.runcast.models.ensemble.Draws;
import org.runcast.models.ensemble.Period;
import org.runcast.models.population.ReplicatedJob;
import org.runcast.models.population.Season;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Job;
import org.runcast.models.projection.ModelSpec;
import org.runcast.models.projection.Readings;
import org.runcast.models.projection.Settings;
import org.runcast.models.projection.Table;

/** Salmon whose inherited migration date decides the water they meet (Reed et al. 2011). */
public final class FraserModel implements ClimateDriven {
  @Override
  public ModelSpec spec() {
    return FraserSpec.SPEC;
  }

  @Override
  public List<Table> periods(Settings settings, Map<String, Readings> readings) {
    return Stream.of(RiverRecords.TEMPERATURE, RiverRecords.DISCHARGE)
        .flatMap(gauge -> gauge.weeks(settings, readings).stream())
        .toList();
  }

  @Override
  public Job planOne(Inputs inputs) {
    Study study = new Study(inputs);
    return new ReplicatedJob(study.experiments(), found -> new FraserReport(study, found).result());
  }

  @Override
  public NavigableSet<Integer> baselineYears(Inputs inputs) {
    return River.baselineYears(inputs.settings(), RiverRecords.of(inputs));
  }

  @Override
  public Map<String, String> alone() {
    return Map.of("grid_heritability", "", "grid_warming_c", "", "sensitivity", "");
  }

  @Override
  public Season season(Settings settings) {
    LocalDate median = RiverRecords.medianDate(settings, 1);
    return new Season(
        Stream.of(median.minusWeeks(2), median.plusWeeks(2))
            .map(LocalDate::getMonthValue)
            .distinct()
            .toList());
  }

  @Override
  public Draws draws(Inputs inputs, int count) {
    return new River(inputs.settings(), RiverRecords.of(inputs), inputs.warming()).draws(count);
  }

  @Override
  public Period periodAt(Settings settings, LocalDate day) {
    int reach = RiverRecords.TEMPERATURE.reach(settings);
    return IntStream.rangeClosed(day.getYear() - 1, day.getYear() + 2)
        .boxed()
        .flatMap(
            year ->
                IntStream.rangeClosed(-reach, reach)
                    .mapToObj(RiverRecords.medianDate(settings, year)::plusWeeks))
        .map(middle -> new Period(middle.minusDays(3), middle.plusDays(3)))
        .filter(week -> !week.last().isBefore(day))
        .findFirst()
        .orElseThrow();
  }
}
