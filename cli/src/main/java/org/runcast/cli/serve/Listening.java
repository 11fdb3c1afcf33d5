package org.runcast.cli.serve;

import java.net.URI;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.runcast.app.ServiceSettings;
import org.runcast.cli.broker.Ports;
import org.runcast.cli.terminal.CommandFailure;
import org.runcast.topics.Cluster;
import picocli.CommandLine.Option;

/** The options that say where the dashboard and API listen. */
public final class Listening {
  private static final int USUAL_PORT = 8080;

  @Option(
      names = "--port",
      order = 50,
      paramLabel = "N",
      defaultValue = "${env:RUNCAST_PORT}",
      description = "The dashboard's port; 0 for any free one. Default: " + USUAL_PORT + ".")
  private @Nullable Integer port;

  @Option(
      names = "--host",
      order = 51,
      paramLabel = "ADDRESS",
      defaultValue = "${env:RUNCAST_HOST:-" + ServiceSettings.LOOPBACK + "}",
      description = "The address to listen on. Any but loopback, the default, needs RUNCAST_TOKEN.")
  private String host = ServiceSettings.LOOPBACK;

  @Option(
      names = "--private",
      order = 52,
      defaultValue = "${env:RUNCAST_PRIVATE:-false}",
      fallbackValue = "true",
      arity = "0",
      description = "Reads need a token too. It needs RUNCAST_TOKEN.")
  private boolean readsClosed;

  /** Fails before any slow start if the service could not, or must not, listen. */
  public void check() {
    try {
      ServiceSettings.checkExposure(host, token());
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(String.valueOf(e.getMessage()), e);
    }
    if (readsClosed && token() == null) {
      throw new CommandFailure("--private needs RUNCAST_TOKEN, set to a long random secret.");
    }
    Ports.require(host, port(), "--port");
  }

  /** Lets any free port stand in for the usual one, unless a port was asked for. */
  public void yieldUsualPort() {
    port = port == null ? Ports.preferring(USUAL_PORT) : port;
  }

  public ServiceSettings settings(Cluster cluster, Path home, @Nullable URI webhook) {
    return new ServiceSettings(cluster, home, host, port(), token(), readsClosed, webhook);
  }

  private int port() {
    return port == null ? USUAL_PORT : port;
  }

  private static @Nullable String token() {
    String token = System.getenv("RUNCAST_TOKEN");
    return token == null || token.isBlank() ? null : token.strip();
  }
}
