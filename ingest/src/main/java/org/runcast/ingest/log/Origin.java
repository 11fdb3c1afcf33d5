package org.runcast.ingest.log;

/**
 * Who sends a batch, and from where.
 *
 * @param who empty if that is not known
 */
public record Origin(String who, String source) {
  /** The user who runs this process. */
  public static Origin ofThisUser(String source) {
    return new Origin(System.getProperty("user.name", ""), source);
  }

  public Origin with(String detail) {
    return new Origin(who, source + ", " + detail);
  }
}
