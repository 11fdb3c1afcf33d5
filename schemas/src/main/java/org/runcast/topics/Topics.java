package org.runcast.topics;

import static org.runcast.topics.Topic.input;
import static org.runcast.topics.Topic.output;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.runcast.events.AccessToken;
import org.runcast.events.Acknowledgement;
import org.runcast.events.Alert;
import org.runcast.events.AlertStanding;
import org.runcast.events.AnnualValue;
import org.runcast.events.AnomalyTile;
import org.runcast.events.Batch;
import org.runcast.events.CatchReport;
import org.runcast.events.Covariate;
import org.runcast.events.DeadLetter;
import org.runcast.events.DischargeReading;
import org.runcast.events.EscapementReport;
import org.runcast.events.FeedGaps;
import org.runcast.events.FeedStatus;
import org.runcast.events.FisheryCondition;
import org.runcast.events.FisheryDefinition;
import org.runcast.events.FisheryDoubts;
import org.runcast.events.FisherySetting;
import org.runcast.events.FisherySettings;
import org.runcast.events.Forecast;
import org.runcast.events.Headline;
import org.runcast.events.LoadMark;
import org.runcast.events.Mailing;
import org.runcast.events.MapStrip;
import org.runcast.events.PreseasonForecast;
import org.runcast.events.Projection;
import org.runcast.events.ProjectionHistory;
import org.runcast.events.ProjectionJob;
import org.runcast.events.Recipient;
import org.runcast.events.ReturnByAge;
import org.runcast.events.Scenario;
import org.runcast.events.ScenarioWatch;
import org.runcast.events.SeasonInputs;
import org.runcast.events.SeasonNote;
import org.runcast.events.SeasonOutlook;
import org.runcast.events.SeasonScore;
import org.runcast.events.SeasonStatus;
import org.runcast.events.SeasonSummary;
import org.runcast.events.SizeAtAge;
import org.runcast.events.SpawnerCount;
import org.runcast.events.StationMonth;
import org.runcast.events.StockRecord;
import org.runcast.events.TableFeedStatus;
import org.runcast.events.TemperatureReading;
import org.runcast.events.TestFisheryIndex;

/** Every public topic, declared once. */
public final class Topics {
  public static final Topic<CatchReport> CATCH =
      input("catch", CatchReport.class, CatchReport::getFishery);
  public static final Topic<EscapementReport> ESCAPEMENT =
      input("escapement", EscapementReport.class, EscapementReport::getFishery);
  public static final Topic<SizeAtAge> SIZE_AT_AGE =
      input("size-at-age", SizeAtAge.class, SizeAtAge::getFishery);
  public static final Topic<TemperatureReading> TEMPERATURE =
      input("temperature", TemperatureReading.class, TemperatureReading::getStation);
  public static final Topic<DischargeReading> DISCHARGE =
      input("discharge", DischargeReading.class, DischargeReading::getStation);
  public static final Topic<TestFisheryIndex> TEST_FISHERY =
      input("test-fishery", TestFisheryIndex.class, TestFisheryIndex::getFishery);
  public static final Topic<AnnualValue> COVARIATES =
      input("covariates", AnnualValue.class, AnnualValue::getFishery);
  public static final Topic<ReturnByAge> RETURNS_BY_AGE =
      input("returns-by-age", ReturnByAge.class, ReturnByAge::getFishery);
  public static final Topic<SpawnerCount> SPAWNERS =
      input("spawners", SpawnerCount.class, SpawnerCount::getFishery);
  public static final Topic<Covariate> NAMED_COVARIATES =
      input("named-covariates", Covariate.class, Covariate::getFishery);
  public static final Topic<PreseasonForecast> PRESEASON_FORECASTS =
      input("preseason-forecasts", PreseasonForecast.class, PreseasonForecast::getFishery);
  public static final Topic<SeasonNote> SEASON_NOTES =
      input("season-notes", SeasonNote.class, SeasonNote::getFishery);
  public static final Topic<FisherySetting> SETTINGS =
      input("settings", FisherySetting.class, FisherySetting::getFishery);

  /** The start and end of a load, during which its fishery's forecasts wait. */
  public static final Topic<LoadMark> LOADS = input("loads", LoadMark.class, LoadMark::getFishery);

  /** An implied definition has its own key, in case the topic is compacted after all. */
  public static final Topic<FisheryDefinition> DEFINITIONS =
      input(
          "definitions",
          FisheryDefinition.class,
          d -> d.getImplied() ? d.getId() + "/implied" : d.getId());

  /** Who sent what, and when. Undo depends on it, and no forecast. */
  public static final Topic<Batch> BATCHES =
      input("batches", Batch.class, b -> Objects.toString(b.getFishery(), "") + "/" + b.getId());

  public static final Topic<FisheryDoubts> DOUBTS =
      output("doubts", FisheryDoubts.class, FisheryDoubts::getFishery).compacted();

  /** Every revision of every forecast issued. */
  public static final Topic<Forecast> FORECASTS =
      output("forecasts", Forecast.class, Forecast::getFishery);

  /** The latest revision for each day of each fishery's current season. */
  public static final Topic<Forecast> LATEST_FORECASTS =
      output("latest-forecasts", Forecast.class, f -> f.getFishery() + "/" + f.getAsOf())
          .compacted();

  public static final Topic<SeasonScore> SCORES =
      output("scores", SeasonScore.class, s -> s.getFishery() + "/" + s.getSeason()).compacted();
  public static final Topic<SeasonSummary> SEASONS =
      output("seasons", SeasonSummary.class, s -> s.getFishery() + "/" + s.getSeason()).compacted();
  public static final Topic<SeasonInputs> SEASON_INPUTS =
      output("season-inputs", SeasonInputs.class, s -> s.getFishery() + "/" + s.getSeason())
          .compacted();
  public static final Topic<SeasonStatus> SEASON_STATUS =
      output("season-status", SeasonStatus.class, s -> s.getFishery() + "/" + s.getSeason())
          .compacted();
  public static final Topic<SeasonOutlook> OUTLOOKS =
      output("outlooks", SeasonOutlook.class, o -> o.getFishery() + "/" + o.getSeason())
          .compacted();
  public static final Topic<FisherySettings> FISHERY_SETTINGS =
      output("fishery-settings", FisherySettings.class, FisherySettings::getFishery).compacted();

  /** Whether each fishery's results reflect its records. One that always has is not listed. */
  public static final Topic<FisheryCondition> CONDITIONS =
      output("conditions", FisheryCondition.class, FisheryCondition::getFishery).compacted();

  /** The definition in force for each fishery. */
  public static final Topic<FisheryDefinition> FISHERIES =
      output("fisheries", FisheryDefinition.class, FisheryDefinition::getId).compacted();

  public static final Topic<StationMonth> STATION_MONTHS =
      output(
              "station-months",
              StationMonth.class,
              m -> m.getStation() + "/" + m.getVariable() + "/" + m.getMonth())
          .compacted();
  public static final Topic<FeedStatus> FEED_STATUS =
      output(
              "feed-status",
              FeedStatus.class,
              f -> f.getStation() + "/" + f.getVariable() + "/" + f.getSeries())
          .compacted();
  public static final Topic<FeedGaps> FEED_GAPS =
      output("feed-gaps", FeedGaps.class, FeedGaps::getFeed).compacted();
  public static final Topic<TableFeedStatus> TABLE_FEEDS =
      output("table-feeds", TableFeedStatus.class, f -> f.getFishery() + "/" + f.getName())
          .compacted();
  public static final Topic<Alert> ALERTS =
      output(
          "alerts",
          Alert.class,
          a -> String.valueOf(a.getFishery() == null ? a.getScenario() : a.getFishery()));

  public static final Topic<AlertStanding> ALERT_STANDING =
      output("alert-standing", AlertStanding.class, AlertStanding::getFishery).compacted();

  public static final Topic<Acknowledgement> ACKNOWLEDGEMENTS =
      input("acknowledgements", Acknowledgement.class, a -> a.getFishery() + "/" + a.getAlert());

  public static final Topic<Recipient> RECIPIENTS =
      input("recipients", Recipient.class, r -> r.getAddress().toLowerCase(Locale.ROOT));

  public static final Topic<Mailing> MAILINGS =
      output("mailings", Mailing.class, Mailing::getAddress).compacted();

  /** Each fishery's newest forecast, flat and in plain JSON. */
  public static final Topic<Headline> HEADLINES =
      output("headlines", Headline.class, Headline::getFishery).compacted();

  /** A copy of {@link #ALERTS} in plain JSON. */
  public static final Topic<Alert> ALERTS_JSON = output("alerts-json", Alert.class, ALERTS.key());

  public static final Topic<DeadLetter> DEAD_LETTERS =
      output("dead-letters", DeadLetter.class, DeadLetter::getTopic);

  public static final Topic<Scenario> SCENARIOS =
      input("scenarios", Scenario.class, Scenario::getId);
  public static final Topic<StockRecord> STOCK_RECORDS =
      input("stock-records", StockRecord.class, StockRecord::getStock);
  public static final Topic<AnomalyTile> ANOMALIES =
      input("anomalies", AnomalyTile.class, AnomalyTile::getSource);

  public static final Topic<AccessToken> TOKENS =
      input("tokens", AccessToken.class, AccessToken::getDigest);

  /** Each scenario in force, with the state of its latest job. */
  public static final Topic<ProjectionJob> PROJECTION_JOBS =
      output("projection-jobs", ProjectionJob.class, j -> j.getScenario().getId()).compacted();

  public static final Topic<Projection> PROJECTIONS =
      output("projections", Projection.class, p -> p.getScenario().getId()).compacted();

  /** Each scenario's stations: their last readings, and the period that it is waiting for. */
  public static final Topic<ScenarioWatch> SCENARIO_WATCHES =
      output("scenario-watches", ScenarioWatch.class, ScenarioWatch::getScenario).compacted();

  /** Figures before and after each update: by scenario, and by scenario/provisional. */
  public static final Topic<ProjectionHistory> PROJECTION_HISTORIES =
      output(
              "projection-histories",
              ProjectionHistory.class,
              h -> h.getScenario() + (h.getProvisional() ? "/provisional" : ""))
          .compacted();

  public static final Topic<MapStrip> PROJECTION_MAPS =
      output(
              "projection-maps",
              MapStrip.class,
              s -> s.getScenario() + "/" + s.getMap() + "/" + s.getIndex())
          .compacted();

  /** The input topics of the projection topology, which also reads {@link #STATION_MONTHS}. */
  public static final List<Topic<?>> PROJECTION_INPUTS =
      List.of(SCENARIOS, STOCK_RECORDS, ANOMALIES);

  /** The input topics of the forecast topology. */
  public static final List<Topic<?>> FORECAST_INPUTS =
      List.of(
          CATCH,
          ESCAPEMENT,
          SIZE_AT_AGE,
          TEMPERATURE,
          DISCHARGE,
          TEST_FISHERY,
          COVARIATES,
          DEFINITIONS,
          RETURNS_BY_AGE,
          SPAWNERS,
          NAMED_COVARIATES,
          PRESEASON_FORECASTS,
          SEASON_NOTES,
          SETTINGS);

  public static final List<Topic<?>> ALL =
      List.of(
          CATCH,
          ESCAPEMENT,
          SIZE_AT_AGE,
          TEMPERATURE,
          DISCHARGE,
          TEST_FISHERY,
          COVARIATES,
          DEFINITIONS,
          FORECASTS,
          LATEST_FORECASTS,
          SCORES,
          SEASONS,
          FISHERIES,
          STATION_MONTHS,
          SCENARIOS,
          STOCK_RECORDS,
          ANOMALIES,
          PROJECTION_JOBS,
          PROJECTIONS,
          PROJECTION_MAPS,
          SCENARIO_WATCHES,
          PROJECTION_HISTORIES,
          FEED_STATUS,
          FEED_GAPS,
          TABLE_FEEDS,
          TOKENS,
          ALERTS,
          ALERT_STANDING,
          ACKNOWLEDGEMENTS,
          RECIPIENTS,
          MAILINGS,
          DEAD_LETTERS,
          RETURNS_BY_AGE,
          SPAWNERS,
          NAMED_COVARIATES,
          PRESEASON_FORECASTS,
          SEASON_NOTES,
          SETTINGS,
          SEASON_INPUTS,
          SEASON_STATUS,
          FISHERY_SETTINGS,
          OUTLOOKS,
          BATCHES,
          DOUBTS,
          LOADS,
          CONDITIONS,
          HEADLINES,
          ALERTS_JSON);

  /** The topics that are written as plain JSON, with or without a schema registry. */
  public static final List<Topic<?>> PLAIN_JSON = List.of(HEADLINES, ALERTS_JSON);

  private Topics() {}

  /** The input topic that takes this event. */
  public static Topic<?> inputFor(SpecificRecord event) {
    for (Topic<?> topic : ALL) {
      if (topic.direction() == Topic.Direction.INPUT && topic.type().isInstance(event)) {
        return topic;
      }
    }
    throw new IllegalArgumentException("No input topic takes a " + event.getSchema().getName());
  }
}
