package org.runcast.cli.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.app.kafka.OpenAlerts;
import org.runcast.events.Alert;
import org.runcast.events.Forecast;
import org.runcast.topics.AvroCodec;
import org.runcast.topics.TopicReader;
import org.runcast.topics.Topics;

/** Each fishery's newest forecast, and the alerts still open. */
final class Standing {
  /** By fishery and date. Encoded, since every day of every fishery is held until the end. */
  private final SortedMap<String, NavigableMap<String, byte[]>> days = new TreeMap<>();

  private final OpenAlerts alerts = new OpenAlerts();
  private final AvroCodec<Forecast> codec = AvroCodec.of(Forecast.class);

  void add(TopicReader.Entry entry) {
    if (entry.value() instanceof Alert alert) {
      alerts.add(alert);
    } else if (entry.topic().equals(Topics.LATEST_FORECASTS)) {
      days.computeIfAbsent(entry.key().split("/")[0], fishery -> new TreeMap<>())
          .compute(
              entry.key(),
              (key, old) -> entry.value() instanceof Forecast f ? codec.encode(f) : null);
    }
  }

  List<SpecificRecord> records() {
    List<SpecificRecord> records = new ArrayList<>();
    days.values().stream()
        .filter(season -> !season.isEmpty())
        .forEach(season -> records.add(codec.decode(season.lastEntry().getValue())));
    records.addAll(alerts.list());
    return records;
  }
}
