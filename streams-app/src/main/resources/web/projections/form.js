import { ApiError, get, send } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { capital } from "../shell/format.js";
import { card, failure, field } from "../shell/parts.js";
import { menu, parameterPart, sourceParts, textBox } from "./fields.js";
import { backLink, linkTo } from "./jobs.js";
import { nameOf } from "./words.js";

/**
 * The form that makes a scenario, changes one or starts from a copy of one.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {"new" | "edit" | "copy"} purpose
 * @param {string | undefined} id
 */
export async function showForm(page, purpose, id = "") {
  /** @type {[ProjectionModel[], ProjectionJob | undefined]} */
  const [models, job] = await Promise.all([
    get("projection-models"),
    purpose === "new" ? undefined : get(`scenarios/${encodeURIComponent(id)}`),
  ]);
  const title = job && purpose === "edit" ? `Change ${nameOf(job.scenario)}` : "New scenario";
  const suggested = job && nameOf(job.scenario) + (purpose === "copy" ? " (copy)" : "");
  const name = textBox("name", suggested);
  name.required = true;
  const modelMenu = menu(
    "model",
    models.map((one) => [one.name, one.title]),
    job?.scenario.model ?? "",
  );
  modelMenu.disabled = job != null;
  const body = h("div", { class: "stack" });
  const trouble = h("div", { role: "alert" });
  const button = h("button", { type: "submit", class: "primary" }, "Project");
  // A copy keeps the records of the scenario that it came from.
  const stock = purpose === "copy" ? (job?.scenario.stock ?? id) : (job?.scenario.stock ?? null);
  const build = () =>
    settings(
      body,
      models[modelMenu.selectedIndex],
      job ? { ...job.scenario, stock } : blank(modelMenu.value),
    );
  let read = build();
  modelMenu.addEventListener("change", () => (read = build()));

  /** @param {Event} event */
  async function submit(event) {
    event.preventDefault();
    button.disabled = true;
    try {
      const own = purpose === "edit" ? id : await freeId(name.value);
      const query = purpose === "copy" ? `?copyOf=${encodeURIComponent(id)}` : "";
      await send("PUT", `scenarios/${encodeURIComponent(own)}${query}`, {
        ...read(),
        id: own,
        name: name.value.trim(),
      });
      location.hash = `${linkTo("scenario", own)}?sent=1`;
    } catch (error) {
      fill(trouble, failure(error));
      markInvalid(body, error);
    }
    button.disabled = false;
  }

  page.setTitle(title);
  fill(
    page.main,
    backLink(),
    h("h1", {}, title),
    h(
      "form",
      { class: "stack scenario", onsubmit: submit },
      h(
        "div",
        { class: "card" },
        h("div", { class: "grid" }, field("Name", name), field("Model", modelMenu)),
      ),
      body,
      trouble,
      h("div", { class: "actions" }, button),
    ),
  );
}

/**
 * Fills the form's body for a model.
 *
 * @param {HTMLElement} body
 * @param {ProjectionModel} model
 * @param {Scenario} from
 * @returns {() => Scenario} reads the form
 */
function settings(body, model, from) {
  const { presetKey, presets } = model;
  const preset = menu(
    presetKey,
    presets.map((one) => [one.name, one.name]),
    from.parameters[presetKey] ?? from.parameters.preset ?? "",
  );
  const about = h("p", { class: "caption" });
  const [main, advanced] = [h("div", { class: "fields" }), h("div", { class: "fields" })];
  /** @type {import("./fields.js").Part[]} */
  let parameters = [];

  /** @param {Scenario["parameters"]} own the values to keep over the preset's */
  function lay(own) {
    const { values, doc } = presets[preset.selectedIndex];
    parameters = model.parameters.map((one) => parameterPart(one, values[one.name], own[one.name]));
    const elements = (/** @type {boolean} */ wanted) =>
      parameters
        .filter((_, i) => model.parameters[i].advanced === wanted)
        .map((part) => part.element);
    about.textContent = doc;
    main.replaceChildren(...elements(false));
    advanced.replaceChildren(...elements(true));
  }

  /** @param {import("./fields.js").Part[]} parts */
  function read(parts) {
    const scenario = {
      ...blank(model.name),
      grids: from.grids,
      parameters: { [presetKey]: preset.value },
    };
    parts.forEach((part) => part.write(scenario));
    return scenario;
  }

  lay(from.parameters);
  preset.addEventListener("change", () => lay(read(parameters).parameters));
  const sources = sourceParts(model, from);
  body.replaceChildren(
    card(
      "Parameters",
      h("div", { class: "fields" }, field(capital(presetKey), preset)),
      about,
      main,
      h("details", {}, h("summary", {}, "More parameters"), advanced),
    ),
    card(
      "Observations, warming and alerts",
      h(
        "div",
        { class: "fields" },
        sources.map((part) => part.element),
      ),
    ),
  );
  return () => read([...parameters, ...sources]);
}

/**
 * @param {string} model
 * @returns {Scenario}
 */
function blank(model) {
  return {
    id: "",
    name: null,
    model,
    parameters: {},
    stations: {},
    stock: null,
    anomalies: null,
    grids: {},
    warming: [],
    thresholds: [],
    seed: 1,
  };
}

/**
 * An id made from a name, which no scenario has yet.
 *
 * @param {string} name
 */
async function freeId(name) {
  /** @type {Pick<ProjectionJob, "scenario">[]} */
  const jobs = await get("scenarios?fields=scenario");
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const stem = (words?.join("-") ?? "scenario").slice(0, 56);
  let id = stem;
  for (let n = 2; jobs.some((job) => job.scenario.id === id); n++) id = `${stem}-${n}`;
  return id;
}

/**
 * Marks the controls that an error's lines start with, and opens the section that hides one.
 *
 * @param {HTMLElement} body
 * @param {unknown} error
 */
function markInvalid(body, error) {
  const lines =
    error instanceof ApiError ? error.errors : [error instanceof Error ? error.message : ""];
  for (const control of body.querySelectorAll("input, select")) {
    const invalid = lines.some((line) => line.startsWith(`${control.getAttribute("name")} `));
    control.setAttribute("aria-invalid", String(invalid));
    if (invalid) control.closest("details")?.setAttribute("open", "");
  }
}
