package org.runcast.app.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.OptionalInt;
import org.runcast.app.api.http.Replies;
import org.runcast.app.api.view.View;
import org.runcast.fishery.forecast.InputsOff;
import org.runcast.models.RunMethods;
import org.runcast.models.run.Need;
import org.runcast.models.run.RunMethod;
import org.runcast.topics.Definitions;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topics;

/** What there is to set up in a fishery: its models and its feeds. */
@Controller("/api/v1/fisheries/{id}")
@ExecuteOn(TaskExecutors.BLOCKING)
final class SetupRoutes {
  private final View view;
  private final Fisheries fisheries;

  SetupRoutes(View view, Fisheries fisheries) {
    this.view = view;
    this.fisheries = fisheries;
  }

  @Get("/models")
  HttpResponse<byte[]> models(String id) {
    fisheries.definition(id);
    ArrayNode models = JsonNodeFactory.instance.arrayNode();
    for (RunMethod method : RunMethods.all(OptionalInt.empty())) {
      ArrayNode inputs =
          models
              .addObject()
              .put("model", method.name())
              .put("pooled", method.role().isPooled())
              .putArray("inputs");
      method.needs().stream()
          .map(Need::kind)
          .distinct()
          .filter(InputsOff::canCover)
          .forEach(inputs::add);
    }
    return Replies.json(models);
  }

  @Get("/feeds")
  HttpResponse<byte[]> feeds(String id) {
    ObjectNode feeds = JsonNodeFactory.instance.objectNode();
    Definitions.stations(fisheries.definition(id)).stream()
        .flatMap(
            station ->
                view.under(Topics.FEED_STATUS, station + "/")
                    .filter(feed -> feed.getStation().equals(station)))
        .map(PlainJson::tree)
        .forEach(feeds.putArray("stations")::add);
    view.under(Topics.TABLE_FEEDS, id + "/")
        .map(feed -> PlainJson.tree(feed).retain("name", "latestValue", "succeededAt", "problem"))
        .forEach(feeds.putArray("tables")::add);
    return Replies.json(feeds);
  }
}
