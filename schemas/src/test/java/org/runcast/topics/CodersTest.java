package org.runcast.topics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericData;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.RandomData;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.runcast.app.state.FisheryStatus;
import org.runcast.app.state.Routed;

class CodersTest {
  static Stream<Class<? extends SpecificRecord>> types() {
    return Stream.concat(
        Topics.ALL.stream().map(Topic::type), Stream.of(Routed.class, FisheryStatus.class));
  }

  @ParameterizedTest
  @MethodSource("types")
  <V extends SpecificRecord> void readsWhatAvroWritesAndWritesWhatAvroReads(Class<V> type)
      throws IOException {
    AvroCodec<V> codec = AvroCodec.of(type);
    var encoder = new BinaryMessageEncoder<>(new GenericData(), codec.schema());
    var decoder = new BinaryMessageDecoder<>(new GenericData(), codec.schema());
    for (Object random : new RandomData(codec.schema(), 3, 7)) {
      ByteBuffer written = encoder.encode(random);
      byte[] again = codec.encode(codec.decode(Utils.toArray(written.duplicate())));
      assertThat(decoder.decode(again).equals(decoder.decode(written))).isTrue();
    }
  }
}
