import { ALERT_TOPICS } from "../alerts/list.js";
import { addDays, addYears, closingDay, daysBetween, seasonOf, span } from "./dates.js";
import { stationsOf } from "./records.js";
import { counts, cumulative, sum } from "./series.js";

/** @typedef {import("./records.js").Records} Records */
/** @typedef {import("./records.js").DayForecast} DayForecast */

/**
 * A fishery as it stood on one day.
 *
 * @typedef {object} Standing
 * @property {FisheryDefinition} definition
 * @property {number} season
 * @property {number[]} seasons every season that has forecasts
 * @property {SeasonStatus["stage"]} stage the season's, today
 * @property {SeasonStatus[]} ended the earlier seasons that have ended, oldest first
 * @property {string} date
 * @property {string[]} dates the whole season, for an axis
 * @property {DayForecast[]} days the season's forecasts, later ones included
 * @property {Forecast} forecast
 * @property {boolean} latest whether no later forecast exists
 * @property {boolean} issued false for a day that was worked out after its season
 * @property {number | null} preseason
 * @property {number | null} finalRun
 * @property {SeasonSummary | undefined} summary
 * @property {SeasonSummary[]} past
 * @property {StationMonth[]} seaMonths the sea station, around the season
 * @property {Alert[]} alerts those open on the day
 * @property {string | undefined} alertsOffSince the last day of data, if they are too old for alerts
 */

const SEASONS_FOR_AXIS = 10;
const DAYS_BEFORE_REPORTS = 14;
const ALL_BUT_OVER = 0.998;
const LONGEST_DELAY_DAYS = 120;

export const STANDING_TOPICS = [
  "fisheries",
  "latest-forecasts",
  "scores",
  "seasons",
  "season-status",
  "season-inputs",
  "station-months",
  ...ALERT_TOPICS,
];

/**
 * @param {Records} records
 * @param {string | undefined} wanted by default, the latest day
 * @returns {Promise<Standing | undefined>} undefined if the season has no forecast
 */
export async function loadStanding(records, wanted) {
  const definition = await records.definition();
  const [current, scored, stages] = await Promise.all([
    records.issued(),
    records.scoredSeasons(),
    records.stages(),
  ]);
  const currentSeason = current.at(0)?.season;
  const seasons = [...new Set([...scored, currentSeason ?? []].flat())].sort();
  const season = wanted ? seasonOf(definition, wanted) : seasons.at(-1);
  if (season === undefined) return undefined;

  // The stream keeps the last season with reports up to date, even once it has ended.
  const kept = season === stages.findLast((one) => one.stage !== "OUTLOOK")?.season;
  const [issued, [score], [summary], past, seaMonths] = await Promise.all([
    season === currentSeason
      ? current
      : records.issued(season).then((all) => (kept ? all : all.filter(timely))),
    scored.includes(season) ? records.scores({ from: season, to: season }) : [],
    records.seasons(season, season),
    records.seasons(1000, season - 1),
    records.temperatures(stationsOf(definition)[0], `${season - 1}-01-01`, `${season + 1}-12-31`),
  ]);
  const recomputed = (score?.days ?? []).map((day) => asForecast(records.id, season, day));
  const byDate = new Map([...recomputed, ...issued].map((day) => [day.asOf, day]));
  const days = [...byDate.values()].sort((a, b) => a.asOf.localeCompare(b.asOf));
  if (days.length === 0) return undefined;

  const day = days.findLast((one) => !wanted || one.asOf <= wanted) ?? days[0];
  const date = day.asOf;
  const latest = season === seasons.at(-1) && day === days.at(-1);

  const end = usualEnd(season, past) ?? closingDay(definition, season);
  const [forecast, alerts, alertsOffSince] = await Promise.all([
    recomputed.find((one) => one === day) ?? records.forecast(date),
    latest ? records.alerts("open") : alertsOn(records, days[0].asOf, date),
    latest ? records.alertsOffSince() : undefined,
  ]);
  return {
    ...{
      definition,
      season,
      seasons,
      date,
      days,
      forecast,
      latest,
      summary,
      past,
      seaMonths,
      alerts,
      alertsOffSince,
    },
    dates: span(
      later(days[0].asOf, axisStart(season, date, [...past, summary ?? []].flat())),
      later(date, end),
    ),
    issued: issued.includes(day),
    ...lifeOf(season, stages),
    preseason: preseasonOf(forecast, summary),
  };
}

/**
 * @param {number} season
 * @param {SeasonStatus[]} stages
 */
function lifeOf(season, stages) {
  const status = stages.find((one) => one.season === season);
  return {
    stage: status?.stage ?? "UNDER_WAY",
    finalRun: status?.run ?? null,
    ended: stages.filter((one) => one.season < season && one.stage === "ENDED"),
  };
}

/**
 * @param {string} date
 * @param {string | null} other
 */
function later(date, other) {
  return other && other > date ? other : date;
}

/**
 * Whether it was issued in its own season. Importing history also issues forecasts for long-gone
 * days, from whatever part of the history has arrived; those days' scores are the better record.
 *
 * @param {DayForecast} forecast
 */
function timely({ asOf, issuedAt }) {
  return daysBetween(asOf, issuedAt) <= LONGEST_DELAY_DAYS;
}

/**
 * @param {string} fishery
 * @param {number} season
 * @param {DayScore} day
 * @returns {Forecast}
 */
function asForecast(fishery, season, { date, counted, models }) {
  const combined = models.find((one) => one.model === "combined")?.estimate ?? null;
  return {
    ...{ fishery, season, asOf: date, revision: 0, issuedAt: "", combined, counted, models },
    ...{
      inputs: [],
      progress: null,
      arrivals: [],
      movements: [],
      places: [],
      goals: [],
      notes: [],
    },
  };
}

/**
 * @param {Records} records
 * @param {string} opening
 * @param {string} date
 */
async function alertsOn(records, opening, date) {
  const known = (await records.alerts("all")).filter((a) => a.date >= opening && a.date <= date);
  const cleared = new Set(known.filter((a) => a.state === "CLEARED").map((a) => a.id));
  return known.filter((alert) => !cleared.has(alert.id));
}

/**
 * Shortly before the earliest report of any season, since a season may open months before its fish.
 *
 * @param {number} season
 * @param {string} date the day shown, which stays on the axis
 * @param {SeasonSummary[]} summaries
 */
function axisStart(season, date, summaries) {
  const firsts = summaries.flatMap((one) =>
    one.series.map((each) => addYears(each.firstDate, season - one.season)),
  );
  return addDays([date, ...firsts].sort()[0], -DAYS_BEFORE_REPORTS);
}

/**
 * The day by which recent runs were all but over. Stragglers are counted for weeks after it, and
 * would squeeze the days that matter into a corner of each chart.
 *
 * @param {number} season
 * @param {SeasonSummary[]} past
 */
function usualEnd(season, past) {
  const ends = past.slice(-SEASONS_FOR_AXIS).flatMap((one) => {
    const series = counts(one);
    const [first] = series.map((each) => each.firstDate).sort();
    if (!first) return [];
    const totals = cumulative(series, first, 366);
    const days = totals.findIndex((total) => total >= ALL_BUT_OVER * totals[365]);
    return [addYears(addDays(first, days), season - one.season)];
  });
  return ends.sort().at(-1);
}

/**
 * @param {Forecast} forecast
 * @param {SeasonSummary | undefined} summary
 */
function preseasonOf(forecast, summary) {
  const figures = (summary?.preseason ?? []).map((one) => one.fish);
  const used = forecast.inputs.find((one) => one.input === "preseason")?.value;
  return used ?? (figures.length ? sum(figures) / figures.length : null);
}
