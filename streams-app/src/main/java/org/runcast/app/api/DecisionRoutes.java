package org.runcast.app.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.List;
import org.runcast.app.api.http.Problem;
import org.runcast.app.api.http.Query;
import org.runcast.app.api.http.Replies;
import org.runcast.events.Decision;
import org.runcast.events.DistrictDecision;
import org.runcast.events.Forecast;
import org.runcast.fishery.management.Decisions;

/** What each district can harvest, and what other plans would do to its rivers. */
@Controller("/api/v1/fisheries")
@ExecuteOn(TaskExecutors.BLOCKING)
final class DecisionRoutes {
  private static final int MOST_PLANS = 10;

  private final Fisheries fisheries;

  DecisionRoutes(Fisheries fisheries) {
    this.fisheries = fisheries;
  }

  @Get("/{id}/decision")
  HttpResponse<byte[]> decision(String id, HttpRequest<?> request) {
    Query query = Query.of(request, "date", "district", "harvest", "closedDays");
    List<Integer> harvests = query.integers("harvest", 0, 999_999_999);
    List<Integer> closures = query.integers("closedDays", 1, Decisions.LONGEST_CLOSURE_DAYS);
    if (harvests.size() + closures.size() > MOST_PLANS) {
      throw Problem.badRequest("Try at most " + MOST_PLANS + " harvests and closures at a time.");
    }
    Forecast forecast =
        query
            .date("date")
            .map(day -> fisheries.forecast(id, day))
            .orElseGet(() -> fisheries.latest(id));
    Decision decision =
        new Decisions(fisheries.definition(id), forecast)
            .of(harvests.stream().map(Integer::doubleValue).toList(), closures);
    query
        .text("district")
        .ifPresent(name -> decision.setDistricts(List.of(district(decision, name))));
    return Replies.record(decision);
  }

  private static DistrictDecision district(Decision decision, String name) {
    return decision.getDistricts().stream()
        .filter(one -> one.getDistrict().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Problem.notFound(
                    "There is no district %s. The districts are %s."
                        .formatted(
                            name,
                            decision.getDistricts().stream()
                                .map(DistrictDecision::getDistrict)
                                .toList())));
  }
}
