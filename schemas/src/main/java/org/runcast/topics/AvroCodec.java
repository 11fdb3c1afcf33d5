package org.runcast.topics;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;

/** Avro's single-object encoding for one record type, reading every released version of it. */
public final class AvroCodec<V extends SpecificRecord> {
  private static final int HEADER_BYTES = 10;
  private static final short MARKER = 0x01C3;

  private static final EncoderFactory ENCODERS = new EncoderFactory().configureBufferSize(256);

  private static final ClassValue<AvroCodec<?>> BY_TYPE =
      new ClassValue<>() {
        @Override
        protected AvroCodec<?> computeValue(Class<?> type) {
          return new AvroCodec<>(type.asSubclass(SpecificRecord.class));
        }
      };

  private final Schema schema;
  private final SpecificData model;
  private final byte[] header;
  private final int[] listFields;
  private final Class<V> type;
  private final long fingerprint;
  private final Coders.Coder coder;
  private final Map<Long, SpecificDatumReader<V>> readers = new ConcurrentHashMap<>();

  private AvroCodec(Class<V> type) {
    model = SpecificData.getForClass(type);
    this.type = type;
    schema = model.getSchema(type);
    fingerprint = SchemaNormalization.parsingFingerprint64(schema);
    header = littleEndian(new byte[HEADER_BYTES]).putShort(MARKER).putLong(fingerprint).array();
    listFields =
        schema.getFields().stream()
            .filter(field -> field.schema().getType() == Schema.Type.ARRAY)
            .mapToInt(Schema.Field::pos)
            .toArray();
    coder = Coders.of(schema, model);
  }

  @SuppressWarnings("unchecked") // BY_TYPE builds each codec from its own key.
  public static <V extends SpecificRecord> AvroCodec<V> of(Class<V> type) {
    return (AvroCodec<V>) BY_TYPE.get(type);
  }

  public Schema schema() {
    return schema;
  }

  SpecificData model() {
    return model;
  }

  public byte[] encode(V value) {
    return encode(header, value);
  }

  byte[] encode(byte[] framing, V value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(128);
    out.writeBytes(framing);
    try {
      BinaryEncoder encoder = ENCODERS.binaryEncoder(out, null);
      coder.writer().write(value, encoder);
      encoder.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Whether the bytes start like a single-object message. */
  static boolean frames(byte[] bytes) {
    return bytes.length >= HEADER_BYTES && littleEndian(bytes).getShort() == MARKER;
  }

  /**
   * Reads a message.
   *
   * @throws InvalidEventException if the bytes are not a record of this type
   */
  public V decode(byte[] bytes) {
    if (!frames(bytes)) {
      throw new InvalidEventException("not Avro single-object encoding");
    }
    long written = littleEndian(bytes).getLong(2);
    return written == fingerprint
        ? read(coder.reader(), bytes, HEADER_BYTES)
        : decode(readers.computeIfAbsent(written, this::releasedReader), bytes, HEADER_BYTES);
  }

  V decode(SpecificDatumReader<V> reader, byte[] bytes, int from) {
    V value = read(in -> reader.read(null, in), bytes, from);
    for (int field : listFields) {
      // Avro's own list throws from equals when its records hold an optional date.
      value.put(field, new ArrayList<>((List<?>) value.get(field)));
    }
    return value;
  }

  private V read(Coders.Reader reader, byte[] bytes, int from) {
    BinaryDecoder in = DecoderFactory.get().binaryDecoder(bytes, from, bytes.length - from, null);
    try {
      V value = type.cast(Objects.requireNonNull(reader.read(in)));
      if (!in.isEnd()) {
        throw new IOException("bytes left over");
      }
      return value;
    } catch (IOException | RuntimeException e) {
      throw new InvalidEventException("not a whole Avro " + schema.getName() + " (" + e + ")");
    }
  }

  SpecificDatumReader<V> readerOf(Schema writtenWith) {
    return new SpecificDatumReader<>(writtenWith, schema, model);
  }

  private SpecificDatumReader<V> releasedReader(long fingerprint) {
    return ReleasedSchemas.find(schema, fingerprint)
        .map(this::readerOf)
        .orElseThrow(
            () ->
                new InvalidEventException(
                    "Avro fingerprint %016x is no known version of %s"
                        .formatted(fingerprint, schema.getName())));
  }

  /** A serde of this encoding alone, as state stores and internal topics use. */
  public Serde<V> serde() {
    return Serdes.serdeFrom(
        (topic, value) -> value == null ? null : encode(value),
        (topic, bytes) -> bytes == null ? null : decode(bytes));
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
