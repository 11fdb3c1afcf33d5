import { dots, rowTip, segment, valueAxis } from "../../charts/marks.js";
import { boundColumns, bounds, column } from "./columns.js";

const MOST_SEASONS = 25;

/**
 * Past runs, and the outlook beside them.
 *
 * @param {import("../standing.js").Standing} standing
 * @returns {import("../../charts/figure.js").Drawing}
 */
export function runs({ ended, season, forecast, preseason }) {
  const past = ended.filter((one) => one.season >= season - MOST_SEASONS && one.run != null);
  const first = past[0]?.season ?? season;
  const years = Array.from({ length: season - first + 1 }, (_, i) => first + i);
  const run = forecast.combined;
  const range = run?.intervals;
  const last = years.length - 1;
  const table = {
    columns: [
      { label: "Season", key: "season" },
      column("Run"),
      column("Outlook"),
      ...boundColumns(80),
      column("Preseason"),
    ],
    rows: [
      ...past.map((one) => [one.season, one.run, null, null, null, null]),
      [season, null, run?.fish, ...bounds(run, 80), preseason],
    ],
  };
  return {
    table,
    legend: [
      ["Run", "bar", "past"],
      ["Outlook, with its 80% range", "dot", "blue"],
      preseason != null && ["Preseason", "dot", "orange"],
    ],
    option: (colors) => ({
      tooltip: rowTip(table),
      xAxis: { type: "category", data: years },
      yAxis: valueAxis(),
      series: [
        {
          type: "bar",
          color: colors.past,
          barMaxWidth: 28,
          data: years.map((year) => past.find((one) => one.season === year)?.run ?? NaN),
        },
        ...(range ? [segment([last, range.lower80], [last, range.upper80], colors.blue, 3)] : []),
        dots(preseason == null ? [] : [[last, preseason]], colors.orange, 9),
        dots(run ? [[last, run.fish]] : [], colors.blue, 12),
      ],
    }),
  };
}
