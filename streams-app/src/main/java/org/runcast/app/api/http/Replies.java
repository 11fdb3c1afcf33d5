package org.runcast.app.api.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.PlainJson;
import org.runcast.topics.Topic;

/** Records as JSON replies. */
public final class Replies {
  private Replies() {}

  public static MutableHttpResponse<byte[]> json(JsonNode tree) {
    return json(bytes(tree));
  }

  public static MutableHttpResponse<byte[]> record(SpecificRecord record) {
    return json(PlainJson.tree(record));
  }

  /** An array of a few small records. */
  public static MutableHttpResponse<byte[]> records(Stream<? extends SpecificRecord> records) {
    return trees(records.map(PlainJson::tree));
  }

  public static MutableHttpResponse<byte[]> trees(Stream<? extends JsonNode> trees) {
    return json(JsonNodeFactory.instance.arrayNode().addAll(trees.toList()));
  }

  /**
   * An array of any length, written as fast as it is read, one record at a time. Each is cut down
   * to the fields that the parameter fields names.
   */
  public static <V extends SpecificRecord> MutableHttpResponse<InputStream> streamed(
      Topic<V> topic, Stream<V> records, Query query) {
    List<String> fields = fields(topic, query);
    InputStream body = new JsonArrayStream(records.map(one -> bytes(only(fields, one))).iterator());
    return HttpResponse.ok(body).contentType(MediaType.APPLICATION_JSON_TYPE);
  }

  private static List<String> fields(Topic<?> topic, Query query) {
    List<Schema.Field> all = AvroCodec.of(topic.type()).schema().getFields();
    return query.list("fields", all.stream().map(Schema.Field::name).toList());
  }

  private static JsonNode only(List<String> fields, SpecificRecord record) {
    if (fields.isEmpty()) {
      return PlainJson.tree(record);
    }
    // Emptied first, since a season's days cost far more to render than to decode.
    for (Schema.Field field : record.getSchema().getFields()) {
      if (field.schema().getType() == Schema.Type.ARRAY && !fields.contains(field.name())) {
        record.put(field.pos(), List.of());
      }
    }
    return PlainJson.tree(record).retain(fields);
  }

  private static MutableHttpResponse<byte[]> json(byte[] body) {
    return HttpResponse.ok(body).contentType(MediaType.APPLICATION_JSON_TYPE);
  }

  private static byte[] bytes(JsonNode tree) {
    return tree.toString().getBytes(StandardCharsets.UTF_8);
  }
}
