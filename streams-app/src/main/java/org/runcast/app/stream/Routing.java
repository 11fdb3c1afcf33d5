package org.runcast.app.stream;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.KeyValue;
import org.runcast.app.state.Greeting;
import org.runcast.app.state.LoadEdge;
import org.runcast.app.state.Observation;
import org.runcast.app.state.Precedence;
import org.runcast.app.state.RankedDefinition;
import org.runcast.app.state.Routed;
import org.runcast.app.state.Subscription;
import org.runcast.events.DeadLetter;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.LoadMark;
import org.runcast.observations.Census;
import org.runcast.observations.Observations;
import org.runcast.observations.Receipt;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Definitions;

/** Keys each input by the fishery or station that its payload names. */
final class Routing {
  private static final AvroCodec<FisheryDefinition> DEFINITION =
      AvroCodec.of(FisheryDefinition.class);

  private static final int MOST_BYTES_CARRIED = 10_000;

  private Routing() {}

  static List<KeyValue<String, Routed>> route(
      SpecificRecord event, Receipt receipt, String topic, byte[] sent) {
    if (event instanceof FisheryDefinition definition) {
      return route(definition, receipt);
    } else if (event instanceof LoadMark mark) {
      return List.of(
          KeyValue.pair(mark.getFishery(), of(new LoadEdge(mark.getLoad(), mark.getFinished()))));
    }
    Observation observation = Observations.of(event, receipt);
    Routed routed = of(observation);
    if (Census.Key.of(observation) != null) {
      routed.setTopic(topic);
      routed.setSent(sent.length > MOST_BYTES_CARRIED ? null : ByteBuffer.wrap(sent));
    }
    return List.of(KeyValue.pair(observation.getOwner(), routed));
  }

  static Routed of(SpecificRecord payload) {
    return new Routed(payload, null, null);
  }

  /** The dead letter of an observation that its fishery has refused. */
  static DeadLetter refusal(Routed routed, String cause) {
    Observation refused = (Observation) routed.getPayload();
    Precedence origin = refused.getPrecedence();
    return new DeadLetter(
        Objects.requireNonNull(routed.getTopic()),
        origin.getPartition(),
        origin.getOffset(),
        Instant.ofEpochMilli(origin.getReceivedAtMs()),
        null,
        routed.getSent(),
        routed.getSent() == null,
        refused.getOwner(),
        cause,
        null);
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
    routed.add(KeyValue.pair(id, of(ranked)));
    for (String station : Definitions.stations(definition)) {
      routed.add(KeyValue.pair(station, of(new Subscription(id, true))));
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
