import { init } from "../lib/echarts.js";
import { saveCsv } from "../shell/csv.js";
import { fill, h } from "../shell/dom.js";
import { empty, table } from "../shell/parts.js";
import { chartTheme, palette } from "./theme.js";

/** @typedef {import("./theme.js").Palette} Palette */
/** @typedef {import("echarts").EChartsOption} Option */
/** @typedef {[label: string, mark: "line" | "dash" | "dot-line" | "band" | "dot" | "diamond" | "bar", color: keyof Palette]} Key */

/**
 * @typedef {object} Drawing
 * @property {Option | ((colors: Palette, width: number) => Option)} option
 * @property {import("../shell/parts.js").Data} table the numbers behind it
 * @property {string} [caption] what it shows, in a sentence
 * @property {(Key | false)[]} [legend]
 * @property {number} [height] in pixels
 */

/** @typedef {{missing: string, advice: string}} Absence */

/**
 * A chart in a card, which can be read as a table and saved as CSV.
 *
 * @param {{signal: AbortSignal}} page
 * @param {{title: string, file: string, controls?: HTMLElement, height?: number}} about
 */
export function figure(page, { title, file, controls, height = 280 }) {
  /** @type {Drawing | undefined} */
  let drawing;
  /** @type {import("echarts").ECharts | undefined} */
  let chart;
  /** @type {Palette | undefined} */
  let drawnIn;
  let printing = false;

  const caption = h("p", { class: "caption" });
  const legend = h("ul", { class: "legend" });
  const canvas = h("div", { class: "chart", role: "img", "aria-label": `Chart: ${title}` });
  const instead = h("div", { class: "instead" });
  const asTable = h("button", { type: "button", class: "quiet", "aria-pressed": "false" }, "Table");
  const save = h("button", { type: "button", class: "quiet" }, "CSV");
  asTable.ariaLabel = `Table of ${title}`;
  save.ariaLabel = `CSV of ${title}`;
  const tools = h("div", { class: "tools" }, controls, asTable, save);
  const element = h(
    "section",
    { class: "card figure", "data-figure": file },
    h("header", {}, h("h2", {}, title), tools),
    caption,
    legend,
    canvas,
    instead,
  );

  const fits = () =>
    chart?.getWidth() === canvas.clientWidth && chart.getHeight() === canvas.clientHeight;

  function draw() {
    const tabular = asTable.ariaPressed === "true";
    canvas.hidden = legend.hidden = tabular || !drawing;
    asTable.hidden = save.hidden = !drawing;
    if (!drawing || page.signal.aborted) return;
    fill(instead, tabular && table(drawing.table, title));
    const colors = printing ? palette(false) : palette();
    fill(
      legend,
      drawing.legend?.map((key) => key && legendItem(key, colors)),
    );
    canvas.style.height = `${drawing.height ?? height}px`;
    if (canvas.clientWidth === 0) return;
    if (!chart || drawnIn !== colors) {
      chart?.dispose();
      chart = init(canvas, chartTheme(colors), { renderer: "svg" });
      drawnIn = colors;
    }
    if (!fits()) chart.resize();
    const { option } = drawing;
    const grid = { left: 4, right: 22, top: 16, bottom: 8, containLabel: true };
    const own = typeof option === "function" ? option(colors, canvas.clientWidth) : option;
    chart.setOption(
      { animation: false, ...own, grid: { ...grid, ...own.grid } },
      { notMerge: true },
    );
    // A view box lets the chart shrink to the paper, whose width is not known in time.
    canvas
      .querySelector("svg")
      ?.setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  }

  asTable.addEventListener("click", () => {
    asTable.ariaPressed = String(asTable.ariaPressed !== "true");
    draw();
  });
  save.addEventListener("click", () => drawing && saveCsv(file, drawing.table));
  const resizing = new ResizeObserver(() => {
    if (!fits()) requestAnimationFrame(draw);
  });
  resizing.observe(canvas);
  for (const name of ["themechange", "beforeprint", "afterprint"]) {
    const redraw = () => {
      printing = name === "beforeprint";
      draw();
    };
    addEventListener(name, redraw, { signal: page.signal });
  }
  page.signal.addEventListener("abort", () => {
    resizing.disconnect();
    chart?.dispose();
  });
  draw();

  return {
    element,
    /** @param {Drawing | Absence} next */
    show(next) {
      drawing = "missing" in next ? undefined : next;
      fill(caption, drawing?.caption);
      if ("missing" in next) fill(instead, empty(next.missing, next.advice));
      draw();
    },
  };
}

/**
 * @param {Key} key
 * @param {Palette} colors
 */
function legendItem([label, mark, color], colors) {
  const swatch = h("span", { class: `swatch ${mark}` });
  swatch.style.color = colors[color];
  return h("li", {}, swatch, label);
}
