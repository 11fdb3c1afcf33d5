package org.runcast.ingest.report;

/**
 * What Kafka took of an import.
 *
 * @param batch the id to undo it by
 * @param sent observations, without the definition
 * @param retracted observations of earlier imports that this one removed
 */
public record Delivery(String batch, long sent, long retracted) {}
