package org.runcast.topics;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Conversion;
import org.apache.avro.Conversions;
import org.apache.avro.LogicalType;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads a generated record in its own schema, by a plan that is made once. Avro's
 * general writer works out each value's branch and conversion anew, which takes most of its time.
 */
final class Coders {
  interface Writer {
    void write(Object value, Encoder out) throws IOException;
  }

  interface Reader {
    @Nullable Object read(Decoder in) throws IOException;
  }

  record Coder(Writer writer, Reader reader) {}

  private Coders() {}

  /** For a schema that does not contain itself. */
  static Coder of(Schema schema, SpecificData model) {
    LogicalType logical = schema.getLogicalType();
    Conversion<Object> conversion = model.getConversionFor(logical);
    Coder raw = raw(schema, model);
    return conversion == null
        ? raw
        : new Coder(
            (value, out) ->
                raw.writer.write(
                    Conversions.convertToRawType(value, schema, logical, conversion), out),
            in ->
                Conversions.convertToLogicalType(raw.reader.read(in), schema, logical, conversion));
  }

  private static Coder raw(Schema schema, SpecificData model) {
    return switch (schema.getType()) {
      case NULL -> new Coder((value, out) -> {}, in -> null);
      case BOOLEAN ->
          new Coder((value, out) -> out.writeBoolean((Boolean) value), Decoder::readBoolean);
      case INT -> new Coder((value, out) -> out.writeInt((Integer) value), Decoder::readInt);
      case LONG -> new Coder((value, out) -> out.writeLong((Long) value), Decoder::readLong);
      case FLOAT -> new Coder((value, out) -> out.writeFloat((Float) value), Decoder::readFloat);
      case DOUBLE ->
          new Coder((value, out) -> out.writeDouble((Double) value), Decoder::readDouble);
      case STRING ->
          new Coder((value, out) -> out.writeString(value.toString()), Decoder::readString);
      case BYTES ->
          new Coder((value, out) -> out.writeBytes((ByteBuffer) value), in -> in.readBytes(null));
      case ENUM -> enumeration(model.getClass(schema).getEnumConstants());
      case ARRAY -> list(of(schema.getElementType(), model));
      case MAP -> map(of(schema.getValueType(), model));
      case UNION -> union(schema, model);
      case RECORD -> record(schema, model);
      case FIXED -> throw new IllegalArgumentException("No record of Runcast's has a fixed field");
    };
  }

  private static Coder enumeration(Object[] symbols) {
    return new Coder(
        (value, out) -> out.writeEnum(((Enum<?>) value).ordinal()), in -> symbols[in.readEnum()]);
  }

  private static Coder list(Coder item) {
    return new Coder(
        (value, out) -> {
          Collection<?> items = (Collection<?>) value;
          out.setItemCount(items.size());
          for (Object one : items) {
            item.writer.write(one, out);
          }
          out.writeArrayEnd();
        },
        in -> {
          List<@Nullable Object> items = new ArrayList<>();
          for (long left = in.readArrayStart();
              left > 0;
              left = left > 1 ? left - 1 : in.arrayNext()) {
            items.add(item.reader.read(in));
          }
          return items;
        });
  }

  private static Coder map(Coder item) {
    return new Coder(
        (value, out) -> {
          Map<?, ?> entries = (Map<?, ?>) value;
          out.setItemCount(entries.size());
          for (Map.Entry<?, ?> entry : entries.entrySet()) {
            out.writeString(entry.getKey().toString());
            item.writer.write(entry.getValue(), out);
          }
          out.writeMapEnd();
        },
        in -> {
          Map<String, @Nullable Object> entries = new HashMap<>();
          for (long left = in.readMapStart(); left > 0; left = left > 1 ? left - 1 : in.mapNext()) {
            entries.put(in.readString(), item.reader.read(in));
          }
          return entries;
        });
  }

  private static Coder union(Schema schema, SpecificData model) {
    Coder[] branches =
        schema.getTypes().stream().map(type -> of(type, model)).toArray(Coder[]::new);
    boolean optional =
        branches.length == 2 && schema.getTypes().get(0).getType() == Schema.Type.NULL;
    return new Coder(
        (value, out) -> {
          int branch = !optional ? model.resolveUnion(schema, value) : value == null ? 0 : 1;
          out.writeIndex(branch);
          branches[branch].writer.write(value, out);
        },
        in -> branches[in.readIndex()].reader.read(in));
  }

  private static Coder record(Schema schema, SpecificData outer) {
    Class<?> type = outer.getClass(schema);
    SpecificData model = SpecificData.getForClass(type);
    Coder[] fields =
        schema.getFields().stream().map(field -> of(field.schema(), model)).toArray(Coder[]::new);
    Constructor<?> blank =
        Stream.of(type.getConstructors())
            .filter(one -> one.getParameterCount() == 0)
            .findAny()
            .orElseThrow();
    return new Coder(
        (value, out) -> {
          for (int i = 0; i < fields.length; i++) {
            fields[i].writer.write(((SpecificRecord) value).get(i), out);
          }
        },
        in -> {
          SpecificRecord record = create(blank);
          for (int i = 0; i < fields.length; i++) {
            record.put(i, fields[i].reader.read(in));
          }
          return record;
        });
  }

  private static SpecificRecord create(Constructor<?> blank) {
    try {
      return (SpecificRecord) blank.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Avro generates a public constructor", e);
    }
  }
}
