import { addDays, asDate, today } from "../fishery/dates.js";
import { fill, h } from "../shell/dom.js";
import { discard, draftsUnder } from "../shell/drafts.js";
import { follow } from "../shell/events.js";
import { fish, fullDay, plural } from "../shell/format.js";
import { failure, field, notice } from "../shell/parts.js";
import { EntryGroup } from "./entry-group.js";
import { sendReviewed } from "./review.js";
import { dueDay, groupsFor } from "./slots.js";

const HOW =
  "Type over a number to correct it, or clear it to remove it. A blank is not a zero. You can paste a column.";
/** A due day further back than this may be last season's. */
const LONG_AGO_DAYS = 30;
const TOPICS = ["fisheries", "seasons", "season-inputs", "station-months", "latest-forecasts"];

/**
 * The form for entering or correcting one day's numbers.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {import("../fishery/records.js").Records} records
 */
export function openEntry(page, records) {
  /** @type {EntryGroup[]} */
  let groups = [];
  let shownDate = "";
  let stale = true;
  const drafts = `day/${records.id}/`;

  const day = h("input", { type: "date", required: true, name: "date", min: "1800-01-01" });
  /** @type {(label: string, days: number) => HTMLButtonElement} */
  const step = (label, days) =>
    h("button", { type: "button", onclick: () => turnTo(addDays(shownDate, days)) }, label);
  const [back, on] = [step("Day before", -1), step("Next day", 1)];
  const now = h("button", { type: "button", onclick: () => turnTo(day.max) }, "Today");
  const standing = h("p", { class: "caption" });
  const elsewhere = h("div");
  const longAgo = h("div");
  const usual = h("div", { class: "entry-groups" });
  const others = h("div", { class: "entry-groups" });
  const more = h("details", { class: "more" }, h("summary", {}, "Other kinds of number"), others);
  const outcome = h("div", { role: "status" });
  const saving = h("button", { class: "primary" }, "Save changes");
  const discarding = h("button", { type: "button", onclick: startOver }, "Discard");
  const form = h(
    "form",
    { class: "stack" },
    h(
      "div",
      { class: "card" },
      h(
        "div",
        { class: "entry-day" },
        field("Day", day),
        h("div", { class: "actions" }, back, on, now),
      ),
      h("p", {}, HOW),
      standing,
    ),
    longAgo,
    elsewhere,
    usual,
    more,
    h("div", { class: "save-bar" }, saving, discarding, outcome),
  );

  /** @param {string} date */
  function turnTo(date) {
    day.value = date;
    page.setQuery({ date });
  }

  function startOver() {
    discard(drafts + shownDate);
    stale = true;
    page.setQuery({});
  }

  function showUnsaved() {
    const days = draftsUnder(drafts);
    const links = days
      .filter((date) => date !== shownDate)
      .flatMap((date) => [h("a", { href: records.link("enter", { date }) }, fullDay(date)), " "]);
    discarding.hidden = !days.includes(shownDate);
    fill(elsewhere, links.length > 0 && notice("warning", "Typed but not yet saved:", links));
  }

  day.addEventListener("change", () => asDate(day.value) && page.setQuery({ date: day.value }));
  form.addEventListener("input", (event) => {
    // A reload must come back to this day, even if another has become due.
    if (event.target !== day && !page.query.has("date")) page.setQuery({ date: shownDate });
    showUnsaved();
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (saving.ariaDisabled === "true") return;
    saving.ariaDisabled = "true";
    fill(outcome, h("span", { class: "muted" }, "Saving…"));
    fill(outcome, await save(groups, shownDate));
    saving.ariaDisabled = null;
    showUnsaved();
  });

  page.live(TOPICS, async () => {
    const [definition, sharing] = await Promise.all([records.definition(), records.sharing()]);
    if (sharing.length > 0 && !page.signal.aborted) follow(null);
    const latest = (await records.issued()).at(-1);
    const date =
      asDate(page.query.get("date")) ?? (shownDate || (await dueDay([records, ...sharing])));
    const offered = await groupsFor(records, sharing, date);
    day.max = today(definition);
    on.disabled = now.disabled = date >= day.max;
    if (stale || date !== shownDate) {
      [shownDate, stale] = [date, false];
      if (!day.value) day.value = date;
      const shown = { date, draftKey: drafts + date, today: day.max };
      groups = offered.map((group) => new EntryGroup(group, shown));
      const inUse = groups.filter((one) => one.group.usual || one.boxes.some((box) => box.changed));
      usual.replaceChildren(...inUse.map((one) => one.element));
      others.replaceChildren(...groups.flatMap((one) => (inUse.includes(one) ? [] : one.element)));
      more.hidden = inUse.length === groups.length;
      fill(outcome);
      const doubtful = !page.query.has("date") && date < addDays(day.max, -LONG_AGO_DAYS);
      const advice = "The counts stopped there. For a new season, press Today.";
      fill(longAgo, doubtful && notice("info", `This is ${fullDay(date)}.`, advice));
    }
    groups.forEach((group, i) => group.update(offered[i]));
    showUnsaved();
    const link = latest?.combined && h("a", { href: records.link() }, fish(latest.combined.fish));
    fill(standing, link && [`The forecast as of ${fullDay(latest.asOf)} is `, link, "."]);
  });
  return form;
}

/**
 * Sends every changed box, and says how that went.
 *
 * @param {EntryGroup[]} groups
 * @param {string} date
 */
async function save(groups, date) {
  const changes = groups.flatMap(({ group, boxes }) =>
    boxes
      .filter((box) => box.changed)
      .map((box) => {
        const value = box.read();
        return {
          group,
          box,
          value,
          typed: box.input.value,
          ...box.slot.report(value ?? null, date),
        };
      }),
  );
  const unread = changes.find(({ value }) => value === undefined);
  if (unread) {
    unread.box.input.closest("details")?.setAttribute("open", "");
    unread.box.input.focus();
    return notice("error", "Nothing was saved.", "Correct the marked numbers.");
  }
  let saved = 0;
  for (const topic of new Set(changes.map((change) => change.topic))) {
    const batch = changes.filter((change) => change.topic === topic);
    const reports = batch.map(({ record }) => record);
    try {
      await sendReviewed("POST", `observations/${topic}`, reports);
    } catch (error) {
      const earlier = saved ? ` ${plural(saved, "other change")} went through.` : "";
      const said = h("p", {}, `${batch[0].group.title} was not saved.${earlier}`);
      return h("div", {}, said, failure(error));
    }
    batch.forEach(({ box, typed, value }) => box.saved(typed, value ?? null));
    saved += batch.length;
  }
  if (saved === 0) return notice("info", "Nothing has changed.");
  return notice("success", `Saved ${plural(saved, "change")} for ${fullDay(date)}.`);
}
