import { dots, rowTip, segment, valueAxis } from "../../charts/marks.js";
import { percent } from "../../shell/format.js";
import { boundColumns, bounds, column } from "./columns.js";

const ROW_PIXELS = 32;

/**
 * Whether a model is one of the many that reach the forecast only through their ensemble.
 *
 * @param {ModelForecast} model
 */
const isMember = ({ model, weight }) => weight === 0 && /^size-\d/.test(model);

/**
 * Each model's value and weight.
 *
 * @param {Forecast} forecast
 * @returns {import("../../charts/figure.js").Drawing | import("../../charts/figure.js").Absence}
 */
export function models({ models: all, combined }) {
  if (!combined)
    return { missing: "No model could run", advice: "The list below says what each one lacks." };
  const parts = all.filter((one) => one.estimate && one.model !== "combined");
  const ranked = [
    { model: "combined", estimate: combined, weight: 1 },
    ...parts.sort((a, b) => b.weight - a.weight),
  ];
  const table = {
    columns: [
      { label: "Model", key: "model" },
      column("Weight", "weight", percent),
      column("Forecast"),
      ...boundColumns(50, 80, 95),
    ],
    rows: ranked.map((one) => [
      one.model,
      one.weight,
      one.estimate?.fish,
      ...bounds(one.estimate, 50, 80, 95),
    ]),
  };
  const drawn = ranked.filter((one) => !isMember(one));
  return {
    table,
    height: 48 + ROW_PIXELS * drawn.length,
    caption:
      "Each model's forecast, with its 50 and 80% ranges, and its weight in the combined one.",
    option: (colors, width) => ({
      tooltip: { ...rowTip(table), axisPointer: { type: "none", axis: "y" } },
      grid: { right: 4, top: 20 },
      xAxis: { ...valueAxis(), scale: true, splitNumber: width < 500 ? 3 : 6 },
      yAxis: [
        {
          type: "category",
          inverse: true,
          data: drawn.map((one) => one.model),
          axisLine: { show: false },
          axisLabel: { color: colors.text },
        },
        {
          type: "category",
          inverse: true,
          name: "Weight",
          nameLocation: "start",
          nameGap: 4,
          nameTextStyle: { align: "center", padding: [0, 0, 0, 24] },
          data: drawn.map((one, row) => (row === 0 ? "" : percent(one.weight))),
          axisLine: { show: false },
          axisLabel: { color: colors.text },
        },
      ],
      series: drawn.flatMap(({ estimate, weight }, row) => {
        const color = row === 0 ? colors.blue : weight > 0 ? colors.muted : colors.axis;
        const range = estimate?.intervals;
        return [
          range && segment([range.lower80, row], [range.upper80, row], color, 1.5),
          range && segment([range.lower50, row], [range.upper50, row], color, 5),
          estimate && dots([[estimate.fish, row]], color, 12),
        ].filter((mark) => mark != null);
      }),
    }),
  };
}
