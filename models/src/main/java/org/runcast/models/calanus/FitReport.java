package org.runcast.models.calanus;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.runcast.models.calanus.ForagingFit.Foraging;
import org.runcast.models.calanus.ForagingFit.Season;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Report;
import org.runcast.models.projection.Series;

/** The net samples beside the model, and what was fitted to them (Woodard, Fig. 2.7). */
record FitReport(Study study) {
  void addTo(Report report) {
    List<Season> seasons = study.samples.seasons();
    explain(report);
    if (seasons.isEmpty()) {
      return;
    }
    study.fit.ifPresent(fit -> addFit(fit, report));
    report.figure(
        "unfitted_error_ug_l",
        "Root mean square error with the settings' values",
        ForagingFit.rootMeanSquare(study.given, seasons),
        "µg/L");
    List<Equilibrium> model =
        seasons.stream().map(s -> Equilibrium.of(study.population, s.temperatureC())).toList();
    double[] years = Columns.of(seasons, Season::year);
    double[] juveniles = Columns.of(seasons, Season::juveniles);
    double[] adults = Columns.of(seasons, Season::adults);
    double[] modelJuveniles = Columns.of(model, Equilibrium::juvenileBiomass);
    double[] modelAdults = Columns.of(model, Equilibrium::adultBiomass);
    report.chart(
        "samples",
        "Net samples and the equilibrium at each season's temperature",
        "Year",
        "Biomass (µg/L)",
        List.of(
            Series.line("Juveniles, model", years, modelJuveniles),
            Series.points("Juveniles, sampled", years, juveniles),
            Series.line("Adults, model", years, modelAdults),
            Series.points("Adults, sampled", years, adults)));
    report.table(
        Columns.table(
            "samples",
            "Net samples beside the model",
            List.of(
                "year",
                "temperature_c",
                "juveniles_ug_l",
                "model_juveniles_ug_l",
                "adults_ug_l",
                "model_adults_ug_l"),
            years,
            Columns.of(seasons, Season::temperatureC),
            juveniles,
            modelJuveniles,
            adults,
            modelAdults));
  }

  private void explain(Report report) {
    NetSamples samples = study.samples;
    int seasons = samples.seasons().size();
    if (samples.adultStages().isEmpty() && samples.juvenileStages().isEmpty()) {
      report.used(
          "Food turnover and optimal mass from the settings; no net samples in the season's"
              + " months");
      return;
    }
    report.used(
        "Net samples of "
            + seasons
            + " seasons. Adults: "
            + some(samples.adultStages())
            + ". Juveniles: "
            + some(samples.juvenileStages()));
    if (study.fit.isEmpty() && study.settings.flag("fit_foraging")) {
      report.note(
          seasons < ForagingFit.MIN_SEASONS
              ? "Nothing was fitted. That needs "
                  + ForagingFit.MIN_SEASONS
                  + " seasons with adults, juveniles and a temperature; there are "
                  + seasons
                  + "."
              : "Nothing was fitted: the samples are empty, or no forager mass lets the population"
                  + " live at their temperatures.");
    }
  }

  private void addFit(ForagingFit fit, Report report) {
    Foraging chosen = fit.chosen();
    report.figure(
        "fitted_turnover", "Fitted turnover of the food, δ", chosen.turnover(), "per day");
    report.figure(
        "fitted_optimal_ug",
        "Fitted optimal forager mass",
        fit.massFitted() ? chosen.optimalUg() : Double.NaN,
        "µg");
    report.figure(
        "fit_error_ug_l", "Root mean square error of that fit", chosen.rootMeanSquare(), "µg/L");
    double[] masses = Columns.of(fit.supported(), Foraging::optimalUg);
    double[] limitsC =
        Columns.of(
            fit.supported(),
            one -> Equilibrium.extinctionC(one.of(study.given)).orElse(Double.NaN));
    report.figure("optimal_lowest_ug", "Least mass that the samples allow", masses[0], "µg");
    report.figure(
        "optimal_highest_ug", "Greatest mass that they allow", StatUtils.max(masses), "µg");
    report.figure(
        "extinction_lowest_c",
        "Lowest extinction temperature over those masses",
        StatUtils.min(limitsC),
        "°C");
    report.figure(
        "extinction_highest_c",
        "Highest extinction temperature over them",
        StatUtils.max(limitsC),
        "°C");
    report.table(
        Columns.table(
            "foraging",
            "Forager masses that the samples allow",
            List.of("optimal_ug", "turnover", "error_ug_l", "extinction_temperature_c"),
            masses,
            Columns.of(fit.supported(), Foraging::turnover),
            Columns.of(fit.supported(), Foraging::rootMeanSquare),
            limitsC));
    report.note(
        String.format(
            Locale.ROOT,
            "The samples allow optimal masses from %.0f to %.0f µg, which put extinction from %.1f to %.1f °C. %s",
            masses[0],
            StatUtils.max(masses),
            StatUtils.min(limitsC),
            StatUtils.max(limitsC),
            fit.massFitted()
                ? "The best of them is used."
                : "They cannot choose, so optimal_ug keeps its setting and only the turnover is fitted."));
  }

  private static String some(Set<String> stages) {
    int shown = 12;
    return stages.isEmpty()
        ? "none"
        : stages.stream().limit(shown).collect(Collectors.joining(", "))
            + (stages.size() > shown ? ", ..." : "");
  }
}
