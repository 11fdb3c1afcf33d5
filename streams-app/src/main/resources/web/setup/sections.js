import { span } from "../fishery/dates.js";
import { samePlace } from "../fishery/series.js";
import { inputTitle, spoken } from "../fishery/words.js";
import { h } from "../shell/dom.js";
import { day } from "../shell/format.js";
import { card, field, notice, table } from "../shell/parts.js";
import { lines } from "./values.js";
import { browserZone, isUtc, zoneOptions } from "./zones.js";

/** @typedef {import("./values.js").Values} Values */

/**
 * @typedef {object} Form
 * @property {Values} values which the controls change in place
 * @property {FisheryDefinition} definition as it is held
 * @property {() => void} redraw after a change in the rows
 * @property {string[]} counted the rivers that have reports, whose names are theirs
 * @property {string[]} groups
 * @property {string[]} covariates
 * @property {RunModel[]} models
 */

/** What each of Runcast's own models forecasts from. @type {Record<string, string>} */
const MODELS = {
  "size-ensemble": "The best regressions on length at age",
  "size-to-date": "Lengths on this day of earlier seasons",
  preseason: "The agency's forecast",
  "recent-runs": "Earlier runs",
  "brood-cycle": "The run two to five years before",
  outlook: "Siblings, spawners and covariates",
  "test-fishery": "The index to date, and its pace",
  "counts-and-jacks": "The count to date, and last year's jacks",
};

/** Each kind of alert, with the unit of its threshold. */
const RULES = [
  ["GOAL_AT_RISK", "% chance of missing it"],
  ["GOAL_EXCEEDED", "% over the upper goal"],
  ["FORECAST_MOVED", "%"],
  ["OUTSIDE_PRESEASON_RANGE", "% either way"],
  ["RUN_EARLY", "days"],
  ["RUN_LATE", "days"],
  ["SMALL_FISH", "standard deviations"],
  ["TEMPERATURE_HIGH", "°C"],
  ["TEMPERATURE_ANOMALOUS", "standard deviations"],
  ["SOURCE_QUIET", "days"],
  ["SUSPECT_VALUE", "times the record"],
];

/**
 * Ties a control to a field of an object.
 *
 * @template {string} K
 * @template {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} C
 * @param {Record<NoInfer<K>, string>} owner
 * @param {K} key
 * @param {C} control
 */
function bound(owner, key, control) {
  control.name ||= key;
  control.value = owner[key];
  for (const event of ["input", "change"]) {
    control.addEventListener(event, () => (owner[key] = control.value));
  }
  return control;
}

/** @param {Record<string, string | boolean>} [attributes] */
const box = (attributes) => h("input", { autocomplete: "off", ...attributes });

/** @param {string[][]} choices each a value and its label */
const select = (choices) =>
  h(
    "select",
    {},
    choices.map(([value, label]) => h("option", { value }, label)),
  );

/**
 * @param {string} id
 * @param {string[]} values
 */
const suggestions = (id, values) =>
  h(
    "datalist",
    { id },
    values.map((value) => h("option", { value })),
  );

/** @param {Form} form */
export function about({ values, groups }) {
  const days = [
    ["", "Work it out"],
    ...span("2000-01-01", "2000-12-31").map((date) => [date.slice(5), day(date)]),
  ];
  const here = browserZone();
  const zone = h("select", {}, zoneOptions(values.timeZone));
  return card(
    "The fishery",
    isUtc(values.timeZone) &&
      notice(
        "warning",
        "Its days are those of UTC.",
        "Choose the time zone where the fish are counted.",
        here && ` This browser's is ${here}.`,
      ),
    h(
      "div",
      { class: "options" },
      field("Name", bound(values, "name", box())),
      field("Species", bound(values, "species", box()), "Species at one river share a form."),
      field("Group", bound(values, "group", box({ list: "groups" })), "Its heading in the list."),
      field("Time zone", bound(values, "timeZone", zone)),
      field("Season opens", bound(values, "opens", select(days))),
      field(
        "Season closes",
        bound(values, "closes", select(days)),
        "Only the counts of these days make up the run.",
      ),
    ),
    suggestions("groups", groups),
  );
}

/** @param {Form} form */
export function places({ values, counted, redraw }) {
  const rows = values.rivers.map((river, i) => {
    const of = river.name || `river ${i + 1}`;
    /** @type {(key: "lower" | "upper") => HTMLElement} */
    const goal = (key) =>
      bound(
        river,
        key,
        box({ name: `${key}/${i}`, inputmode: "decimal", "aria-label": `${of}, ${key} goal` }),
      );
    const district = { name: `district/${i}`, list: "districts", "aria-label": `${of}, district` };
    const fixed =
      counted.some((name) => samePlace(name, river.name)) &&
      values.rivers.findIndex(({ name }) => samePlace(name, river.name)) === i;
    return [
      fixed
        ? river.name
        : bound(river, "name", box({ name: `river/${i}`, "aria-label": `River ${i + 1}` })),
      bound(river, "district", box(district)),
      goal("lower"),
      goal("upper"),
    ];
  });
  const add = () => {
    values.rivers.push({ name: "", district: "", lower: "", upper: "" });
    redraw();
  };
  const columns = ["River", "District", "Lower goal", "Upper goal"];
  return card(
    "Places and goals",
    h(
      "p",
      { class: "caption" },
      "Goals are in fish. To remove a river that has no counts, clear its row.",
    ),
    rows.length > 0 && table({ columns, rows }, "Rivers", "stacks editable"),
    h("div", {}, h("button", { type: "button", name: "add-river", onclick: add }, "Add a river")),
    h(
      "div",
      { class: "options" },
      field(
        "Districts",
        bound(values, "districts", h("textarea", { rows: 3 })),
        "Where catch is reported, one on each line.",
      ),
      field(
        "Accepted risk, %",
        bound(values, "goalRisk", box({ inputmode: "decimal" })),
        "The chance of missing a goal that the harvest available allows.",
      ),
    ),
    suggestions("districts", lines(values.districts)),
  );
}

/** @param {Form} form */
export function stations({ values, definition }) {
  const kinds = [
    ["UNSTATED", "Not stated"],
    ["MID_EYE_TO_FORK", "Mid-eye to fork"],
    ["SNOUT_TO_FORK", "Snout to fork"],
    ["OTHER", "Another way"],
  ];
  return card(
    "Stations and lengths",
    h(
      "div",
      { class: "options" },
      field(
        "Sea station",
        bound(values, "seaStation", box({ placeholder: `${definition.id}-sea` })),
        "Whose sea temperature the models use.",
      ),
      field(
        "Other stations",
        bound(values, "otherStations", h("textarea", { rows: 3 })),
        "Temperature and discharge, one on each line.",
      ),
      field("Fish are measured", bound(values, "lengthKind", select(kinds))),
    ),
  );
}

/** @param {Form} form */
export function modelsAndInputs({ values, models, covariates, redraw }) {
  /** @type {(title: string, key: "modelsOff" | "inputsOff", offered: string[], label: (name: string) => import("../shell/dom.js").Children) => HTMLElement} */
  const switches = (title, key, offered, label) =>
    h(
      "fieldset",
      { class: "switches" },
      h("legend", {}, title),
      [...new Set([...offered, ...values[key]])].map((name) => {
        const tick = box({ type: "checkbox", name: `${key}/${name}` });
        tick.disabled = values[key].some(
          (one) => one !== name && one.endsWith("*") && name.startsWith(one.slice(0, -1)),
        );
        tick.checked = !tick.disabled && !values[key].includes(name);
        tick.addEventListener("input", () => {
          values[key] = values[key].filter((one) => one !== name).concat(tick.checked ? [] : name);
          if (name.endsWith("*")) redraw();
        });
        return h("label", {}, tick, " ", label(name));
      }),
    );
  const pooled = models.filter((one) => one.pooled).map(({ model }) => model);
  const inputs = [
    ...models.flatMap((one) => one.inputs).filter((kind) => kind !== "covariate"),
    ...covariates.map((name) => `covariate:${name}`),
  ];
  return card(
    "Models and inputs",
    h(
      "p",
      { class: "caption" },
      "Those that have no data drop out by themselves. The counts are always used.",
    ),
    switches("Models in the forecast", "modelsOff", pooled, (name) => [
      name,
      MODELS[name] && h("small", {}, MODELS[name]),
    ]),
    switches("Inputs that the models may use", "inputsOff", inputs, inputTitle),
  );
}

/** @param {Form} form */
export function alertRules({ values }) {
  const stations = [values.seaStation, ...lines(values.otherStations)].filter(Boolean);
  const listed = RULES.flatMap(([kind, unit]) => {
    const own = values.rules.filter((rule) => rule.kind === kind).map((rule) => rule.station);
    const more = kind === "TEMPERATURE_HIGH" && stations.length > 1 ? stations : [];
    return [...new Set(["", ...own, ...more])].map((station) => ({ kind, unit, station }));
  });
  const rows = listed.map(({ kind, unit, station }) => {
    const label = spoken(kind) + (station && ` at ${station}`);
    const rule = values.rules.find((one) => one.kind === kind && one.station === station) ?? {
      ...{ kind, station },
      ...{ enabled: true, threshold: "" },
    };
    const tick = box({ type: "checkbox", name: `on/${kind}/${station}`, checked: rule.enabled });
    const threshold = box({
      name: `rule/${kind}/${station}`,
      value: rule.threshold,
      placeholder: kind === "TEMPERATURE_HIGH" ? "None" : "Default",
      "aria-label": `${label}, threshold in ${unit}`,
    });
    const oninput = () => {
      Object.assign(rule, { enabled: tick.checked, threshold: threshold.value });
      values.rules = values.rules.filter((one) => one !== rule);
      if (!rule.enabled || rule.threshold.trim()) values.rules.push(rule);
    };
    return h(
      "div",
      { class: "rule", oninput },
      h("label", {}, tick, " ", label),
      threshold,
      h("small", {}, unit),
    );
  });
  return card(
    "Alerts",
    h(
      "p",
      { class: "caption" },
      "Untick a kind to turn it off. A number replaces its default threshold.",
    ),
    h("div", { class: "rules" }, rows),
  );
}
