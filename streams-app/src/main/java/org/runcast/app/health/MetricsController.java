package org.runcast.app.health;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.runcast.app.feeds.LiveFeeds;
import org.runcast.app.kafka.Intake;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.kafka.TopicSettings;
import org.runcast.app.projection.Projector;
import org.runcast.app.stream.Refits;

/** This instance's metrics, in Prometheus's text format. */
@Controller("/metrics")
class MetricsController {
  private final PrometheusRegistry registry = new PrometheusRegistry();

  MetricsController(
      List<StreamsApplication> applications,
      LiveFeeds feeds,
      Projector projector,
      Liveness liveness,
      Lag lag,
      TopicSettings.Unsafe unsafe) {
    registry.register(Intake.DEAD_LETTERS);
    registry.register(Refits.FAILURES);
    new StreamGauges(applications, liveness, lag).register(registry);
    GaugeWithCallback.builder()
        .name("runcast_topic_unsafe")
        .help("1 for each topic that, at the start, could lose records and could not be mended")
        .labelNames("topic")
        .callback(out -> unsafe.topics().forEach(topic -> out.call(1, topic)))
        .register(registry);
    feeds.registerMetrics(registry);
    projector.registerMetrics(registry);
  }

  @Get
  @Produces("*/*")
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<byte[]> metrics() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create().write(text, registry.scrape());
    return HttpResponse.ok(text.toByteArray()).contentType(PrometheusTextFormatWriter.CONTENT_TYPE);
  }
}
