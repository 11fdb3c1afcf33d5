import { asDate, closingDay, seasonOf, today } from "../fishery/dates.js";

import { fill, h } from "../shell/dom.js";
import { fish, fullDay, plural } from "../shell/format.js";
import { failure, field, notice } from "../shell/parts.js";
import { EntryGroup } from "./entry-group.js";
import { sendReviewed } from "./review.js";
import { groupsFor } from "./slots.js";

/** @typedef {import("../fishery/records.js").Records} Records */

const HOW = "Type over a number to correct it, or clear it to remove it. A blank is not a zero.";

/**
 * The form for entering or correcting one day's numbers.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {Records} records
 */
export function openEntry(page, records) {
  /** @type {EntryGroup[]} */
  let groups = [];
  let shownDate = "";
  const unsaved = () => groups.some((group) => group.boxes.some((box) => box.changed));

  const day = h("input", { type: "date", required: true, name: "date", min: "1800-01-01" });
  const standing = h("p", { class: "caption" });
  const columns = h("div", { class: "entry-groups" });
  const outcome = h("div", { role: "status" });
  const saving = h("button", { class: "primary" }, "Save changes");
  const form = h(
    "form",
    { class: "stack" },
    h(
      "div",
      { class: "card" },
      h("div", { class: "entry-day" }, field("Day", day), h("div", {}, h("p", {}, HOW), standing)),
    ),
    columns,
    h("div", { class: "save-bar" }, saving, outcome),
  );

  day.addEventListener("change", () => {
    if (!asDate(day.value)) return;
    if (unsaved() && !confirm(`Discard what you typed for ${fullDay(shownDate)}?`))
      day.value = shownDate;
    else page.setQuery({ date: day.value });
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (saving.ariaDisabled === "true") return;
    saving.ariaDisabled = "true";
    fill(outcome, h("span", { class: "muted" }, "Saving…"));
    fill(outcome, await save(groups, shownDate));
    saving.ariaDisabled = null;
  });
  addEventListener("beforeunload", (event) => unsaved() && event.preventDefault(), {
    signal: page.signal,
  });

  page.live(["fisheries", "seasons", "station-months", "latest-forecasts"], async () => {
    const definition = await records.definition();
    const latest = (await records.issued()).at(-1);
    const date = asDate(page.query.get("date")) ?? (shownDate || likelyDay(definition, latest));
    const offered = await groupsFor(records, date);
    if (date !== shownDate) {
      shownDate = date;
      if (!day.value) day.value = date;
      day.max = today(definition);
      groups = offered.map((group) => new EntryGroup(group));
      columns.replaceChildren(...groups.map((group) => group.element));
      fill(outcome);
    }
    groups.forEach((group, i) => group.update(offered[i]));
    const link = latest?.combined && h("a", { href: records.link() }, fish(latest.combined.fish));
    fill(standing, link && [`The forecast as of ${fullDay(latest.asOf)} is `, link, "."]);
  });
  return form;
}

/**
 * Today, unless the season being forecast lies in the past.
 *
 * @param {FisheryDefinition} definition
 * @param {import("../fishery/records.js").DayForecast | undefined} latest
 */
function likelyDay(definition, latest) {
  const now = today(definition);
  if (!latest || latest.asOf > now) return now;
  const closed = (closingDay(definition, latest.season) ?? now) < now;
  return closed || seasonOf(definition, now) !== latest.season ? latest.asOf : now;
}

/**
 * Sends every changed box, and says how that went.
 *
 * @param {EntryGroup[]} groups
 * @param {string} date
 */
async function save(groups, date) {
  const batches = groups.map(({ group, boxes }) => ({
    group,
    changes: boxes
      .filter((box) => box.changed)
      .map((box) => ({ box, typed: box.input.value, value: box.read() })),
  }));
  const unread = batches.flatMap((batch) => batch.changes).find(({ value }) => value === undefined);
  if (unread) {
    unread.box.input.focus();
    return notice("error", "Nothing was saved.", "Correct the marked numbers.");
  }
  let saved = 0;
  for (const { group, changes } of batches.filter((batch) => batch.changes.length)) {
    const reports = changes.map(({ box, value }) => ({
      ...box.slot.identity,
      ...(value == null ? { retracted: true } : { [group.field]: value }),
    }));
    try {
      await sendReviewed("POST", `observations/${group.topic}`, reports);
    } catch (error) {
      const earlier = saved ? ` ${plural(saved, "other change")} went through.` : "";
      return h("div", {}, h("p", {}, `${group.title} was not saved.${earlier}`), failure(error));
    }
    changes.forEach(({ box, typed, value }) => box.saved(typed, value ?? null));
    saved += changes.length;
  }
  if (saved === 0) return notice("info", "Nothing has changed.");
  return notice("success", `Saved ${plural(saved, "change")} for ${fullDay(date)}.`);
}
