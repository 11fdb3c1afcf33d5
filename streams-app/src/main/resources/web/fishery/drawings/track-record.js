import { dateAxis, dots, line, rowTip, segment, valueAxis } from "../../charts/marks.js";
import { day, percent, tenths, whole } from "../../shell/format.js";
import { boundColumns, bounds, column } from "./columns.js";

/** @typedef {import("../../charts/figure.js").Drawing} Drawing */

/** @type {(keyof import("../../charts/theme.js").Palette)[]} */
const OTHER_HUES = ["green", "purple"];
const DAY = { label: "Day", key: "day" };

/**
 * @param {DayScore} scored
 * @param {string} [model]
 */
export const recordOf = (scored, model = "combined") =>
  scored.trackRecord.find((one) => one.model === model);

/**
 * Days of no year in particular, as MM-DD.
 *
 * @param {DayScore[]} days
 * @param {number} width
 */
const axis = (days, width) =>
  dateAxis(
    days.map((one) => one.date.slice(5)),
    width,
    (on) => named(on).replace(/(?<=\p{L}{3}).*/u, ""),
  );

/**
 * An axis that ends on a round number, so that one wild early forecast cannot flatten the rest.
 *
 * @param {number} least
 */
function upTo(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1) / 6));
  const interval = power * ([1, 2, 5].find((step) => 6 * step * power >= least) ?? 10);
  return { interval, max: interval * Math.max(1, Math.ceil(least / interval)) };
}

/** @param {string} on MM-DD */
const named = (on) => day(`2000-${on}`);

/**
 * @param {DayScore[]} days of the last scored season, whose records cover all the earlier ones
 * @returns {Drawing}
 */
export function errorByDay(days) {
  /** @param {string} model */
  const weight = (model) =>
    days.reduce((sum, one) => sum + (one.models.find((m) => m.model === model)?.weight ?? 0), 0);
  const names = [...new Set(days.flatMap((one) => one.trackRecord.map((record) => record.model)))];
  const others = names
    .filter((name) => name !== "combined" && name !== "preseason")
    .sort((a, b) => weight(b) - weight(a));
  const all = ["combined", ...names.filter((name) => name === "preseason"), ...others];
  /** @param {string} model */
  const errors = (model) => days.map((one) => recordOf(one, model)?.mape);
  const table = {
    columns: [
      DAY,
      column("Seasons"),
      ...all.map((name) => column(name, `${name}_mape`, (value) => `${tenths(value)}%`)),
    ],
    rows: days.map((one) => [
      one.date.slice(5),
      recordOf(one)?.seasons,
      ...all.map((name) => recordOf(one, name)?.mape),
    ]),
  };
  const drawn = others.slice(0, OTHER_HUES.length);
  const most = Math.max(...[...errors("combined"), ...errors("preseason")].map((one) => one ?? 0));
  return {
    table,
    caption: "Mean absolute error, as a share of the run, over the seasons each model covers.",
    legend: [
      ["combined", "line", "blue"],
      names.includes("preseason") && ["preseason", "dash", "orange"],
      ...drawn.map(
        (name, i) =>
          /** @type {import("../../charts/figure.js").Key} */ ([name, "dot-line", OTHER_HUES[i]]),
      ),
    ],
    option: (colors, width) => ({
      tooltip: rowTip(table, named),
      xAxis: axis(days, width),
      yAxis: {
        ...valueAxis((value) => `${whole(value)}%`),
        ...upTo(1.25 * most),
      },
      series: [
        ...drawn.map((name, i) => line(errors(name), colors[OTHER_HUES[i]], { type: "dotted" })),
        line(errors("preseason"), colors.orange, { width: 1.5, type: "dashed" }),
        line(errors("combined"), colors.blue, { width: 2.5 }),
      ],
    }),
  };
}

/**
 * @param {DayScore[]} days
 * @returns {Drawing}
 */
export function coverageByDay(days) {
  const levels = /** @type {const} */ ([
    [95, "purple"],
    [80, "blue"],
    [50, "green"],
  ]);
  const table = {
    columns: [
      DAY,
      column("Seasons"),
      ...levels.map(([level]) =>
        column(`Inside the ${level}% range`, `coverage_${level}`, percent),
      ),
    ],
    rows: days.map((one) => [
      one.date.slice(5),
      recordOf(one)?.seasons,
      ...levels.map(([level]) => recordOf(one)?.[`coverage${level}`]),
    ]),
  };
  return {
    table,
    caption: "How often the final run fell inside each range. Honest ranges follow the dashes.",
    legend: levels.map(([level, hue]) => [`${level}% range`, "line", hue]),
    option: (colors, width) => ({
      tooltip: rowTip(table, named),
      grid: { right: 40 },
      xAxis: axis(days, width),
      yAxis: { ...valueAxis(percent), min: 0, max: 1 },
      series: levels.flatMap(([level, hue]) => [
        {
          ...line(
            days.map(() => level / 100),
            colors[hue],
            { width: 1, type: "dashed" },
          ),
          endLabel: { show: true, formatter: `${level}%`, color: colors[hue] },
        },
        line(
          days.map((one) => recordOf(one)?.[`coverage${level}`]),
          colors[hue],
        ),
      ]),
    }),
  };
}

/**
 * @param {{season: number, finalRun: number, scored: ModelScore}[]} seasons
 * @returns {Drawing}
 */
export function seasonBySeason(seasons) {
  const table = {
    columns: [
      { label: "Season", key: "season" },
      column("Final run"),
      column("Forecast"),
      ...boundColumns(80),
      column("Error, %", "percent_error", tenths),
    ],
    rows: seasons.map(({ season, finalRun, scored }) => [
      season,
      finalRun,
      scored.estimate.fish,
      ...bounds(scored.estimate, 80),
      scored.percentError,
    ]),
  };
  return {
    table,
    legend: [
      ["Forecast, with its 80% range", "dot", "blue"],
      ["Final run", "diamond", "orange"],
    ],
    option: (colors, width) => ({
      tooltip: rowTip(table),
      xAxis: { type: "category", data: seasons.map((one) => `${one.season}`) },
      yAxis: { ...valueAxis(), ...upTo(1.25 * Math.max(...seasons.map((one) => one.finalRun))) },
      series: [
        ...seasons.flatMap(
          (
            {
              scored: {
                estimate: { intervals },
              },
            },
            i,
          ) =>
            intervals
              ? [
                  segment(
                    [i, intervals.lower80],
                    [i, intervals.upper80],
                    `${colors.blue}66`,
                    width < 500 ? 2 : 4,
                  ),
                ]
              : [],
        ),
        dots(
          seasons.map((one, i) => [i, one.scored.estimate.fish]),
          colors.blue,
          width < 500 ? 5 : 8,
        ),
        {
          ...dots(
            seasons.map((one, i) => [i, one.finalRun]),
            colors.orange,
            width < 500 ? 7 : 11,
          ),
          symbol: "diamond",
        },
      ],
    }),
  };
}
