import { dots, segment, tip, valueAxis } from "../../charts/marks.js";
import { day, measure, tenths, whole } from "../../shell/format.js";
import { addYears } from "../dates.js";
import { counts, lengthBy, sum, totalBy } from "../series.js";
import { column } from "./columns.js";

/**
 * Each season's mean length by this day against its run.
 *
 * @param {import("../standing.js").Standing} standing
 * @param {string} age
 * @returns {import("../../charts/figure.js").Drawing | import("../../charts/figure.js").Absence}
 */
export function lengthAgainstRun(standing, age) {
  const { past, summary, season, date } = standing;
  const earlier = past.flatMap((one) => {
    const lengthMm = lengthBy(one, age, addYears(date, one.season - season));
    const run = one.finalRun ?? totalBy(counts(one), "9999-12-31");
    return lengthMm != null && run != null ? [{ season: one.season, value: lengthMm, run }] : [];
  });
  const lengthMm = lengthBy(summary, age, date);
  if (earlier.length === 0 && lengthMm == null) {
    return {
      missing: "No lengths by this day",
      advice: "Lengths at age show here once fish have been measured.",
    };
  }
  return againstRun(standing, earlier, lengthMm, {
    column: column("Mean length, mm", "length_mm", tenths),
    axis: (mm) => `${whole(mm)} mm`,
    leastStep: 1,
    caption: caption(
      lengthMm,
      earlier.map((one) => one.value),
      date,
    ),
  });
}

/**
 * Each season's covariate, as it was known by this day, against its run.
 *
 * @param {import("../standing.js").Standing} standing
 * @param {string} name
 * @param {SeasonInputs[]} seasons
 * @param {SeasonStatus[]} stages
 */
export function covariateAgainstRun(standing, name, seasons, stages) {
  const { season, date, forecast } = standing;
  const earlier = seasons.flatMap((one) => {
    const by = addYears(date, one.season - season);
    const value = one.values
      .filter((v) => v.input === "covariate" && v.name.toLowerCase() === name.toLowerCase())
      .findLast((v) => (v.knownFrom ?? v.date ?? by) <= by)?.value;
    const run = stages.find((status) => status.season === one.season)?.run;
    return one.season < season && value != null && run != null
      ? [{ season: one.season, value, run }]
      : [];
  });
  const value = forecast.inputs.find((one) => one.input === `covariate:${name}`)?.value ?? null;
  return againstRun(standing, earlier, value, {
    column: column(name, "value", measure),
    axis: measure,
    caption: `By ${day(date)}, ${name} is ${value == null ? "not known" : measure(value)}.`,
  });
}

/**
 * @param {import("../standing.js").Standing} standing
 * @param {{season: number, value: number, run: number}[]} earlier
 * @param {number | null} value this season's
 * @param {object} about
 * @param {import("../../shell/parts.js").Column} about.column
 * @param {(value: number) => string} about.axis
 * @param {number} [about.leastStep]
 * @param {string} about.caption
 * @returns {import("../../charts/figure.js").Drawing}
 */
function againstRun({ season, forecast }, earlier, value, about) {
  const run = forecast.combined?.fish;
  const range = forecast.combined?.intervals;
  const marked = value != null && run != null;
  const table = {
    columns: [
      { label: "Season", key: "season" },
      about.column,
      column("Run"),
      { label: "Basis", key: "basis" },
    ],
    rows: [
      ...earlier.map((one) => [one.season, one.value, one.run, "final"]),
      ...(marked ? [[season, value, run, "forecast"]] : []),
    ],
  };
  return {
    table,
    caption: about.caption,
    legend: [
      ["Past seasons", "dot", "past"],
      marked && [`${season} forecast, with its 80% range`, "dot", "blue"],
    ],
    option: (colors) => ({
      tooltip: {
        formatter: (hit) => {
          const { seriesIndex, dataIndex } = [hit].flat()[0];
          return tip(table.columns, table.rows[seriesIndex === 0 ? dataIndex : earlier.length]);
        },
      },
      grid: { right: 32 },
      xAxis: {
        ...valueAxis(about.axis),
        scale: true,
        minInterval: about.leastStep,
        splitNumber: 4,
        splitLine: { show: false },
      },
      yAxis: { ...valueAxis(), axisLine: { show: false } },
      series: [
        {
          ...dots(
            earlier.map((one) => [one.value, one.run]),
            colors.past,
            8,
          ),
          itemStyle: { opacity: 0.75 },
        },
        ...(marked && range
          ? [segment([value, range.lower80], [value, range.upper80], colors.blue)]
          : []),
        {
          ...dots(marked ? [[value, run]] : [], colors.blue, 14),
          label: {
            show: true,
            formatter: `${season}`,
            position: "right",
            color: colors.text,
            fontWeight: 600,
            backgroundColor: colors.surface,
            padding: [1, 3],
            borderRadius: 3,
          },
        },
      ],
    }),
  };
}

/**
 * @param {number | null} lengthMm
 * @param {number[]} earlier
 * @param {string} date
 */
function caption(lengthMm, earlier, date) {
  if (lengthMm == null) return `Mean length by ${day(date)}. None has been measured this season.`;
  const usual = earlier.length ? `; usually ${whole(sum(earlier) / earlier.length)} mm` : "";
  return `Mean length is ${whole(lengthMm)} mm by ${day(date)}${usual}.`;
}
