package org.runcast.models.run;

import java.util.ArrayList;
import java.util.List;

/**
 * The seasons that have ended, oldest first.
 *
 * @deprecated use {@link PastSeasons}
 */
@Deprecated
public final class History {
  /** No seasons. */
  public static final History NONE = new History(PastSeasons.NONE, List.of());

  private final PastSeasons named;
  private final List<Past> seasons;

  /** As {@link PastSeason}. */
  public record Past(Season season, double run, Curve counts, Curve index) {
    public int year() {
      return season.year();
    }
  }

  private History(PastSeasons named, List<Past> seasons) {
    this.named = named;
    this.seasons = seasons;
  }

  /** The same seasons with named inputs. */
  public PastSeasons data() {
    return named;
  }

  /** This history followed by one more season. */
  public History then(Season season) {
    PastSeasons next = named.then(season.data());
    List<Past> longer = new ArrayList<>(seasons);
    longer.add(new Past(season, next.last().run(), next.last().counts(), next.last().index()));
    return new History(next, List.copyOf(longer));
  }

  public List<Past> seasons() {
    return seasons;
  }

  public Past last() {
    return seasons.get(seasons.size() - 1);
  }

  /** See {@link PastSeasons#withRuns}. */
  public List<Past> withRuns() {
    return among(named.withRuns());
  }

  /** See {@link PastSeasons#withCounts}. */
  public List<Past> withCounts() {
    return among(named.withCounts());
  }

  /** See {@link PastSeasons#lastCountsAreTheRun}. */
  public boolean lastCountsAreTheRun() {
    return named.lastCountsAreTheRun();
  }

  /** That year's run in fish, or NaN. */
  public double run(int year) {
    return named.run(year);
  }

  /** That year's pink salmon abundance in fish, or NaN. */
  public double pinkSalmon(int year) {
    return named.total(Kinds.PINK_SALMON, year);
  }

  private List<Past> among(List<PastSeason> chosen) {
    return seasons.stream()
        .filter(past -> chosen.stream().anyMatch(one -> one.year() == past.year()))
        .toList();
  }
}
