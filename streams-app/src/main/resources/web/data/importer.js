import { newFishery } from "../setup/new-fishery.js";
import { get, send, withQuery } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { listed, plural, whole } from "../shell/format.js";
import { failure, field, notice } from "../shell/parts.js";
import { atTheRiver } from "./destinations.js";
import { describe, optionLabel } from "./preview.js";
import { ask } from "./question.js";
import { imported, isBlank, isDoubted, questionOf, verdict } from "./verdicts.js";

/** @typedef {import("./destinations.js").Destination} Destination */
/** @typedef {import("./destinations.js").Target} Target */

/** The options that say which fishery it is. */
const NAMING = ["fishery", "name", "time-zone"];
/** Answers that pick one species' numbers, and so must not be used for another's. */
const PICKING = ["column", "where", "sheet", "table"];

/** @type {Record<string, string>} */
const CHOICE_NAMES = {
  "": "Work it out",
  mdy: "Month, day, year",
  dmy: "Day, month, year",
  ymd: "Year, month, day",
};

/**
 * @param {import("../shell/page.js").Page} _page
 * @param {import("../fishery/records.js").Records} records
 */
export const openImport = (_page, records) => importer(records);

/**
 * Takes a file, shows how it was read, asks about what is unclear, and sends it when told to.
 *
 * @param {import("../fishery/records.js").Records | null} records null to start a fishery
 */
export function importer(records) {
  /** @type {File | undefined} */
  let file;
  /** @type {Record<string, string>} */
  let options = {};
  /** The picking options, by target. @type {Record<string, Record<string, string>>} */
  let picks = {};
  /** The species that are each to start a fishery. @type {string[] | undefined} */
  let each;
  /** The targets that the user has left out. @type {Set<string>} */
  const declined = new Set();
  let turn = 0;

  const naming = newFishery(preview);
  /** @type {HTMLInputElement} */
  const picker = h("input", {
    type: "file",
    class: "unseen",
    onchange: () => take(picker.files?.[0]),
  });
  const zone = h(
    "label",
    { class: "drop" },
    picker,
    h("strong", {}, "Drop a file here, or choose one"),
    h(
      "small",
      {},
      "CSV, Excel or JSON, or a fishery.yaml. Nothing is saved until you have seen how it was read.",
    ),
  );
  const status = h("div", { role: "status" });
  const result = h("div", { class: "stack" });
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    take(event.dataTransfer?.files[0]);
  });

  /** @param {File | undefined} chosen */
  function take(chosen) {
    if (!chosen) return;
    file = chosen;
    [options, picks, each] = [{}, {}, undefined];
    declined.clear();
    picker.value = "";
    if (!isYaml(file)) naming.suggest(file);
    fill(result);
    preview();
  }

  /** @type {(target: Target, option: string) => Record<string, string>} */
  const keeper = ({ key }, option) => (PICKING.includes(option) ? (picks[key] ??= {}) : options);

  /** @type {(path: string, target: Target, more?: Record<string, string>) => string} */
  const upload = (path, { key, given }, more) =>
    withQuery(path, { ...given, ...options, ...picks[key], ...more, file: file?.name });

  /** @param {File} chosen */
  async function destinations(chosen) {
    /** @type {import("./destinations.js").Reader} */
    const read = async (target) => ({
      ...target,
      read: await send("POST", upload("imports/preview", target), chosen),
    });
    if (records) return atTheRiver(records, read, Boolean(options.species));
    if (isYaml(chosen)) return [await read({ key: "", label: "", given: {} })];
    const all = [];
    for (const target of await naming.targets(each)) all.push(await read(target));
    return all;
  }

  async function preview() {
    if (!file) return;
    const mine = ++turn;
    // What can be imported is only ever what was last shown.
    result.querySelectorAll(".actions, .question, .pick").forEach((part) => part.remove());
    fill(status, notice("info", `Reading ${file.name}…`));
    try {
      await checkSize(file);
      /** @type {[Destination[], ImportOption[]]} */
      const [found, all] = await Promise.all([destinations(file), get("imports/options")]);
      if (mine === turn) show(found, all, file.name);
    } catch (error) {
      if (mine === turn) fill(status, failure(error));
    }
  }

  /**
   * @param {Destination[]} found
   * @param {ImportOption[]} all
   * @param {string} name the file's
   */
  function show(found, all, name) {
    const several = found.length > 1;
    const filled = found.every(isBlank) ? found : found.filter((one) => !isBlank(one));
    const chosen = filled.filter(({ key }) => !several || !declined.has(key));
    const blank = found.filter((one) => !filled.includes(one)).map(({ label }) => label);
    const asking = chosen.find(questionOf);
    const question = asking && questionOf(asking);
    const [first] = found;
    const asked = new Set([
      ...Object.keys({ ...options, ...picks[first.key] }).filter((one) => one !== "remember"),
      ...(chosen.some(({ read }) => read.problems.some((one) => !one.question))
        ? ["bad-rows"]
        : []),
    ]);
    const hidden = several ? [...NAMING, ...PICKING, "species"] : NAMING;
    /** @param {boolean} wanted */
    const controls = (wanted) =>
      h(
        "div",
        { class: "options" },
        all
          .filter(({ option }) => !hidden.includes(option) && asked.has(option) === wanted)
          .map((about) => control(about, first)),
      );
    const events = chosen.reduce((sum, { read }) => sum + read.events, 0);
    const label = `Import ${plural(events, "record")}${chosen.some(isDoubted) ? " all the same" : ""}`;
    const sendable = chosen.length > 0 && chosen.every(({ read }) => read.canSend);
    const sending = { type: "button", class: "primary", onclick: () => deliver(chosen) };
    const about = several && asking ? `${name}, for ${asking.label}` : name;
    const splittable = !records && !each && !options.species && first.read.species.length > 1;
    const split = () => {
      each = first.read.species;
      preview();
    };
    fill(
      status,
      question ? notice("warning", `There is a question about ${about}.`) : verdict(chosen, name),
    );
    result.replaceChildren();
    fill(
      result,
      asking && question && ask(question, (choice, typed) => answer(asking, choice, typed)),
      splittable &&
        h(
          "div",
          { class: "actions" },
          h(
            "button",
            { type: "button", name: "each", onclick: split },
            "A fishery for each species",
          ),
        ),
      controls(true),
      sendable && h("div", { class: "actions" }, h("button", sending, label)),
      blank.length > 0 && h("p", {}, `It has no values for ${listed(blank)}.`),
      several ? filled.map((one) => part(one, () => show(found, all, name))) : describe(first.read),
      h("details", {}, h("summary", {}, "Read it differently"), controls(false)),
    );
  }

  /**
   * One fishery's share of a file.
   *
   * @param {Destination} destination
   * @param {() => void} redraw
   */
  function part({ key, label, read }, redraw) {
    const name = `into/${key}`;
    const onchange = () => {
      if (!declined.delete(key)) declined.add(key);
      redraw();
      [...result.querySelectorAll("input")].find((one) => one.name === name)?.focus();
    };
    const tick = h("input", { type: "checkbox", name, checked: !declined.has(key), onchange });
    return h(
      "div",
      { class: "stack destination" },
      h("label", { class: "pick" }, tick, ` ${label}: ${plural(read.events, "record")}`),
      !declined.has(key) && describe(read),
    );
  }

  /**
   * @param {Target} target
   * @param {FileChoice} choice
   * @param {string} typed
   */
  async function answer(target, { option, value, adds }, typed) {
    const kept = keeper(target, option);
    kept[option] = (adds && kept[option] ? `${kept[option]};` : "") + value + typed;
    options.remember ??= "yes";
    await preview();
    /** @type {HTMLElement | null} */ (result.querySelector("legend, .primary"))?.focus();
  }

  /**
   * @param {ImportOption} about
   * @param {Target} target
   */
  function control({ option, description, choices }, target) {
    const kept = keeper(target, option);
    const input = choices.length
      ? h(
          "select",
          { name: option },
          ["", ...choices].map((value) => h("option", { value }, CHOICE_NAMES[value] ?? value)),
        )
      : h("input", { name: option });
    input.value = kept[option] ?? "";
    input.addEventListener("change", () => {
      if (input.value) kept[option] = input.value;
      else delete kept[option];
      preview();
    });
    return field(optionLabel(option), input, description);
  }

  /** @param {Destination[]} chosen */
  async function deliver(chosen) {
    result.hidden = true;
    fill(status, notice("info", "Importing…"));
    const done = [];
    try {
      for (const one of chosen) {
        const path = upload("imports", one, isDoubted(one) ? { doubts: "confirm" } : {});
        /** @type {{accepted: number}} */
        const { accepted } = await send("POST", path, file);
        done.push(imported(one, accepted, !records));
      }
      fill(status, done);
      fill(result);
      file = undefined;
      naming.clear();
    } catch (error) {
      fill(status, done, failure(error));
    }
    result.hidden = false;
  }

  async function startEmpty() {
    [file, turn] = [undefined, turn + 1];
    try {
      const { label, given } = await naming.define();
      const next = h(
        "a",
        { href: `#/fisheries/${given.fishery}/setup` },
        "Add its places and goals",
      );
      fill(status, notice("success", `Made ${label}.`, next, "."));
      naming.clear();
    } catch (error) {
      fill(status, failure(error));
    }
  }

  return h(
    "section",
    { class: "card importer" },
    h("h2", {}, records ? "Import a file" : "Add a fishery"),
    !records && naming.element,
    zone,
    status,
    result,
    !records &&
      h(
        "div",
        { class: "fileless" },
        h("button", { type: "button", onclick: startEmpty }, "Start without a file"),
      ),
  );
}

/** @param {File} file */
const isYaml = (file) => /\.ya?ml$/i.test(file.name);

/** @param {File} file */
async function checkSize(file) {
  /** @type {Service} */
  const { fileLimitBytes } = await get("service");
  if (file.size > fileLimitBytes) {
    throw new Error(
      `${file.name} is over ${whole(fileLimitBytes / 2 ** 20)} MiB. Use runcast import for it.`,
    );
  }
}
