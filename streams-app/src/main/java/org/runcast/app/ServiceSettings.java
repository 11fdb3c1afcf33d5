package org.runcast.app;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.runcast.topics.Cluster;

/**
 * How one instance runs.
 *
 * @param home where it keeps its state
 * @param port 0 for any free port
 * @param token what writes over HTTP must present; required off loopback
 * @param readsClosed whether reads need a token too
 * @param webhook where alerts are posted
 * @param mail how e-mail is sent
 */
public record ServiceSettings(
    Cluster cluster,
    Path home,
    String host,
    int port,
    @Nullable String token,
    boolean readsClosed,
    @Nullable URI webhook,
    @Nullable MailSettings mail) {
  public static final String LOOPBACK = "127.0.0.1";

  /** True for a service that has a token. */
  public static final String TOKEN_PROPERTY = "runcast.has-token";

  public ServiceSettings {
    checkExposure(host, token);
  }

  /** Without e-mail. */
  public ServiceSettings(
      Cluster cluster,
      Path home,
      String host,
      int port,
      @Nullable String token,
      boolean readsClosed,
      @Nullable URI webhook) {
    this(cluster, home, host, port, token, readsClosed, webhook, null);
  }

  /** On loopback, with no token or webhook. */
  public static ServiceSettings local(Cluster cluster, Path home, int port) {
    return new ServiceSettings(cluster, home, LOOPBACK, port, null, false, null);
  }

  /**
   * Refuses to be reachable from other machines without a token.
   *
   * @throws IllegalArgumentException saying what to do
   */
  public static void checkExposure(String host, @Nullable String token) {
    try {
      if (!InetAddress.getByName(host).isLoopbackAddress() && (token == null || token.isBlank())) {
        throw new IllegalArgumentException(
            "Listening on "
                + host
                + " lets other machines in. Set RUNCAST_TOKEN to a long random"
                + " secret, which writes will then need.");
      }
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("Unknown host to listen on: " + host, e);
    }
  }

  ServiceSettings on(Cluster actual) {
    return new ServiceSettings(actual, home, host, port, token, readsClosed, webhook, mail);
  }

  public ServiceSettings with(@Nullable MailSettings mailing) {
    return new ServiceSettings(cluster, home, host, port, token, readsClosed, webhook, mailing);
  }

  /** Leaves out the secrets. */
  @Override
  public String toString() {
    return host + ":" + port + " on " + cluster;
  }
}
