import { h } from "../shell/dom.js";
import { capital, fullDay, plural } from "../shell/format.js";
import { list, table } from "../shell/parts.js";
import { describeChange } from "./review.js";

const MOST_PROBLEMS = 50;
/** The form offers as a control what the command line offers as a flag. */
const FLAG_ADVICE = /[:;] give --.*/;
const FLAG = / --([a-z][a-z-]*)(?:[ =](?!--)('[^']*'|\S*[^\s.,;)]))?/g;
const FLAGS = new RegExp(`(give)?((?:${FLAG.source})+)`, "g");

/** @param {string} option as its control is labelled */
export const optionLabel = (option) => capital(option.replaceAll("-", " "));

/** @param {string} note */
export function withoutFlags(note) {
  return note.replace(FLAGS, (_all, advice, /** @type {string} */ flags) => {
    const to = advice ? "to" : "set to";
    const controls = [...flags.matchAll(FLAG)]
      .map(([, option, value]) => optionLabel(option) + (value ? ` ${to} ${value}` : ""))
      .join(" and ");
    return advice ? `set ${controls} under “Read it differently”` : ` ${controls}`;
  });
}

/** @param {string[]} notes */
const noteList = (notes) => notes.length > 0 && list(notes.map(withoutFlags));

/**
 * How a file was read.
 *
 * @param {Preview} preview
 */
export function describe({ change, problems, problemCount, notes, files }) {
  const more = problemCount - Math.min(problems.length, MOST_PROBLEMS);
  return [
    change && describeChange(change),
    problems.length > 0 &&
      h(
        "div",
        { class: "problems" },
        h("h3", {}, "Problems"),
        list(problems.slice(0, MOST_PROBLEMS).map((one) => one.message.replace(FLAG_ADVICE, ""))),
        more > 0 && h("small", {}, `${plural(more, "more problem")} not shown.`),
      ),
    noteList(notes),
    ...files.map(report),
  ];
}

/** @param {FileReport} read */
function report({
  file,
  format,
  holds,
  columns,
  rows,
  events,
  firstDate,
  lastDate,
  places,
  notes,
  sample,
}) {
  const lines = [
    ["Holds", capital(holds)],
    ["Saved as", capital(format)],
    ["Read", `${plural(rows, "row")}, giving ${plural(events, "record")}`],
    ["Dates", firstDate && lastDate && `${fullDay(firstDate)} to ${fullDay(lastDate)}`],
    ["Places", places.join(", ")],
    [
      "Columns",
      Object.entries(columns)
        .map(([header, meaning]) => `“${header}” is ${meaning}`)
        .join("; "),
    ],
    ["Notes", noteList(notes)],
  ];
  const terms = lines
    .filter(([, value]) => value)
    .flatMap(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]);
  return h(
    "div",
    { class: "stack" },
    h("h3", {}, file),
    h("dl", { class: "terms" }, terms),
    sample.length > 0 && firstRecords(sample),
  );
}

/** @param {Record<string, unknown>[]} sample */
function firstRecords(sample) {
  const names = [...new Set(sample.flatMap(Object.keys))].filter(
    (name) =>
      name !== "reportedAt" &&
      name !== "fishery" &&
      sample.some((record) => record[name] != null && record[name] !== false),
  );
  /** @param {unknown} value */
  const cell = (value) =>
    typeof value === "string" || typeof value === "number"
      ? value
      : value == null
        ? null
        : JSON.stringify(value);
  return table(
    { columns: names, rows: sample.map((record) => names.map((name) => cell(record[name]))) },
    "The first records",
  );
}
