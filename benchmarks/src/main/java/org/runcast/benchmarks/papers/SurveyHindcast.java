package org.runcast.benchmarks.papers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.runcast.app.maps.GridSources;
import org.runcast.models.distribution.DistributionModel;
import org.runcast.models.projection.Grid;
import org.runcast.models.projection.Inputs;
import org.runcast.models.projection.Jobs;
import org.runcast.models.projection.Result;
import org.runcast.models.projection.Table;

/**
 * Projects each species of the Northeast US autumn trawl survey from its map of the 1970s, under
 * the bottom temperatures that followed, and scores the shift of its centroid. The model sees no
 * catch after 1979, and every species has the same rates.
 */
public final class SurveyHindcast {
  private static final int START = 1979;
  private static final int LAST_DECADE = 2010;
  private static final String SETTINGS =
      "species=custom start_year=1979 years=40 warming_scenario=none intrinsic_rate_per_year=0.5"
          + " movement_km_per_year=100 diffusion_m2s=100 ";

  private record Place(double latitude, double longitude) {}

  /** Shifts in degrees north since the 1970s, and root mean square errors of the yearly shifts. */
  private record Score(
      String species,
      double surveyed,
      double modelled,
      double wholeRange,
      double error,
      double noChangeError) {}

  private final DistributionModel model = new DistributionModel();
  private final Path data;
  private final Map<String, List<Grid>> ocean;
  private final Table anomalies;
  private final Map<String, NavigableMap<Integer, Double>> centroids = new TreeMap<>();

  /** The cells of any species' map, which stand for the area that the survey covers. */
  private final Set<Place> surveyedArea = new LinkedHashSet<>();

  public SurveyHindcast(Path data) throws IOException {
    this.data = data;
    ocean = GridSources.read(Map.of("ocean", "ocean"), data);
    Table.Builder table = Table.builder("anomalies", "", "year", "anomaly_c");
    for (Runs.Row row : Runs.rows(file("fall-bottom-anomaly"))) {
      table.row(row.value("year"), row.value("anomaly_c"));
    }
    anomalies = table.build();
    for (Runs.Row row : Runs.rows(file("fall-centroids"))) {
      centroids
          .computeIfAbsent(row.text("species"), species -> new TreeMap<>())
          .put((int) row.value("year"), row.value("centroid_deg"));
    }
    for (String species : centroids.keySet()) {
      for (Runs.Row row : Runs.rows(map(species))) {
        surveyedArea.add(new Place(row.value("latitude"), row.value("longitude")));
      }
    }
  }

  /** The scores in Markdown, with any settings changed as in {@link Runs#inputs}. */
  public String table(String changes) {
    List<Score> scores = new ArrayList<>();
    centroids.forEach((species, seen) -> scores.add(score(species, seen, changes)));
    long rightWay = scores.stream().filter(s -> s.surveyed() * s.modelled() > 0).count();
    long better = scores.stream().filter(s -> s.error() < s.noChangeError()).count();
    StringBuilder text =
        new StringBuilder(
            """

            | species | survey's shift | model's shift | over its whole range | model's error | error of "no change" |
            |---|---|---|---|---|---|
            """);
    scores.forEach(score -> text.append(row(score)));
    text.append(
        row(
            new Score(
                "mean",
                mean(scores, Score::surveyed),
                mean(scores, Score::modelled),
                mean(scores, Score::wholeRange),
                mean(scores, Score::error),
                mean(scores, Score::noChangeError))));
    return text
        + "%nOf %d species, the direction is right for %d, and the model beats \"no change\" for %d."
            .formatted(scores.size(), rightWay, better);
  }

  private Score score(String species, NavigableMap<Integer, Double> seen, String changes) {
    Map<String, List<Grid>> grids = new HashMap<>(ocean);
    grids.putAll(GridSources.read(Map.of("range", map(species).toAbsolutePath().toString()), data));
    Inputs plain = Runs.inputs(model, SETTINGS + changes);
    Result result =
        Jobs.run(
            model,
            new Inputs(plain.settings(), plain.seed(), null, Map.of(), grids).with(anomalies));
    double[] inSurvey =
        result.maps().get(0).frames().stream().mapToDouble(this::centroid).toArray();
    double[] whole = result.table("by_year").numbers("centroid_deg");
    double seenAtStart = mean(List.copyOf(seen.headMap(START, true).values()), deg -> deg);
    IntToDoubleFunction surveyed = year -> seen.getOrDefault(year, Double.NaN) - seenAtStart;
    IntToDoubleFunction modelled = year -> inSurvey[year - START] - inSurvey[0];
    List<Integer> scored = List.copyOf(seen.tailMap(START, false).keySet());
    List<Integer> late = List.copyOf(seen.tailMap(LAST_DECADE, true).keySet());
    return new Score(
        species,
        mean(late, surveyed::applyAsDouble),
        mean(late, modelled::applyAsDouble),
        mean(late, year -> whole[year - START] - whole[0]),
        rootMeanSquare(scored, year -> modelled.applyAsDouble(year) - surveyed.applyAsDouble(year)),
        rootMeanSquare(scored, surveyed));
  }

  /** Within the surveyed area, since the survey cannot see fish that leave it. */
  private double centroid(Grid map) {
    double moment = 0;
    double abundance = 0;
    for (Place place : surveyedArea) {
      float density = map.at(place.latitude(), place.longitude());
      if (density > 0) {
        double amount = density * Math.cos(Math.toRadians(place.latitude()));
        abundance += amount;
        moment += amount * place.latitude();
      }
    }
    return moment / abundance;
  }

  private static String row(Score score) {
    return String.format(
        Locale.ROOT,
        "| %s | %+.2f | %+.2f | %+.2f | %.2f | %.2f |%n",
        score.species(),
        score.surveyed(),
        score.modelled(),
        score.wholeRange(),
        score.error(),
        score.noChangeError());
  }

  private static double rootMeanSquare(List<Integer> years, IntToDoubleFunction error) {
    return Math.sqrt(mean(years, year -> Math.pow(error.applyAsDouble(year), 2)));
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }

  private Path map(String species) {
    return file("1970s-" + species.replace(' ', '-'));
  }

  private Path file(String name) {
    return data.resolve("northeast-survey/nefsc-" + name + ".csv");
  }
}
