package org.runcast.app;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import org.runcast.app.kafka.StreamsApplication;
import org.runcast.app.kafka.TopicSettings;
import org.runcast.app.kafka.TopicSetup;
import org.runcast.topics.Cluster;

/** One running instance: the Streams applications and the HTTP server. */
public final class Service implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(50);

  private final ApplicationContext context;
  private final ServiceSettings settings;
  private final Collection<StreamsApplication> applications;
  private final int port;

  private Service(ApplicationContext context, ServiceSettings settings) {
    this.context = context;
    this.settings = settings;
    applications = context.getBeansOfType(StreamsApplication.class);
    port = context.getBean(EmbeddedServer.class).start().getPort();
  }

  /** Creates or mends its topics, and starts. The streams may still be restoring on return. */
  public static Service start(ServiceSettings wanted) {
    ServiceSettings settings = wanted.on(TopicSetup.ensure(wanted.cluster()));
    ApplicationContext context =
        ApplicationContext.builder()
            .deduceEnvironment(false)
            .environmentPropertySource(false)
            .banner(false)
            .properties(
                Map.of(
                    "micronaut.server.host",
                    settings.host(),
                    "micronaut.server.port",
                    settings.port(),
                    ServiceSettings.TOKEN_PROPERTY,
                    settings.token() != null,
                    ServiceFactory.WEBHOOK_PROPERTY,
                    settings.webhook() != null,
                    ServiceFactory.MAIL_PROPERTY,
                    settings.mail() != null))
            .singletons(settings, settings.cluster(), TopicSettings.mend(settings.cluster()))
            .build();
    try {
      return new Service(context.start(), settings);
    } catch (RuntimeException e) {
      context.close();
      throw e;
    }
  }

  /** The cluster, with the layout that its topics really have. */
  public Cluster cluster() {
    return settings.cluster();
  }

  /** The dashboard's address. */
  public URI url() {
    String host = settings.host().contains(":") ? "[" + settings.host() + "]" : settings.host();
    return URI.create("http://" + host + ":" + port + "/");
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  /**
   * Waits until every stream has its state and is processing.
   *
   * @throws IllegalStateException if one dies first
   */
  public void awaitReady() throws InterruptedException {
    while (!applications.stream().allMatch(StreamsApplication::isReady)) {
      pauseWhileAlive(PAUSE);
    }
  }

  /**
   * Returns only by interruption, or by the death of a stream.
   *
   * @throws IllegalStateException saying why it died
   */
  public void awaitFailure() throws InterruptedException {
    while (true) {
      pauseWhileAlive(PAUSE.multipliedBy(10));
    }
  }

  private void pauseWhileAlive(Duration pause) throws InterruptedException {
    for (StreamsApplication application : applications) {
      if (!application.isAlive()) {
        Throwable cause = application.failure().orElse(null);
        while (cause != null && cause.getCause() != null) {
          cause = cause.getCause();
        }
        throw new IllegalStateException(
            "The "
                + application.name()
                + " stream has stopped"
                + (cause == null ? "" : ": " + cause),
            cause);
      }
    }
    Thread.sleep(pause.toMillis());
  }

  @Override
  public void close() {
    context.close();
  }
}
