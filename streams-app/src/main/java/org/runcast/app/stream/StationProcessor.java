package org.runcast.app.stream;

import static org.runcast.app.stream.ForecastStores.key;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.runcast.app.kafka.AvroStore;
import org.runcast.app.kafka.BeforeCommit;
import org.runcast.app.kafka.Publication;
import org.runcast.app.state.Due;
import org.runcast.app.state.Observation;
import org.runcast.app.state.Routed;
import org.runcast.app.state.Subscription;
import org.runcast.events.StationMonth;
import org.runcast.fishery.ledger.Ledger;
import org.runcast.fishery.ledger.MonthRollup;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.Topics;

/**
 * Holds each station's readings and passes on the months that change: once without a key, for the
 * public topic, and once under the id of each fishery that names the station.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init first.
final class StationProcessor extends ContextualProcessor<String, Routed, String, Publication> {
  private final Supplier<Workload> workload;
  private final BeforeCommit commits;
  private Ledger readings;
  private KeyValueStore<String, byte[]> months;
  private KeyValueStore<String, Subscription> subscriptions;
  private DueNotes due;
  private Inflow inflow;

  StationProcessor(Supplier<Workload> workload, BeforeCommit commits) {
    this.commits = commits;
    this.workload = workload;
  }

  @Override
  public void init(ProcessorContext<String, Publication> context) {
    super.init(context);
    readings =
        new Ledger(
            ForecastStores.ledger(
                ForecastStores.READINGS.in(context),
                ForecastStores.INSTANTS.in(context),
                (key, reading) -> {}));
    months = ForecastStores.STATION_MONTHS.encodedIn(context);
    subscriptions = ForecastStores.SUBSCRIPTIONS.in(context);
    due =
        new DueNotes(
            DueNotes.Kind.STATIONS,
            context,
            ForecastStores.ROLLUPS_DUE.in(context),
            workload.get(),
            this::rollUp);
    inflow = new Inflow(context, readings, due, commits);
  }

  @Override
  public void process(Record<String, Routed> record) {
    due.took(record);
    String station = record.key();
    Object payload = record.value().getPayload();
    if (payload instanceof Subscription subscription) {
      subscribe(station, subscription.getFishery());
    } else if (payload instanceof Observation reading) {
      inflow.add(reading);
    } else {
      renewOldSubscriptions();
    }
  }

  private void subscribe(String station, String fishery) {
    Subscription held = subscriptions.get(key(station, fishery));
    if (held == null || !held.getDischarge()) {
      subscriptions.put(key(station, fishery), new Subscription(fishery, true));
      for (byte[] month : AvroStore.under(months, key(station))) {
        forward(
            fishery,
            Publication.of(Topics.STATION_MONTHS, AvroCodec.of(StationMonth.class).decode(month)));
      }
    }
  }

  private void renewOldSubscriptions() {
    try (KeyValueIterator<String, Subscription> all = subscriptions.all()) {
      all.forEachRemaining(
          one -> subscribe(ForecastStores.firstPart(one.key), one.value.getFishery()));
    }
  }

  private boolean rollUp(String station, Due note, Turn turn) {
    List<Subscription> subscribers = AvroStore.under(subscriptions, key(station));
    List<Integer> left = note.getMonths();
    left.sort(Comparator.reverseOrder());
    while (!left.isEmpty()) {
      YearMonth changed = Note.month(left.remove(left.size() - 1));
      for (StationMonth month : MonthRollup.ofEachVariable(readings, station, changed)) {
        Draft draft = new Draft();
        String key = key(station, month.getVariable(), changed);
        Publication next = Changes.rollUp(Topics.STATION_MONTHS, month, MonthRollup.isEmpty(month));
        if (Changes.store(months, key, months.get(key), next, draft)) {
          draft.commit(change -> forward(null, change));
          subscribers.forEach(
              s -> forward(s.getFishery(), Publication.of(Topics.STATION_MONTHS, month)));
        }
      }
      if (!turn.hasTime()) {
        break;
      }
    }
    return left.isEmpty();
  }

  private void forward(@Nullable String fishery, Publication month) {
    context().forward(new Record<>(fishery, month, context().currentSystemTimeMs()));
  }

  @Override
  public void close() {
    // A task that is closed while restoring was never initialised.
    if (inflow != null) {
      inflow.close();
    }
  }
}
