package org.runcast.models.croaker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.runcast.models.population.Columns;
import org.runcast.models.population.Report;
import org.runcast.models.projection.Settings;

/** Says which parts of a projection are the user's, and which are still Atlantic croaker's. */
final class Assumptions {
  private static final Settings CROAKER = CroakerSpec.SPEC.settings(Map.of());

  private static final List<String> BIOLOGY =
      List.of(
          "weight_at_age_kg",
          "maturity_at_age",
          "selectivity_at_age",
          "natural_mortality",
          "past_fishing_rates");

  private Assumptions() {}

  static boolean isCroakers(Settings settings, String name) {
    return Arrays.equals(settings.numbers(name), CROAKER.numbers(name));
  }

  /** Croaker's first numbers and past fishing say nothing of a fish with other weights. */
  static boolean isInheritedByAnother(Settings settings, String name) {
    return isCroakers(settings, name) && !isCroakers(settings, "weight_at_age_kg");
  }

  static void addTo(Report report, Settings settings, Stock stock) {
    winters(report, settings, stock);
    boolean ownHistory = isInheritedByAnother(settings, "past_fishing_rates");
    if (ownHistory) {
      report.used("Past fishing at the future rate, since past_fishing_rates is not set");
    }
    if (!stock.records().spawningKg().isEmpty()) {
      report.note(
          "The years before "
              + stock.records().spawningKg().firstKey()
              + " only start the model. They are not an estimate of the stock's past.");
    }
    List<String> inherited = new ArrayList<>(BIOLOGY);
    inherited.removeIf(
        name -> !isCroakers(settings, name) || (ownHistory && name.equals("past_fishing_rates")));
    if (stock.fit().isEmpty() && isCroakers(settings, "ricker_b")) {
      inherited.add("the Ricker curve");
    }
    boolean mayBeAnother =
        !stock.records().spawningKg().isEmpty() || !isCroakers(settings, "weight_at_age_kg");
    if (mayBeAnother && !inherited.isEmpty()) {
      report.note(
          "These are still mid-Atlantic croaker's: "
              + String.join(", ", inherited)
              + ". For another stock, set them: F_MSY and yield depend on them.");
    }
  }

  private static void winters(Report report, Settings settings, Stock stock) {
    if (settings.has("baseline_winter_c") || stock.records().winters().isEmpty()) {
      return;
    }
    Baseline baseline = Baseline.of(settings, stock.records());
    if (!baseline.observed()) {
      report.note(
          "Under "
              + Baseline.MIN_WINTERS
              + " reference winters are recorded, so the others are Virginia's. If the station is"
              + " elsewhere, add winters or set baseline_winter_c.");
      return;
    }
    report.used("Usual winter from the records: " + Columns.span(baseline.years()));
    if (stock.fit().isEmpty() && isCroakers(settings, "ricker_log_a")) {
      report.note(
          "The Ricker curve is Virginia's, moved so that the station's usual winter gives Virginia's"
              + " usual recruitment. Give stock records to fit your own.");
    }
  }
}
