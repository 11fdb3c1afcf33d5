package org.runcast.cli.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.SchemaNormalization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.runcast.testing.SharedData;
import org.runcast.topics.ReleasedSchemas;

/** Holds the schemas to those released. See "Changing a schema" in docs/topics.md. */
class FrozenSchemasTest {
  private static final String EVENTS = "org.runcast.events";
  private static final String STATE = "org.runcast.app.state";
  private static final int CURRENT = ReleasedSchemas.CURRENT_VERSION;

  private static List<Schema> current(String namespace) {
    return Product.records().stream()
        .filter(schema -> schema.getNamespace().equals(namespace))
        .toList();
  }

  @Test
  void everyRecordAndFieldIsDocumented() {
    assertThat(Product.records())
        .isNotEmpty()
        .allSatisfy(
            record -> {
              assertThat(record.getNamespace()).isIn(EVENTS, STATE);
              assertThat(record.getDoc()).as(record.getName()).isNotBlank();
              record
                  .getFields()
                  .forEach(
                      f -> assertThat(f.doc()).as(record.getName() + "." + f.name()).isNotBlank());
            });
  }

  @ParameterizedTest
  @CsvSource({EVENTS, STATE})
  void theCurrentFormatVersionIsFrozen(String namespace) throws IOException {
    Path file =
        SharedData.checkout()
            .resolve("schemas/src/main/resources/" + ReleasedSchemas.resource(CURRENT, namespace));
    if (Product.freezing() && !Files.exists(file)) {
      freeze(current(namespace), file);
    }

    assertThat(file).as(Product.HOW_TO_FREEZE).exists();
    assertThat(canonical(new Schema.Parser().parse(file.toFile()).getTypes()))
        .as("A changed schema needs a new format version")
        .containsExactlyElementsOf(canonical(current(namespace)));
  }

  static IntStream earlierVersions() {
    return IntStream.range(1, CURRENT);
  }

  @ParameterizedTest
  @MethodSource("earlierVersions")
  void publicRecordsKeepTheirFingerprints(int version) {
    assertThat(canonical(ReleasedSchemas.records(version, EVENTS)))
        .as("Released subscribers refuse a changed record. Put new content in a new one")
        .isNotEmpty()
        .isSubsetOf(canonical(current(EVENTS)));
  }

  @ParameterizedTest
  @MethodSource("earlierVersions")
  void storedStateIsStillRead(int version) {
    Map<String, Schema> current =
        current(STATE).stream().collect(Collectors.toMap(Schema::getName, schema -> schema));

    assertThat(ReleasedSchemas.records(version, STATE))
        .isNotEmpty()
        .allSatisfy(
            released -> {
              assertThat(current).containsKey(released.getName());
              assertThat(incompatibilities(current.get(released.getName()), released)).isEmpty();
            });
  }

  private static List<SchemaCompatibility.Incompatibility> incompatibilities(
      Schema reader, Schema writer) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities();
  }

  private static List<String> canonical(List<Schema> records) {
    return records.stream().map(SchemaNormalization::toParsingForm).toList();
  }

  /** One record to a line, without the docs, which may be improved at any time. */
  private static void freeze(List<Schema> records, Path file) throws IOException {
    JsonNode union = new JsonMapper().readTree(Schema.createUnion(records).toString());
    removeDocs(union);
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        union
            .valueStream()
            .map(JsonNode::toString)
            .collect(Collectors.joining(",\n", "[\n", "\n]\n")));
  }

  private static void removeDocs(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.remove("doc");
    }
    node.forEach(FrozenSchemasTest::removeDocs);
  }
}
