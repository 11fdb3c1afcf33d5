package org.runcast.app.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.runcast.app.api.access.Admits;
import org.runcast.app.api.access.Caller;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.view.View;
import org.runcast.app.api.view.ViewedGlance;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.Glance;
import org.runcast.events.SeasonSummary;
import org.runcast.fishery.management.Rivers;
import org.runcast.topics.Topics;

/** Every fishery at a glance. */
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class RegionRoutes {
  private static final int MOST_KEPT = 20_000;

  private final View view;
  private final Fisheries fisheries;

  /** By fishery. Each is worked out again only once a record that it rests on has changed. */
  private final Cache<String, Kept> kept = Caffeine.newBuilder().maximumSize(MOST_KEPT).build();

  private record Kept(LocalDate day, long changes, Glance glance, Rivers rivers) {
    /** Two groups may each have a Bear Creek. */
    boolean sharesARiverWith(Kept other) {
      String group = glance.getGroup();
      String theirs = other.glance.getGroup();
      return rivers.areSharedWith(other.rivers)
          && (group == null || theirs == null || group.equals(theirs));
    }
  }

  RegionRoutes(View view, Fisheries fisheries) {
    this.fisheries = fisheries;
    this.view = view;
  }

  @Admits(Admits.Who.SOME_FISHERIES)
  @Get("/region")
  HttpResponse<byte[]> region(HttpRequest<?> request) {
    Optional<String> sharing = Query.of(request, "sharing").text("sharing");
    sharing.ifPresent(Caller.of(request)::require);
    Kept own = sharing.map(fisheries::definition).map(this::current).orElse(null);
    return Replies.records(
        fisheries
            .heldBy(request)
            .map(this::current)
            .filter(other -> own == null || own.sharesARiverWith(other))
            .map(Kept::glance));
  }

  private Kept current(FisheryDefinition definition) {
    String id = definition.getId();
    LocalDate today = LocalDate.now(ZoneId.of(definition.getTimeZone()));
    long changes = view.changesTo(id);
    Kept held = kept.getIfPresent(id);
    if (held == null || held.changes != changes || !held.day.equals(today)) {
      FisheryDefinition now = view.get(Topics.FISHERIES, id).orElse(definition);
      Stream<SeasonSummary> lastTwo =
          view.keys(Topics.SEASONS, id + "/").stream()
              .sorted(Comparator.reverseOrder())
              .limit(2)
              .flatMap(key -> view.get(Topics.SEASONS, key).stream());
      held = new Kept(today, changes, ViewedGlance.of(view, now, today), new Rivers(now, lastTwo));
      kept.put(id, held);
    }
    return held;
  }
}
