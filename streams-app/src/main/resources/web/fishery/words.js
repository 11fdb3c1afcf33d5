import { capital, day, fish, listed, plural } from "../shell/format.js";
import { addDays, daysBetween, today } from "./dates.js";
import { lastReport, seriesOf } from "./series.js";

/** @typedef {import("./standing.js").Standing} Standing */

/** @type {Record<string, string>} */
const INPUTS = {
  time: "the passing of a day",
  temperature: "the sea temperature",
  preseason: "the preseason forecast",
};

/** @type {[name: string, kind: SeriesKind][]} */
const SOURCES = [
  ["Catch", "CATCH"],
  ["Escapement", "ESCAPEMENT"],
  ["Test fishery", "TEST_FISHERY"],
  ["Lengths", "LENGTH_TO_DATE"],
];

/** Days without a report that are no cause for notice. */
const DAILY_GAP = 2;
const MONTHLY_GAP = 45;

/** A change smaller than this share of the run is not news. */
const NOTICEABLE = 0.002;

/** @param {string} input a label, such as catch, length-age2 or daily-discharge:weir */
function inputName(input) {
  const [, age] = /^length-age(.+)/.exec(input) ?? [];
  const [, kind, name] = /^([^:]*):?(.*)/s.exec(input) ?? [];
  if (age) return `the length at ocean age ${age}`;
  if (kind === "covariate") return `the covariate ${name}`;
  return INPUTS[input] ?? `the ${kind.replaceAll("-", " ")}${name && ` at ${name}`}`;
}

/** @param {string} input */
export const inputTitle = (input) => capital(inputName(input).replace(/^the /, ""));

/** @param {string} constant as "Goal at risk" for GOAL_AT_RISK */
export const spoken = (constant) => capital(constant.toLowerCase().replaceAll("_", " "));

/**
 * The change since the day before, and its main causes.
 *
 * @param {Standing} standing
 * @returns {string} a clause; empty if there was no forecast the day before
 */
export function changeClause({ forecast, days, date, definition }) {
  const eve = addDays(date, -1);
  const before = days.find((one) => one.asOf === eve)?.combined;
  if (!before || !forecast.combined) return "";
  const since = date === today(definition) ? "yesterday" : day(eve);
  const change = forecast.combined.fish - before.fish;
  if (Math.abs(change) < NOTICEABLE * before.fish) return `little changed since ${since}`;
  const pushes = forecast.movements
    .filter((one) => one.fish * change > 0)
    .sort((a, b) => Math.abs(b.fish) - Math.abs(a.fish));
  const causes = pushes.filter((one) => one.fish / pushes[0].fish > 0.6).slice(0, 2);
  const why = listed(causes.map((one) => inputName(one.input)));
  const moved = `${change > 0 ? "up" : "down"} ${fish(Math.abs(change))} since ${since}`;
  return why ? `${moved}, mainly because of ${why}` : moved;
}

/**
 * How old each source's last report was on the day. Sources the fishery never uses are left out.
 *
 * @param {Standing} standing
 */
export function freshness({ summary, past, seaMonths, date, forecast }) {
  const daily = SOURCES.flatMap(([name, kind]) => {
    const series = seriesOf(summary, kind);
    const used = series.length + seriesOf(past.at(-1), kind).length > 0;
    return used ? [{ name, through: lastReport(series, date), usualGap: DAILY_GAP }] : [];
  });
  const sea = seaMonths.flatMap(({ month, mean, days }) => {
    const name = "Sea temperature";
    const byDay = days.flatMap((value, i) =>
      value == null ? [] : [{ name, through: addDays(month, i), usualGap: DAILY_GAP }],
    );
    const end = addDays(`${addDays(month, 31).slice(0, 8)}01`, -1);
    return byDay.length || mean == null ? byDay : [{ name, through: end, usualGap: MONTHLY_GAP }];
  });
  const named = forecast.inputs
    .filter(({ input, through }) => through && input.includes(":"))
    .map(({ input, through }) => ({ name: inputTitle(input), through, usualGap: DAILY_GAP }));
  return [...daily, ...sea.filter((one) => one.through <= date).slice(-1), ...named].map(
    (source) => {
      const daysOld = source.through ? daysBetween(source.through, date) : 0;
      return { ...source, daysOld, quiet: daysOld > source.usualGap };
    },
  );
}

/** @param {number} daysLate */
export function timing(daysLate) {
  const days = Math.round(Math.abs(daysLate));
  return days === 0 ? "On time" : `${plural(days, "day")} ${daysLate > 0 ? "late" : "early"}`;
}
