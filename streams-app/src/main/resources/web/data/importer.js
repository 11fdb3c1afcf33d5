import { get, send, withQuery } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { capital, plural, whole } from "../shell/format.js";
import { failure, field, notice } from "../shell/parts.js";
import { describe } from "./preview.js";
import { ask } from "./question.js";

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
export const openImport = (_page, records) => importer(records.id);

/**
 * Takes a file, shows how it was read, asks about what is unclear, and sends it when told to.
 *
 * @param {string | null} fishery null to ask for one
 */
export function importer(fishery) {
  /** @type {File | undefined} */
  let file;
  /** @type {Record<string, string>} */
  let options = {};
  let turn = 0;
  let previewedId = "";

  /** @type {HTMLInputElement} */
  const id = h("input", {
    name: "fishery",
    value: fishery,
    autocapitalize: "none",
    // Leaving the field must not take away a question that is being answered.
    onchange: () => id.value !== previewedId && preview(),
  });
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
    options = {};
    picker.value = "";
    fill(result);
    preview();
  }

  /** @param {string} path */
  const upload = (path) =>
    withQuery(path, { ...options, file: file?.name, fishery: id.value.trim() });

  async function preview() {
    if (!file) return;
    const mine = ++turn;
    previewedId = id.value;
    // What can be imported is only ever what was last shown.
    result.querySelectorAll(".actions, .question").forEach((part) => part.remove());
    fill(status, notice("info", `Reading ${file.name}…`));
    try {
      await checkSize(file);
      /** @type {[Preview, ImportOption[]]} */
      const [read, all] = await Promise.all([
        send("POST", upload("imports/preview"), file),
        get("imports/options"),
      ]);
      if (mine !== turn) return;
      const asked = new Set([
        ...Object.keys(options).filter((option) => option !== "remember"),
        ...(read.problems.some((one) => !one.question) ? ["bad-rows"] : []),
      ]);
      const question = read.problems
        .map((one) => one.question)
        .find((one) => one?.choices.some((choice) => choice.option !== "fishery"));
      const offered = all.filter((one) => one.option !== "fishery");
      const sending = h(
        "button",
        { type: "button", class: "primary", onclick: () => deliver(read) },
        `Import ${plural(read.events, "record")}`,
      );
      fill(
        status,
        question
          ? notice("warning", `There is a question about ${file.name}.`)
          : verdict(read, file.name),
      );
      fill(
        result,
        question && ask(question, answer),
        h("div", { class: "options" }, offered.filter((one) => asked.has(one.option)).map(control)),
        read.canSend && h("div", { class: "actions" }, sending),
        describe(read),
        h(
          "details",
          {},
          h("summary", {}, "Read it differently"),
          h(
            "div",
            { class: "options" },
            offered.filter((one) => !asked.has(one.option)).map(control),
          ),
        ),
      );
    } catch (error) {
      if (mine === turn) fill(status, failure(error));
    }
  }

  /**
   * @param {FileChoice} choice
   * @param {string} typed
   */
  async function answer({ option, value, adds }, typed) {
    options[option] = (adds && options[option] ? `${options[option]};` : "") + value + typed;
    options.remember ??= "yes";
    await preview();
    /** @type {HTMLElement | null} */ (result.querySelector("legend, .primary"))?.focus();
  }

  /** @param {ImportOption} about */
  function control({ option, description, choices }) {
    const input = choices.length
      ? h(
          "select",
          { name: option },
          ["", ...choices].map((value) => h("option", { value }, CHOICE_NAMES[value] ?? value)),
        )
      : h("input", { name: option });
    input.value = options[option] ?? "";
    input.addEventListener("change", () => {
      options[option] = input.value;
      preview();
    });
    return field(capital(option.replaceAll("-", " ")), input, description);
  }

  /** @param {Preview} read */
  async function deliver(read) {
    result.hidden = true;
    fill(status, notice("info", "Importing…"));
    try {
      /** @type {{accepted: number}} */
      const { accepted } = await send("POST", upload("imports"), file);
      const link = h("a", { href: `#/fisheries/${read.fishery}` }, "See the forecast");
      fill(status, notice("success", `Imported ${plural(accepted, "record")}.`, link));
      fill(result);
      file = undefined;
    } catch (error) {
      fill(status, failure(error));
    }
    result.hidden = false;
  }

  const hint =
    "Lower-case letters, digits and dashes, such as copper-river. A fishery.yaml names its own.";
  return h(
    "section",
    { class: "card importer" },
    h("h2", {}, fishery ? "Import a file" : "Add a fishery from a file"),
    !fishery && field("Fishery id", id, hint),
    zone,
    status,
    result,
  );
}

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

/**
 * @param {Preview} read
 * @param {string} name
 */
function verdict({ canSend, problemCount, fishery }, name) {
  const problems = plural(problemCount, "problem");
  if (!canSend)
    return notice(
      "error",
      `${name} has ${problems}.`,
      "Correct the file, or say here how to read it.",
    );
  if (problemCount)
    return notice("warning", `${name} can be imported without the rows that have ${problems}.`);
  return notice(
    "info",
    `${name} is ready to import into ${fishery}.`,
    "Check below that it was read as you meant.",
  );
}
