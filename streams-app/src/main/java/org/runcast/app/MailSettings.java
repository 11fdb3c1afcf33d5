package org.runcast.app;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How e-mail is sent.
 *
 * @param server {@code smtp[s]://[user:password@]host[:port]}; a secret
 * @param from the sender's address
 * @param dashboard where readers reach the dashboard, for links
 */
public record MailSettings(URI server, String from, @Nullable URI dashboard) {
  @Override
  public String toString() {
    return from + " through " + server.getHost();
  }
}
