// One projection, drawn alike on the dashboard and in the report.
import { saveCsv } from "../shell/csv.js";
import { h } from "../shell/dom.js";
import { badge, card, list, table } from "../shell/parts.js";
import { plotCard } from "./plot.js";
import { digitsOf, number, spaced, valueOf } from "./words.js";

export const HEADLINES = 4;
const MOST_ROWS_SHOWN = 500;

/**
 * @param {{signal: AbortSignal}} page
 * @param {Projection} projection
 * @param {HTMLElement | false} maps
 */
export function resultParts(page, projection, maps) {
  const { summary, charts, tables, inputsUsed, notes } = projection;
  const first = summary.filter((figure, i) => i < HEADLINES || figure.warning != null);
  const shownAbove = first.flatMap(({ key }) => endsOf(key, summary));
  const rest = summary.filter((figure) => !first.includes(figure) && !shownAbove.includes(figure));
  return [
    h(
      "dl",
      { class: "headlines" },
      first.map((figure) => headline(figure, endsOf(figure.key, summary))),
    ),
    card(
      "What it rests on",
      list(inputsUsed),
      notes.length > 0 && [h("h3", {}, "Notes"), list(notes)],
    ),
    maps,
    h(
      "div",
      { class: "grid" },
      charts.map((plot) => plotCard(page, plot)),
    ),
    rest.length > 0 && card("More figures", h("dl", { class: "figures" }, rest.map(line))),
    card(
      "Tables",
      tables.map((one) => tableDetails(projection.scenario.id, one)),
      settings(projection),
    ),
    h("p", { class: "caption" }, `The model follows ${projection.citation.replace(/\.$/, "")}.`),
  ];
}

/** @param {SummaryFigure} figure */
export const warning = (figure) => figure.warning != null && badge("warning", figure.warning);

/**
 * A figure under a label that it shares with other scenarios. Its own may name other years.
 *
 * @param {SummaryFigure} figure
 * @param {string} label
 */
export function valueUnder(figure, label) {
  return h(
    "span",
    {},
    valueOf(figure),
    figure.label !== label && h("small", { class: "remark" }, figure.label),
  );
}

/**
 * The ends of a figure's 90% interval, if it has one.
 *
 * @param {string} key
 * @param {SummaryFigure[]} summary
 */
const endsOf = (key, summary) =>
  summary.filter((end) => [`${key}_lower_90`, `${key}_upper_90`].includes(end.key));

/**
 * @param {SummaryFigure} figure
 * @param {SummaryFigure[]} ends
 */
function headline(figure, ends) {
  return h(
    "div",
    { class: "card", "data-key": figure.key },
    h("dt", {}, figure.label),
    h(
      "dd",
      {},
      h("strong", {}, figure.value == null ? "none" : digitsOf(figure.key, figure.value)),
      " ",
      figure.value != null && figure.unit,
      " ",
      warning(figure),
      ends.length === 2 &&
        h(
          "small",
          { class: "remark muted" },
          `90% of runs: ${ends.map((end) => valueOf({ ...end, unit: "" })).join(" to ")}`,
        ),
    ),
  );
}

/** @param {SummaryFigure} figure */
function line(figure) {
  return h(
    "div",
    { "data-key": figure.key },
    h("dt", {}, figure.label),
    h("dd", {}, warning(figure), " ", valueOf(figure)),
  );
}

/**
 * @param {string} id
 * @param {DataTable} source
 */
function tableDetails(id, { name, title, columns }) {
  const cells = columns.map((column) => (column.texts.length > 0 ? column.texts : column.numbers));
  const data = {
    columns: columns.map((column) => ({
      label: spaced(column.name),
      key: column.name,
      format: column.texts.length > 0 ? undefined : (/** @type {number} */ value) => number(value),
    })),
    rows: Array.from({ length: cells[0]?.length ?? 0 }, (_, row) =>
      cells.map((column) => column[row]),
    ),
  };
  const details = h("details", { class: "instead", "data-table": name }, h("summary", {}, title));
  const open = () =>
    details.append(
      table({ ...data, rows: data.rows.slice(0, MOST_ROWS_SHOWN) }, title),
      h(
        "button",
        { type: "button", onclick: () => saveCsv(`${id}-${name}`, data) },
        `Save ${data.rows.length === 1 ? "it" : `all ${data.rows.length} rows`} as CSV`,
      ),
    );
  details.addEventListener("toggle", open, { once: true });
  return details;
}

/** @param {Projection} projection */
function settings(projection) {
  return h(
    "details",
    { class: "instead" },
    h("summary", {}, "Every setting used"),
    table(
      { columns: ["Setting", "Value"], rows: Object.entries(settingsOf(projection)).sort() },
      "Settings",
    ),
  );
}

/**
 * Everything that the scenario set or left to its preset, as text.
 *
 * @param {Projection} projection
 * @returns {Record<string, string>}
 */
export function settingsOf({ settings, scenario }) {
  const others = [
    ...Object.entries(scenario.stations).map(([role, id]) => [`${role} station`, id]),
    ...Object.entries(scenario.grids).map(([name, file]) => [`${name} grid`, file]),
    ["stock", scenario.stock],
    ["anomalies", scenario.anomalies],
    [
      "warming path",
      scenario.warming.map((point) => `${point.year}: ${point.warmingC}`).join(", "),
    ],
    ["seed", String(scenario.seed)],
  ];
  return { ...settings, ...Object.fromEntries(others.filter(([, value]) => value)) };
}
