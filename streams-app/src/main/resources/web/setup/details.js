import { sendReviewed } from "../data/review.js";
import { seriesOf } from "../fishery/series.js";
import { send } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { discard, draft, keep } from "../shell/drafts.js";
import { failure, notice } from "../shell/parts.js";
import { about, alertRules, modelsAndInputs, places, stations } from "./sections.js";
import { definitionOf, settingsOf, Slip, valuesOf } from "./values.js";

/** @typedef {import("./values.js").Values} Values */

const SECTIONS = [about, places, stations, modelsAndInputs, alertRules];

/** @type {(one: unknown, other: unknown) => boolean} */
const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/**
 * The form for a fishery's definition and settings. Only the fields that were changed are kept as
 * a draft, so a colleague's change to another field is neither hidden nor undone.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {import("../fishery/records.js").Records} records
 */
export function openDetails(page, records) {
  const key = `setup/${records.id}`;
  /** As last read. @type {Awaited<ReturnType<typeof load>> | undefined} */
  let read;
  /** The same, with what has been saved since. @type {Awaited<ReturnType<typeof load>>} */
  let held;
  /** @type {Values} */
  let values;

  const sections = h("div", { class: "stack" });
  const outcome = h("div", { role: "status" });
  const saving = h("button", { class: "primary" }, "Save changes");
  const discarding = h("button", { type: "button", onclick: startOver }, "Discard");
  const form = h(
    "form",
    { class: "stack setup", oninput: remember, onchange: remember },
    sections,
    h("div", { class: "save-bar" }, saving, discarding, outcome),
  );
  const unchanged = () => valuesOf(held.definition, held.settings, held.recent);
  /** @param {string} name */
  const control = (name) => /** @type {HTMLElement | null} */ (form.elements.namedItem(name));

  function remember() {
    const before = new Map(Object.entries(unchanged()));
    for (const [field, value] of Object.entries(values)) {
      keep(key, field, same(value, before.get(field)) ? undefined : value);
    }
    discarding.hidden = same(draft(key), {});
  }

  function startOver() {
    discard(key);
    fill(outcome);
    draw();
  }

  function draw() {
    const focused = document.activeElement?.getAttribute("name");
    values = { ...structuredClone(unchanged()), ...draft(key) };

    const redraw = () => {
      remember();
      draw();
    };
    const parts = { ...held, values, redraw };
    sections.replaceChildren(...SECTIONS.map((section) => section(parts)));
    if (focused) control(focused)?.focus({ preventScroll: true });
    remember();
  }

  async function save() {
    form.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
    /** @type {Partial<Values>} */
    const changed = draft(key);
    if (same(changed, {})) return notice("info", "Nothing has changed.");
    const definition = definitionOf(held.definition, values, changed, held.counted);
    const settings = settingsOf(changed);
    const sent = Object.entries(settings).map(([name, values]) => ({
      ...{ fishery: records.id, name, values },
    }));
    // The form shows what is held, so what it erases was cleared on purpose.
    if (definition) await sendReviewed("PUT", `fisheries/${records.id}`, definition, "overwrite");
    held = { ...held, definition: definition ?? held.definition };
    if (sent.length > 0) await send("POST", "observations/settings", sent);
    held = { ...held, settings: { ...held.settings, ...settings } };
    for (const [field, value] of Object.entries(changed)) {
      if (same(value, draft(key)[field])) keep(key, field, undefined);
    }
    draw();
    const forecast = h("a", { href: records.link() }, "See the forecast");
    const undo = h("a", { href: records.link("changes") }, "undo it");
    return notice("success", "Saved.", forecast, " or ", undo, ".");
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (saving.ariaDisabled === "true") return;
    saving.ariaDisabled = "true";
    fill(outcome, h("span", { class: "muted" }, "Saving…"));
    try {
      fill(outcome, await save());
    } catch (error) {
      fill(outcome, failure(error));
      const wrong = error instanceof Slip ? control(error.control) : null;
      wrong?.setAttribute("aria-invalid", "true");
      wrong?.focus();
    }
    saving.ariaDisabled = null;
  });

  page.live(["fisheries", "fishery-settings", "season-status", "seasons"], async () => {
    const now = await load(page, records);
    const shown = () => [unchanged(), held.covariates];
    const before = read && shown();
    held = {
      ...now,
      definition: same(now.definition, read?.definition) ? held.definition : now.definition,
      settings: same(now.settings, read?.settings) ? held.settings : now.settings,
    };
    read = now;
    if (!same(before, shown())) draw();
  });
  return form;
}

/**
 * @param {import("../shell/page.js").Page} page
 * @param {import("../fishery/records.js").Records} records
 */
async function load(page, records) {
  const [definition, settings, stages, inputs, models] = await Promise.all([
    records.definition(),
    records.settings(),
    records.stages(),
    records.inputs(),
    records.models(),
  ]);
  /** @type {Pick<Glance, "group">[]} */
  const region = await page.cached("region", []);
  const last = stages.at(-1)?.season;
  const covariates = inputs.flatMap((one) => one.values).filter((one) => one.input === "covariate");
  const recent = last ? await records.seasons(last - 3, last) : [];
  return {
    ...{ definition, settings, models, recent },
    counted: recent.flatMap((one) => seriesOf(one, "ESCAPEMENT")).map(({ place }) => place),
    groups: [...new Set(region.flatMap(({ group }) => group ?? []))].sort(),
    covariates: [...new Set(covariates.map(({ name }) => name))].sort(),
  };
}
