import { send } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { whole } from "../shell/format.js";
import { badge, card, empty, failure, notice, table } from "../shell/parts.js";

const NOTES = [
  ["left-out", "Leave out"],
  ["new-method", "New method"],
];
const HOW =
  "Leave out a season that the models should not learn from. Tick New method on the first season that was counted another way. Each tick is saved at once.";

/**
 * Each season with what the models make of it, and the notes that change that.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {import("../fishery/records.js").Records} records
 */
export function openSeasons(page, records) {
  /** Ticks that the stream has yet to confirm, by the box's name. @type {Map<string, boolean>} */
  const pending = new Map();
  const outcome = h("div", { role: "status", class: "saved" });
  const seasons = h("div");

  seasons.addEventListener("change", async ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    const { name, checked } = target;
    const [note, year] = name.split("/");
    pending.set(name, checked);
    try {
      const record = { fishery: records.id, year: +year, note, retracted: !checked };
      await send("POST", "observations/season-notes", record);
      fill(outcome, notice("success", `Saved the change to ${year}.`));
    } catch (error) {
      pending.delete(name);
      fill(outcome, failure(error));
    }
    page.setQuery({});
  });

  page.live(["season-status", "season-inputs"], async () => {
    const [stages, inputs] = await Promise.all([records.stages(), records.inputs()]);
    const noted = inputs.flatMap(({ season, values }) =>
      values.filter(({ input }) => input === "season-note").map(({ name }) => `${name}/${season}`),
    );
    const columns = [
      ...["Season", { label: "Run", format: whole }, "Learned from"],
      ...NOTES.map(([, label]) => label),
    ];
    const rows = stages.toReversed().map((status) => row(status, noted));
    fill(
      seasons,
      rows.length > 0
        ? table({ columns, rows }, "Seasons", "learning")
        : empty("No seasons yet", h("a", { href: records.link("import") }, "Import past counts")),
    );
    for (const tick of seasons.querySelectorAll("input")) {
      if (pending.get(tick.name) === noted.includes(tick.name)) pending.delete(tick.name);
      tick.checked = pending.get(tick.name) ?? noted.includes(tick.name);
    }
  });
  return card("Seasons", h("p", { class: "caption" }, HOW), seasons, outcome);
}

/**
 * @param {SeasonStatus} status
 * @param {string[]} noted
 */
function row({ season, stage, reason, run, learnedFrom, whyNot }, noted) {
  const verdict =
    stage !== "ENDED"
      ? badge("neutral", stage === "UNDER_WAY" ? "Under way" : "To come")
      : learnedFrom
        ? badge("good", whyNot ? "In part" : "Yes")
        : badge("warning", "No");
  /** @type {(note: string, label: string) => HTMLElement} */
  const tick = (note, label) =>
    h("input", {
      type: "checkbox",
      name: `${note}/${season}`,
      "aria-label": `${label}, ${season}`,
    });
  const why = whyNot ?? (stage === "ENDED" ? "" : reason);
  const ending = "No more counts will come";
  const endable = stage === "UNDER_WAY" || noted.includes(`ended/${season}`);
  return [
    ...[String(season), run],
    h(
      "div",
      {},
      [verdict, " ", h("small", {}, why)],
      endable && h("label", {}, tick("ended", ending), " ", ending),
    ),
    ...NOTES.map(([note, label]) => tick(note, label)),
  ];
}
