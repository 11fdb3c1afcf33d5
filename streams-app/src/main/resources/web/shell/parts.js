import { h } from "./dom.js";

/** @typedef {import("./dom.js").Children} Children */
/** @typedef {string | number | null | undefined} Value */

/**
 * @typedef {object} Column
 * @property {string} label
 * @property {string} [key] its header in CSV; by default, the label
 * @property {(value: number) => string} [format] how its numbers are shown
 */

/** @typedef {{columns: (Column | string)[], rows: Value[][]}} Data */

let fields = 0;

/**
 * @param {string} title
 * @param {...Children} children
 */
export function card(title, ...children) {
  return h("section", { class: "card" }, h("h2", {}, title), ...children);
}

/**
 * A table that scrolls sideways if it must. Each row's first cell is its header.
 *
 * @param {{columns: (Column | string)[], rows: (Value | Node)[][]}} data
 * @param {string} [label] what a screen reader calls it
 * @param {string} [look] its classes; with "stacks", a phone shows each row as a block
 */
export function table({ columns, rows }, label = "Table", look = "") {
  const specs = columns.map((column) => (typeof column === "string" ? { label: column } : column));
  const classes = specs.map(
    (spec, i) =>
      (spec.format || rows.some((row) => i > 0 && typeof row[i] === "number")) && "number",
  );
  /** @param {Value | Node} value @param {number} i */
  const cell = (value, i) =>
    h(
      i === 0 ? "th" : "td",
      {
        class: classes[i],
        scope: i === 0 && "row",
        "data-label": look && value != null && value !== "" ? specs[i].label : null,
      },
      typeof value === "number" ? (specs[i].format ?? String)(value) : (value ?? "–"),
    );
  const head = specs.map((spec, i) => h("th", { scope: "col", class: classes[i] }, spec.label));
  const body = rows.map((row) => h("tr", {}, row.map(cell)));
  return h(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": label },
    h("table", { class: look || null }, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body)),
  );
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  control.id ||= `field-${++fields}`;
  if (hint) control.setAttribute("aria-describedby", `${control.id}-hint`);
  return h(
    "div",
    { class: "field" },
    h("label", { for: control.id }, label),
    control,
    hint && h("small", { id: `${control.id}-hint` }, hint),
  );
}

/**
 * Gives a select its choices, leaving it alone if it has them, since it may be open.
 *
 * @param {HTMLSelectElement} select
 * @param {[value: string, label: string][]} choices
 * @param {string} chosen
 */
export function offer(select, choices, chosen) {
  const had = [...select.options].map((option) => [option.value, option.textContent]);
  if (JSON.stringify(had) !== JSON.stringify(choices)) {
    select.replaceChildren(...choices.map(([value, label]) => h("option", { value }, label)));
  }
  if (select.value !== chosen) select.value = chosen;
}

/**
 * @param {"info" | "success" | "warning" | "error"} kind
 * @param {string} headline
 * @param {...Children} advice
 */
export function notice(kind, headline, ...advice) {
  return h("div", { class: `notice ${kind}` }, h("strong", {}, headline), " ", ...advice);
}

/** @param {unknown} error what a request or a view threw */
export function failure(error) {
  /** @type {{message?: string, errors?: string[]}} */
  const { message = String(error), errors = [] } = error instanceof Error ? error : {};
  return notice("error", message, errors.some((line) => !message.includes(line)) && list(errors));
}

/** @param {Children[]} items */
export function list(items) {
  return h(
    "ul",
    {},
    items.map((item) => h("li", {}, item)),
  );
}

/**
 * What stands in for something that is not there yet.
 *
 * @param {string} headline
 * @param {...Children} advice
 */
export function empty(headline, ...advice) {
  return h("div", { class: "empty" }, h("strong", {}, headline), h("p", {}, ...advice));
}

/**
 * @param {"neutral" | "good" | "warning" | "bad"} tone
 * @param {string} text
 */
export function badge(tone, text) {
  return h("span", { class: `badge ${tone}` }, text);
}

/**
 * @param {string} label
 * @param {[href: string, label: string][]} links
 * @param {number} current
 */
export function tabs(label, links, current) {
  return h(
    "nav",
    { class: "tabs", "aria-label": label },
    links.map(([href, text], i) => h("a", { href, "aria-current": i === current && "page" }, text)),
  );
}
