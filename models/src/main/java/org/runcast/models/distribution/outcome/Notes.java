package org.runcast.models.distribution.outcome;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.runcast.models.distribution.envelope.Envelope;
import org.runcast.models.distribution.ocean.Globe;
import org.runcast.models.distribution.ocean.Layer;
import org.runcast.models.distribution.range.Range;
import org.runcast.models.distribution.scenario.Forcing;
import org.runcast.models.distribution.scenario.Habitat;
import org.runcast.models.distribution.scenario.Oceans;
import org.runcast.models.projection.Inputs;

/** What a reader should know of a run before trusting its figures. */
final class Notes {
  private static final double NARROW_RANGE_C = 3;
  private static final int CELLS_SAMPLED = 100;

  private final Inputs inputs;
  private final Habitat habitat;
  private final List<History> seasons;
  private final Track track;
  private final Envelope envelope;

  Notes(Inputs inputs, Habitat habitat, List<History> seasons) {
    this.inputs = inputs;
    this.habitat = habitat;
    this.seasons = seasons;
    track = Track.of(seasons);
    envelope = habitat.seasons().get(0).envelope();
  }

  /** The warming is the last year's, over today's range. */
  List<String> all(Forcing forcing, double warmingC) {
    List<String> notes = new ArrayList<>();
    if (Oceans.isGenerated(inputs)) {
      notes.add(
          "This run used a generated ocean, with sketched coasts and idealised temperatures. It"
              + " shows how the model behaves, not where the fish will be. Give real layers as"
              + " grids.");
    } else if (!habitat.ocean().has(Layer.CURRENT_EAST)) {
      notes.add("The ocean has no currents, so larvae spread by diffusion alone.");
    }
    if (habitat.niche().isPelagic() && habitat.seasons().size() == 1) {
      notes.add("The ocean has no monthly temperatures, so summer and winter are not told apart.");
    }
    if (envelope.isPolar() && !habitat.ocean().has(Layer.ICE)) {
      notes.add("The ocean has no ice layer, so water of −1 °C or less stands in for sea ice.");
    }
    if (habitat.mapped()) {
      addMapNotes(notes);
    }
    explainChanceWarming(forcing, warmingC).ifPresent(notes::add);
    explainEquatorwardGain().ifPresent(notes::add);
    if (track.last().areaKm2() == 0) {
      notes.add("By the last year no cell reaches limit_density, so the range has no limits.");
    }
    notes.add("Abundance is relative. Fishing, prey, predators and adaptation are not modelled.");
    return List.copyOf(notes);
  }

  private void addMapNotes(List<String> notes) {
    long ashore = habitat.mappedCellsAshore(inputs);
    if (ashore > 0) {
      notes.add("Cells of your map that are land in this ocean are left out: " + ashore + ".");
    }
    Range range = envelope.range();
    if (range.cells().stream().allMatch(cell -> range.density(cell) == 1)) {
      notes.add(
          "Your map shows presence only, so every occupied cell counts alike. Read abundance as"
              + " suitable area; waters that nobody sampled count as empty.");
    }
    double spanC = envelope.temperatureSpanC();
    if (spanC < NARROW_RANGE_C) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The waters of your map differ by only %.1f °C, so a tenth of a degree moves the range far. If the species also lives elsewhere, map its whole range.",
              spanC));
    }
  }

  /** Even twenty years' mean holds some weather, and the range follows it. */
  private Optional<String> explainChanceWarming(Forcing forcing, double warmingC) {
    int[] cells = envelope.range().cells().stream().toArray();
    int stride = 1 + cells.length / CELLS_SAMPLED;
    double chanceC =
        IntStream.iterate(0, i -> i < cells.length, i -> i + stride)
            .mapToDouble(i -> forcing.chanceC(cells[i]))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    return Math.abs(warmingC) < chanceC
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "The observed years vary enough to give ±%.2f °C of warming by chance, which is more than this run has. Read its shifts as weather, not as a change of climate.",
                chanceC))
        : Optional.empty();
  }

  /** A bottom species may gain deep, cool water on the warm side of its range. */
  private Optional<String> explainEquatorwardGain() {
    Census today = track.years().get(0);
    boolean northern = today.southDeg() >= 0;
    if (habitat.niche().isPelagic() || (!northern && today.northDeg() > 0)) {
      return Optional.empty();
    }
    Globe globe = habitat.ocean().globe();
    Frame last = requireNonNull(seasons.get(0).frames().lastEntry()).getValue();
    float[] density = new float[globe.size()];
    last.addTo(density, 1);
    double limitDeg = Math.abs(northern ? today.southDeg() : today.northDeg());
    double limitDensity = inputs.settings().number("limit_density");
    int[] gained =
        last.cells().stream()
            .filter(cell -> Math.abs(globe.latitude(cell)) < limitDeg)
            .filter(cell -> density[cell] >= limitDensity)
            .toArray();
    float[] depthM = habitat.ocean().layer(Layer.DEPTH);
    float[] bottomC = habitat.ocean().layer(Layer.BOTTOM_TEMPERATURE);
    double gainedC = mean(gained, cell -> bottomC[cell]);
    if (!(gainedC < envelope.meanTemperatureC())) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The %s limit moves toward the equator because the species gains cool water there, in"
                + " %d of the cells. They average %.0f m and %.1f °C today, against %.0f m and"
                + " %.1f °C where it lives, so warming suits them. The centroid is the steadier"
                + " guide.",
            northern ? "southern" : "northern",
            gained.length,
            mean(gained, cell -> depthM[cell]),
            gainedC,
            envelope.range().mean(cell -> depthM[cell]),
            envelope.meanTemperatureC()));
  }

  private static double mean(int[] cells, IntToDoubleFunction value) {
    return Arrays.stream(cells).mapToDouble(value).average().orElse(Double.NaN);
  }
}
