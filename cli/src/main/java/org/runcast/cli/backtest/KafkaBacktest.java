package org.runcast.cli.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.cli.cluster.RoundTrip;
import org.runcast.events.Forecast;
import org.runcast.events.SeasonNote;
import org.runcast.ingest.DataFolder;
import org.runcast.simulator.Replay;
import org.runcast.topics.Cluster;
import org.runcast.topics.InputNames;
import org.runcast.topics.Topics;

/** Sends a data folder through a real broker a season at a time, and reads the forecast topic. */
final class KafkaBacktest implements AutoCloseable {
  private final DataFolder data;
  private final Set<SpecificRecord> sent = Collections.newSetFromMap(new IdentityHashMap<>());
  private final RoundTrip stream;

  /** By season and day. A season's first day may be issued as an outlook, before it is sent. */
  private final Map<Integer, Map<LocalDate, Forecast>> issued = new HashMap<>();

  KafkaBacktest(Cluster cluster, DataFolder data) {
    this.data = data;
    stream = new RoundTrip(cluster, List.of(Topics.FORECASTS));
    stream.send(List.of(data.definition()));
  }

  /** The stream's last revision of each of these days that it issued. Years must rise. */
  List<Forecast> forecasts(int year, List<LocalDate> days) {
    Replay replay = Replay.of(data.events(), year, data.definition());
    List<SpecificRecord> known = new ArrayList<>(replay.history());
    replay.days().forEach(day -> known.addAll(day.events()));
    known.addAll(replay.afterSeason());
    known.add(new SeasonNote(data.definition().getId(), year, InputNames.ENDED, null, false));

    for (SpecificRecord result : stream.exchange(known.stream().filter(sent::add).toList())) {
      if (result instanceof Forecast forecast) {
        issued
            .computeIfAbsent(forecast.getSeason(), season -> new HashMap<>())
            .put(forecast.getAsOf(), forecast);
      }
    }
    Map<LocalDate, Forecast> season = Objects.requireNonNullElse(issued.remove(year), Map.of());
    return days.stream().map(season::get).filter(Objects::nonNull).toList();
  }

  @Override
  public void close() {
    stream.close();
  }
}
