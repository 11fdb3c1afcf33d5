package org.runcast.fishery.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.runcast.events.DayScore;
import org.runcast.events.ModelScore;
import org.runcast.events.TrackRecord;
import org.runcast.models.combined.CombinedForecaster;
import org.runcast.models.combined.RunForecast;
import org.runcast.models.run.Distribution;
import org.runcast.models.run.SeasonData;
import org.runcast.models.scoring.Bands;
import org.runcast.models.scoring.Scorecard;
import org.runcast.models.scoring.Scores;

/** Scores closed seasons, oldest first, carrying each model's record from one to the next. */
final class Scorekeeper {

  private final Map<ModelDay, Scorecard> records = new HashMap<>();

  private record ModelDay(String model, int day) {}

  Scorekeeper copy() {
    Scorekeeper copy = new Scorekeeper();
    copy.records.putAll(records);
    return copy;
  }

  DayScore day(CombinedForecaster forecaster, SeasonData season, double finalRun, LocalDate date) {
    int day = season.day(date);
    SeasonData known = season.asOf(day);
    RunForecast forecast = forecaster.forecast(known, day);
    OptionalDouble preseason =
        known.preseason() > 0 ? OptionalDouble.of(known.preseason()) : OptionalDouble.empty();
    List<RunForecast.Part> parts = new ArrayList<>(forecast.parts());
    parts.add(0, new RunForecast.Part(forecast.combined(), 0));
    List<ModelScore> scores = new ArrayList<>();
    List<TrackRecord> track = new ArrayList<>();
    for (RunForecast.Part part : parts) {
      Distribution run = part.result().run();
      if (run != null) {
        String model = part.result().model();
        Bands bands = Bands.of(run);
        scores.add(
            new ModelScore(
                model,
                Estimates.of(run.median(), bands),
                part.weight(),
                Scores.percentError(run.median(), finalRun),
                bands.weightedIntervalScore(run.median(), finalRun)));
        ModelDay key = new ModelDay(model, day);
        Scorecard card =
            records
                .getOrDefault(key, Scorecard.EMPTY)
                .plus(run.median(), bands, finalRun, preseason);
        records.put(key, card);
        track.add(trackRecord(model, card));
      }
    }
    return new DayScore(date, known.counted(), scores, track);
  }

  private static TrackRecord trackRecord(String model, Scorecard card) {
    TrackRecord track = new TrackRecord();
    track.setModel(model);
    track.setSeasons(card.forecasts());
    track.setMape(card.mape().orElseThrow());
    track.setBias(card.bias().orElseThrow());
    track.setWeightedIntervalScore(orNull(card.weightedIntervalScore()));
    track.setCoverage50(orNull(card.coverage50()));
    track.setCoverage80(orNull(card.coverage80()));
    track.setCoverage95(orNull(card.coverage95()));
    track.setSkill(orNull(card.skill()));
    return track;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
