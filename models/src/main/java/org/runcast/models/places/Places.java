package org.runcast.models.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.runcast.models.run.Curve;
import org.runcast.models.run.DailyValues;
import org.runcast.models.run.Input;
import org.runcast.models.run.Kinds;
import org.runcast.models.run.QuantileCurve;
import org.runcast.models.run.Recency;
import org.runcast.models.run.Season;
import org.runcast.models.run.SeasonData;
import org.runcast.models.timing.Passage;
import org.runcast.models.timing.RunTiming;

/**
 * Forecasts each district and river from its own counts, and scales the fish still to come so that
 * the districts add up to the part of the run that counts see, and no district's rivers exceed it.
 */
public final class Places {
  private static final int SEASONS = 20;
  private static final int RATE_DAYS = 3;

  /** Of the fish to come at a place that has no history, on the log scale. */
  private static final double SPREAD_OF_NEW_PLACE = 1;

  private final Map<Place, PlaceModel> models = new HashMap<>();
  private final List<Input> lastSeason;

  /** A place's forecast while it is being fitted to the others. */
  private static final class Draft {
    final Place place;
    final @Nullable String district;
    final double counted;
    final Curve counts;
    final boolean fished;
    Total total;

    Draft(Place place, List<Input> series, double counted, Curve counts, QuantileCurve own) {
      this.place = place;
      this.counted = counted;
      this.counts = counts;
      district = place.river() && !series.get(0).part().isEmpty() ? series.get(0).part() : null;
      fished = series.stream().anyMatch(one -> one.kind().equals(Kinds.CATCH));
      total = Total.of(own, counted);
    }
  }

  /** Learns from earlier seasons, oldest first. */
  public Places(List<RunTiming.Counted> seasons) {
    lastSeason = seasons.isEmpty() ? List.of() : seasons.get(seasons.size() - 1).tally().series();
    Map<Place, List<PlaceModel.Past>> pasts = new HashMap<>();
    for (RunTiming.Counted season : Recency.latest(seasons, SEASONS)) {
      List<Input> series = season.tally().series();
      SortedMap<Place, List<Input>> reported = Place.group(season.past().data().counts());
      Map<String, Double> returns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      season
          .past()
          .data()
          .all(Kinds.RETURNS_BY_AGE)
          .forEach(age -> returns.merge(age.name(), age.latest(), Double::sum));
      Place.group(series)
          .forEach(
              (place, own) -> {
                Curve curve = Curve.ofInputs(own);
                if (curve.total() > 0) {
                  Passage passage = Passage.of(season.past().year(), curve);
                  double lag = passage.medianDay() - medianDayOfCatch(series, own.get(0).part());
                  double counted = Curve.ofInputs(reported.getOrDefault(place, List.of())).total();
                  pasts
                      .computeIfAbsent(place, key -> new ArrayList<>())
                      .add(
                          new PlaceModel.Past(
                              passage,
                              season.past().run(),
                              lag,
                              1 - counted / curve.total(),
                              share(place, own, returns)));
                }
              });
    }
    pasts.forEach((place, past) -> models.put(place, new PlaceModel(past)));
  }

  /**
   * The places of this season and the last, districts first.
   *
   * @param spreadBeforeCounts the run's spread on the log scale, by the models that use no counts
   * @param finalCount what the season's counts will come to
   * @param stocks each stock's forecast in fish, by its name in any case; there may be none
   */
  public List<PlaceOutlook> forecast(
      SeasonData known,
      Map<String, Double> stocks,
      RunTiming.Reading reading,
      QuantileCurve run,
      double spreadBeforeCounts,
      QuantileCurve finalCount) {
    SortedMap<Place, List<Input>> reported = Place.group(known.counts());
    SortedMap<Place, List<Input>> places = Place.group(withLastSeason(reading.tally().series()));
    List<Draft> drafts = new ArrayList<>();
    places.forEach(
        (place, own) -> {
          Curve asReported = Curve.ofInputs(reported.getOrDefault(place, List.of()));
          double logOfStock = Math.log(share(place, own, stocks));
          Curve counts = Curve.ofInputs(own);
          QuantileCurve total =
              model(place)
                  .map(
                      model ->
                          model.forecast(
                              known,
                              counts,
                              asReported,
                              logOfStock,
                              reading,
                              run,
                              spreadBeforeCounts))
                  .orElseGet(() -> likeTheRest(counts, reading, run));
          drafts.add(new Draft(place, own, asReported.total(), counts, total));
        });
    List<Draft> top = drafts.stream().filter(draft -> draft.district == null).toList();
    if (top.size() == 1) {
      top.get(0).total = Total.of(finalCount, top.get(0).counted);
    }
    fit(top, Math.min(run.median(), finalCount.median()));
    List<PlaceOutlook> outlooks = new ArrayList<>();
    for (Draft draft : top) {
      fitRivers(draft, riversOf(draft, drafts));
    }
    for (Draft draft : drafts) {
      PlaceOutlook.Fishing fishing = fishing(draft, drafts, reading.tally().through());
      outlooks.add(
          new PlaceOutlook(draft.place, draft.district, draft.counted, draft.total, fishing));
    }
    return outlooks;
  }

  /**
   * The same for a season without named inputs.
   *
   * @deprecated pass {@link Season#data}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public List<PlaceOutlook> forecast(
      Season known,
      RunTiming.Reading reading,
      QuantileCurve run,
      double spreadBeforeCounts,
      QuantileCurve finalCount) {
    return forecast(known.data(), Map.of(), reading, run, spreadBeforeCounts, finalCount);
  }

  /** Adds, without reports, last season's series that have not begun. */
  private List<Input> withLastSeason(List<Input> counts) {
    List<Input> all = new ArrayList<>(counts);
    for (Input usual : lastSeason) {
      if (counts.stream().noneMatch(usual::sameSite)) {
        all.add(usual.with(DailyValues.NONE));
      }
    }
    return all;
  }

  private Optional<PlaceModel> model(Place place) {
    return Optional.ofNullable(models.get(place));
  }

  /** The share of all stocks that has the place's name, or those of its rivers; NaN if none has. */
  private static double share(Place place, List<Input> series, Map<String, Double> stocks) {
    if (stocks.size() < 2) {
      return Double.NaN;
    }
    double rivers =
        series.stream()
            .filter(one -> one.kind().equals(Kinds.ESCAPEMENT))
            .mapToDouble(one -> stocks.getOrDefault(one.name(), 0.0))
            .sum();
    double fish = rivers > 0 ? rivers : stocks.getOrDefault(place.name(), Double.NaN);
    return fish / stocks.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static double medianDayOfCatch(List<Input> counts, String district) {
    Curve caught =
        Curve.ofInputs(
            counts.stream()
                .filter(one -> one.kind().equals(Kinds.CATCH) && one.name().equals(district))
                .toList());
    return caught.total() > 0 ? caught.dayOfShare(0.5) : Double.NaN;
  }

  /** A place without a history is taken to be as far along as the whole run. */
  private static QuantileCurve likeTheRest(
      Curve counts, RunTiming.Reading reading, QuantileCurve run) {
    double counted = Math.max(1, counts.total());
    double all = Math.max(1, reading.tally().curve().total());
    double toCome = counts.total() > 0 ? counted * Math.max(0, run.median() / all - 1) : 0;
    return QuantileCurve.of(
        score -> Math.log(counted + toCome * Math.exp(score * SPREAD_OF_NEW_PLACE)));
  }

  private static List<Draft> riversOf(Draft district, List<Draft> drafts) {
    return drafts.stream()
        .filter(draft -> !district.place.river() && district.place.name().equals(draft.district))
        .toList();
  }

  /** Scales the fish to come so that the places' medians add up to a total. */
  private static void fit(List<Draft> places, double total) {
    double counted = places.stream().mapToDouble(draft -> Math.max(0, draft.counted)).sum();
    double toCome = toCome(places);
    if (toCome > 0) {
      double factor = Math.max(0, total - counted) / toCome;
      places.forEach(draft -> draft.total = draft.total.scaled(factor));
    }
  }

  private static void fitRivers(Draft district, List<Draft> rivers) {
    double room = district.total.toCome(0.5);
    if (!district.fished && rivers.size() == 1) {
      rivers.get(0).total = district.total;
    } else if (toCome(rivers) > (district.fished ? room : 0)) {
      double factor = room / toCome(rivers);
      rivers.forEach(draft -> draft.total = draft.total.scaled(factor));
    }
  }

  private static double toCome(List<Draft> places) {
    return places.stream().mapToDouble(draft -> draft.total.toCome(0.5)).sum();
  }

  /** A district's catch to come is shared among its rivers as their escapement to come is. */
  private PlaceOutlook.Fishing fishing(Draft river, List<Draft> drafts, int day) {
    for (Draft district : drafts) {
      List<Draft> rivers = district.fished ? riversOf(district, drafts) : List.of();
      if (rivers.contains(river) && toCome(rivers) > 0) {
        double caught = Math.max(0, 1 - toCome(rivers) / district.total.toCome(0.5));
        double share = caught * river.total.toCome(0.5) / toCome(rivers);
        double daily =
            (river.counts.through(day) - river.counts.through(day - RATE_DAYS)) / RATE_DAYS;
        return new PlaceOutlook.Fishing(
            district.total,
            share,
            Math.max(0, daily) * model(river.place).map(PlaceModel::lagDays).orElse(0.0));
      }
    }
    return new PlaceOutlook.Fishing(river.total, 0, 0);
  }
}
