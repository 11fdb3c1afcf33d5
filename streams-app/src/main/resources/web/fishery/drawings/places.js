import { dots, rowTip, segment, valueAxis } from "../../charts/marks.js";
import { compact, percent } from "../../shell/format.js";
import { boundColumns, bounds, column } from "./columns.js";

/** @typedef {import("../places.js").Place} Place */
/** @typedef {import("../../charts/figure.js").Drawing} Drawing */

const ROW_PIXELS = 38;

/**
 * Rivers as shares of their lower goals, so that small ones show beside large ones.
 *
 * @param {Place[]} rivers each with a goal
 * @returns {Drawing}
 */
export function againstGoals(rivers) {
  const caption = "Each river's escapement as a share of its lower goal.";
  return {
    ...bullets(rivers, (river) => river.goal?.lower || river.goal?.upper || 1, percent),
    caption,
  };
}

/**
 * @param {Place[]} places
 * @param {string} caption
 * @returns {Drawing}
 */
export function inFish(places, caption) {
  return { ...bullets(places, () => 1, compact), caption };
}

/**
 * @param {Place[]} places
 * @param {(place: Place) => number} unit what counts as one on the axis
 * @param {(value: number) => string} format
 * @returns {Drawing}
 */
function bullets(places, unit, format) {
  const goals = places.some((place) => place.goal);
  const table = {
    columns: [
      { label: "Place", key: "place" },
      ...[column("Counted"), column("Expected"), ...boundColumns(80)],
      ...(goals ? [column("Lower goal"), column("Upper goal")] : []),
    ],
    rows: places.map(({ name, counted, estimate, goal }) => [
      ...[name, counted, estimate?.fish, ...bounds(estimate, 80)],
      ...(goals ? [goal?.lower, goal?.upper] : []),
    ]),
  };
  const names = places.map((place) => place.name);
  /** @type {(low: number, high: number, row: number, color: string, width: number) => import("echarts").LineSeriesOption} */
  const stretch = (low, high, row, color, width) =>
    segment([low / unit(places[row]), row], [high / unit(places[row]), row], color, width);
  return {
    table,
    height: 32 + ROW_PIXELS * places.length,
    legend: [
      ["Counted", "bar", "blue"],
      places.some((place) => place.estimate) && ["Expected, with its 80% range", "dot", "text"],
      goals && ["Goal", "band", "green"],
    ],
    option: (colors, width) => ({
      tooltip: { ...rowTip(table), axisPointer: { type: "none", axis: "y" } },
      grid: { right: 20, top: 4 },
      xAxis: { ...valueAxis(format), splitNumber: width < 450 ? 3 : 4 },
      yAxis: {
        type: "category",
        data: names,
        inverse: true,
        axisLabel: { color: colors.text, width: width / 3.5, overflow: "truncate" },
      },
      series: places.flatMap((place, row) => {
        const { goal, counted, estimate } = place;
        const range = estimate?.intervals;
        return [
          goal &&
            stretch(
              goal.lower,
              goal.upper ?? goal.lower * 1.03,
              row,
              `${colors.green}${goal.upper ? "45" : "ff"}`,
              26,
            ),
          stretch(0, counted ?? 0, row, colors.blue, 12),
          range && stretch(range.lower80, range.upper80, row, colors.text, 1.5),
          estimate && dots([[estimate.fish / unit(place), row]], colors.text, 9),
        ].filter((mark) => mark != null);
      }),
    }),
  };
}
