import { h } from "../shell/dom.js";

const SVG = "http://www.w3.org/2000/svg";
const WIDTH = 96;
const HEIGHT = 26;

/**
 * A word-sized bar chart: the last days' counts in season, else the last runs and the outlook.
 *
 * @param {Glance} glance
 */
export function trace({ trace, stage, run }) {
  const ahead = stage === "OUTLOOK" && run ? [run.fish] : [];
  const values = [...trace, ...ahead];
  const most = Math.max(...values);
  if (trace.length === 0 || most <= 0) return null;
  const step = WIDTH / Math.max(values.length, 11);
  const bars = values.map(
    (value, i) =>
      `M${((i + 0.5) * step).toFixed(1)} ${HEIGHT}v-${Math.max(0.7, (HEIGHT * value) / most).toFixed(1)}`,
  );
  const chart = document.createElementNS(SVG, "svg");
  chart.setAttribute("viewBox", `0 0 ${WIDTH} ${HEIGHT}`);
  for (const part of [bars.slice(0, -1), bars.slice(-1)]) {
    const path = chart.appendChild(document.createElementNS(SVG, "path"));
    path.setAttribute("d", part.join(""));
    path.setAttribute("stroke-width", (0.7 * step).toFixed(1));
  }
  const label = ahead.length ? "Recent runs, and the outlook" : "The last 30 days' counts";
  return h("span", { class: "trace", role: "img", "aria-label": label, title: label }, chart);
}
