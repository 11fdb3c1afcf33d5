package org.runcast.app.stream;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.KeyValue;
import org.runcast.app.state.Greeting;
import org.runcast.app.state.Observation;
import org.runcast.app.state.RankedDefinition;
import org.runcast.app.state.Routed;
import org.runcast.app.state.Subscription;
import org.runcast.events.FisheryDefinition;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Definitions;

/** Keys each input by the fishery or station that its payload names. */
final class Routing {
  private static final AvroCodec<FisheryDefinition> DEFINITION =
      AvroCodec.of(FisheryDefinition.class);

  private Routing() {}

  static List<KeyValue<String, Routed>> route(SpecificRecord event, Receipt receipt) {
    if (event instanceof FisheryDefinition definition) {
      return route(definition, receipt);
    }
    Observation observation = Observations.of(event, receipt);
    return List.of(KeyValue.pair(observation.getOwner(), new Routed(observation)));
  }

  /** Subscriptions are never ended, so they do not depend on which definition wins. */
  private static List<KeyValue<String, Routed>> route(
      FisheryDefinition definition, Receipt receipt) {
    String id = definition.getId();
    RankedDefinition ranked =
        new RankedDefinition(
            ByteBuffer.wrap(DEFINITION.encode(definition)),
            receipt.precedence(definition.getReportedAt()),
            null);
    List<KeyValue<String, Routed>> routed = new ArrayList<>();
    routed.add(KeyValue.pair(id, new Routed(ranked)));
    for (String station : Definitions.stations(definition)) {
      routed.add(KeyValue.pair(station, new Routed(new Subscription(id, true))));
    }
    return routed;
  }

  static FisheryDefinition definition(RankedDefinition ranked) {
    return definition(ranked.getDefinition());
  }

  static FisheryDefinition definition(ByteBuffer encoded) {
    byte[] bytes = new byte[encoded.remaining()];
    encoded.duplicate().get(bytes);
    return DEFINITION.decode(bytes);
  }

  static boolean toStation(Routed routed) {
    return routed.getPayload() instanceof Greeting || !toFishery(routed);
  }

  static boolean toFishery(Routed routed) {
    return routed.getPayload() instanceof Observation observation
        ? !Observations.isReading(observation)
        : !(routed.getPayload() instanceof Subscription);
  }
}
