package org.runcast.ingest.records;

/** A projection's file that cannot be used. The message names the file, line, value and cause. */
public final class DataFileException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  DataFileException(String message) {
    super(message);
  }
}
