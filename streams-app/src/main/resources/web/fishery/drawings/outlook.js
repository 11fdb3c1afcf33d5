import { dots, rowTip, segment, tip, valueAxis } from "../../charts/marks.js";
import { compact, fish } from "../../shell/format.js";
import { boundColumns, bounds, column } from "./columns.js";

/** @typedef {import("../../charts/figure.js").Drawing} Drawing */
/** @typedef {import("../../charts/figure.js").Absence} Absence */

/**
 * One season's forecast and outcome.
 *
 * @typedef {{season: number, estimate: Estimate, agency: number | null, observed: number | null}} Tried
 */

const LINE_POINTS = 24;

/**
 * One age's returns against its younger sibling's a year earlier, with this season marked.
 *
 * @param {number} season
 * @param {string} stock
 * @param {AgeOutlook} age
 * @param {SeasonInputs[]} inputs
 * @returns {Drawing | Absence}
 */
export function siblingPlot(season, stock, { age, estimate, sibling }, inputs) {
  if (!sibling) {
    return {
      missing: `Age ${age} has no younger sibling`,
      advice: "It is forecast from spawners and earlier returns.",
    };
  }
  const younger = returnsOf(inputs, stock, sibling.age);
  const earlier = [...returnsOf(inputs, stock, age)].flatMap(([year, returned]) => {
    const before = younger.get(year - 1);
    return year < season && before !== undefined ? [[year, before, returned]] : [];
  });
  const drawn = earlier.filter(([, x, y]) => x > 0 && y > 0);
  const now = sibling.lastSeason ?? 0;
  const range = estimate.intervals;
  const table = {
    columns: [
      { label: "Season", key: "season" },
      column(`Age ${sibling.age}, the year before`, "sibling"),
      column(`Age ${age}`, "fish"),
      { label: "Basis", key: "basis" },
    ],
    rows: [
      ...earlier.map((row) => [...row, "final"]),
      [season, sibling.lastSeason, estimate.fish, "forecast"],
    ],
  };
  const hidden = drawn.length < earlier.length ? " Seasons with a zero are only in the table." : "";
  return {
    table,
    caption:
      sibling.lastSeason === null
        ? `Age ${sibling.age} has not been reported for ${season - 1}.${hidden}`
        : `${fish(now)} of age ${sibling.age} returned in ${season - 1}. Both scales are logarithmic.${hidden}`,
    legend: [
      ["Past seasons", "dot", "past"],
      ["Sibling regression", "line", "muted"],
      now > 0 && [`${season} forecast, with its 80% range`, "dot", "blue"],
    ],
    option: (colors) => ({
      tooltip: {
        formatter: (hit) => {
          const { seriesIndex, dataIndex } = [hit].flat()[0];
          const year = seriesIndex === 0 ? drawn[dataIndex][0] : season;
          return tip(table.columns, table.rows.find((row) => row[0] === year) ?? []);
        },
      },
      grid: { left: 4, right: 36, top: 28, bottom: 24, containLabel: true },
      xAxis: {
        ...logAxis(`Age ${sibling.age}, the year before`),
        nameLocation: "middle",
        nameGap: 26,
      },
      yAxis: logAxis(`Age ${age}`),
      series: [
        {
          ...dots(
            drawn.map(([, x, y]) => [x, y]),
            colors.past,
            7,
          ),
          itemStyle: { opacity: 0.75 },
        },
        {
          ...segment([], [], colors.muted, 1.5),
          data: regressionLine(sibling, [...drawn.map(([, x]) => x), now]),
        },
        ...(now > 0 && range
          ? [segment([now, range.lower80], [now, range.upper80], colors.blue)]
          : []),
        {
          ...dots(now > 0 ? [[now, estimate.fish]] : [], colors.blue, 14),
          label: { show: true, formatter: `${season}`, position: "right", color: colors.text },
        },
      ],
    }),
  };
}

/**
 * Each season's outlook beside the agency's figure and what returned.
 *
 * @param {Tried[]} seasons
 * @returns {Drawing}
 */
export function outlookBySeason(seasons) {
  const table = {
    columns: [
      { label: "Season", key: "season" },
      column("Run"),
      column("Outlook"),
      ...boundColumns(80),
      column("Agency"),
    ],
    rows: seasons.map(({ season, observed, estimate, agency }) => [
      season,
      observed,
      estimate.fish,
      ...bounds(estimate, 80),
      agency,
    ]),
  };
  /** @param {(one: Tried) => number | null} value */
  const points = (value) =>
    seasons.flatMap((one, i) => {
      const y = value(one);
      return y === null ? [] : [[i, y]];
    });
  return {
    table,
    legend: [
      ["Outlook, with its 80% range", "dot", "blue"],
      seasons.some((one) => one.agency !== null) && ["Agency's forecast", "dot", "green"],
      ["Run", "diamond", "orange"],
    ],
    option: (colors, width) => {
      const size = width < 500 ? 5 : 8;
      return {
        tooltip: rowTip(table),
        xAxis: { type: "category", data: seasons.map((one) => `${one.season}`) },
        yAxis: valueAxis(),
        series: [
          ...seasons.flatMap(({ estimate: { intervals: range } }, i) =>
            range
              ? [segment([i, range.lower80], [i, range.upper80], `${colors.blue}66`, size / 2)]
              : [],
          ),
          dots(
            points((one) => one.estimate.fish),
            colors.blue,
            size,
          ),
          dots(
            points((one) => one.agency),
            colors.green,
            size,
          ),
          {
            ...dots(
              points((one) => one.observed),
              colors.orange,
              size + 3,
            ),
            symbol: "diamond",
          },
        ],
      };
    },
  };
}

/**
 * @param {SeasonInputs[]} inputs
 * @param {string} stock
 * @param {string} age
 * @returns {Map<number, number>} fish by year
 */
function returnsOf(inputs, stock, age) {
  /** @param {string} name */
  const folded = (name) => name.toLowerCase().replace(/\s+/g, " ").trim();
  return new Map(
    inputs.flatMap(({ season, values }) =>
      values
        .filter((one) => one.input === "returns-by-age" && folded(one.part) === age)
        .filter((one) => folded(one.name) === folded(stock))
        .map((one) => /** @type {[number, number]} */ ([season, one.value])),
    ),
  );
}

/**
 * @param {SiblingRegression} regression
 * @param {number[]} siblings those that it should span
 */
function regressionLine({ intercept, slope, siblingOffset, offset }, siblings) {
  const spanned = siblings.filter((x) => x > 0);
  if (spanned.length < 2) return [];
  const [least, most] = [Math.min(...spanned), Math.max(...spanned)];
  return Array.from(
    { length: LINE_POINTS + 1 },
    (_, i) => least * (most / least) ** (i / LINE_POINTS),
  )
    .map((x) => [x, Math.exp(intercept + slope * Math.log(x + siblingOffset)) - offset])
    .filter(([, y]) => y > offset / 10);
}

/**
 * @param {string} name
 * @returns {{type: "log", name: string, axisLabel: {formatter: (value: number) => string}}}
 */
function logAxis(name) {
  return { type: "log", name, axisLabel: { formatter: (value) => compact(value) } };
}
