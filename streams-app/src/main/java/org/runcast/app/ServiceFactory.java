package org.runcast.app;

import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import org.runcast.app.api.mail.PostOffice;
import org.runcast.app.kafka.AlertDelivery;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.kafka.StreamsSettings;
import org.runcast.app.stream.ForecastTopology;
import org.runcast.app.stream.Stalls;
import org.runcast.app.webhook.Webhook;
import org.runcast.topics.Cluster;
import org.runcast.topics.EventSender;

/** The parts of the service that talk to Kafka. */
@Factory
class ServiceFactory {
  static final String WEBHOOK_PROPERTY = "runcast.webhook";
  static final String MAIL_PROPERTY = "runcast.mail";

  /** A step is stalled before its transaction would time out. */
  @Singleton
  @Bean(preDestroy = "close")
  Stalls stalls(ServiceSettings settings) {
    Duration timeout =
        StreamsSettings.transactionTimeout(
            StreamsSettings.of(settings.cluster(), ForecastTopology.NAME, settings.home()));
    return Stalls.watch(settings.home().resolve("stalled"), timeout.multipliedBy(2).dividedBy(3));
  }

  @Context
  @Named(ForecastTopology.NAME)
  @Bean(preDestroy = "close")
  StreamsApplication forecaster(ServiceSettings settings, Stalls stalls) {
    Cluster cluster = settings.cluster();
    return new StreamsApplication(
        ForecastTopology.NAME,
        ForecastTopology.build(cluster, stalls),
        StreamsSettings.of(cluster, ForecastTopology.NAME, settings.home()));
  }

  @Singleton
  @Bean(preDestroy = "close")
  EventSender sender(Cluster cluster) {
    return new EventSender(cluster);
  }

  @Context
  @Requires(property = WEBHOOK_PROPERTY, value = "true")
  @Bean(preDestroy = "close")
  @Named("webhook")
  AlertDelivery webhook(ServiceSettings settings) {
    return new AlertDelivery(
        settings.cluster(), "webhook", new Webhook(Objects.requireNonNull(settings.webhook())));
  }

  @Context
  @Requires(property = MAIL_PROPERTY, value = "true")
  @Bean(preDestroy = "close")
  @Named("mail")
  AlertDelivery mail(Cluster cluster, PostOffice office) {
    return new AlertDelivery(cluster, "mail", office);
  }
}
