package org.runcast.topics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;

/**
 * Frozen copies of each format version's schemas, kept on the class path to read old records. Each
 * namespace has one file for each version, holding a union of its records.
 */
public final class ReleasedSchemas {
  /** The format version that this build writes. */
  public static final int CURRENT_VERSION = 2;

  private static final Map<String, List<Schema>> BY_RESOURCE = new ConcurrentHashMap<>();

  private ReleasedSchemas() {}

  /** Where the copy of a namespace's schemas lies on the class path. */
  public static String resource(int version, String namespace) {
    return "avro/v" + version + "/" + namespace + ".avsc";
  }

  /** A namespace's records in one format version; none if it had no such namespace. */
  public static List<Schema> records(int version, String namespace) {
    return BY_RESOURCE.computeIfAbsent(resource(version, namespace), ReleasedSchemas::load);
  }

  static Optional<Schema> find(Schema current, long fingerprint) {
    return IntStream.rangeClosed(1, CURRENT_VERSION)
        .boxed()
        .flatMap(version -> records(version, current.getNamespace()).stream())
        .filter(schema -> schema.getName().equals(current.getName()))
        .filter(schema -> SchemaNormalization.parsingFingerprint64(schema) == fingerprint)
        .findFirst();
  }

  private static List<Schema> load(String resource) {
    try (InputStream in = ReleasedSchemas.class.getClassLoader().getResourceAsStream(resource)) {
      return in == null ? List.of() : List.copyOf(new Schema.Parser().parse(in).getTypes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
