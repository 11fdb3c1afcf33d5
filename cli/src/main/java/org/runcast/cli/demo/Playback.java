package org.runcast.cli.demo;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.cli.cluster.RoundTrip;
import org.runcast.cli.watch.Lines;
import org.runcast.events.Alert;
import org.runcast.events.Forecast;
import org.runcast.simulator.Pace;
import org.runcast.simulator.Replay;
import org.runcast.topics.Cluster;
import org.runcast.topics.Topics;

/** Sends a season a day at a time, and prints what comes back on the output topics. */
final class Playback implements AutoCloseable {

  private final DemoSeason season;
  private final PrintWriter out;
  private final RoundTrip stream;
  private List<SpecificRecord> waiting = List.of();
  private LocalDate printedThrough = LocalDate.MIN;

  Playback(Cluster cluster, DemoSeason season, PrintWriter out) {
    this.season = season;
    this.out = out;
    stream = new RoundTrip(cluster, List.of(Topics.FORECASTS, Topics.ALERTS));
  }

  /** Sends the definition and everything known before the season, without waiting for results. */
  void sendHistory() {
    stream.send(List.of(season.definition()));
    stream.send(season.replay().history());
  }

  /** Other fisheries' records wait, so that they cannot delay the first forecast. */
  void sendAfterFirstDay(List<SpecificRecord> events) {
    waiting = events;
  }

  void playSeason(Pace pace) throws InterruptedException {
    for (Replay.Day day : season.replay().days()) {
      if (!pace.awaitNext()) {
        throw new InterruptedException();
      }
      print(stream.exchange(day.events()).stream().filter(this::isOfThisFishery).toList());
      stream.send(waiting);
      waiting = List.of();
    }
  }

  /** Sends the final run and the last corrections, so that the season is scored. */
  void closeSeason() {
    stream.exchange(season.replay().afterSeason());
  }

  private boolean isOfThisFishery(SpecificRecord result) {
    String fishery =
        result instanceof Alert alert ? alert.getFishery() : ((Forecast) result).getFishery();
    return fishery == null || fishery.equals(season.definition().getId());
  }

  /** Each new day once, at its last revision; earlier days that were revised get one line. */
  private void print(List<SpecificRecord> results) {
    NavigableMap<LocalDate, Forecast> days = new TreeMap<>();
    for (SpecificRecord result : results) {
      if (result instanceof Forecast forecast && forecast.getSeason() == season.year()) {
        days.put(forecast.getAsOf(), forecast);
      }
    }
    int revised = days.headMap(printedThrough, true).size();
    if (revised > 0) {
      out.println(
          "            late or corrected records revised "
              + revised
              + (revised == 1 ? " earlier day" : " earlier days"));
    }
    for (Forecast forecast : days.tailMap(printedThrough, false).values()) {
      out.println(Lines.of(forecast));
      printedThrough = forecast.getAsOf();
    }
    for (SpecificRecord result : results) {
      if (result instanceof Alert alert) {
        out.println(Lines.of(alert));
      }
    }
  }

  @Override
  public void close() {
    stream.close();
  }
}
