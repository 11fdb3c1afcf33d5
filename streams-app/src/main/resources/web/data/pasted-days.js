import { addDays } from "../fishery/dates.js";
import { fill, h } from "../shell/dom.js";
import { fullDay, plural, shortDay } from "../shell/format.js";
import { failure, notice, table } from "../shell/parts.js";
import { readNumber, writeNumber } from "./numbers.js";
import { sendReviewed } from "./review.js";

const MOST_DAYS = 366;

/**
 * Shows a column that is longer than the boxes as one place's days, and saves it if told to.
 *
 * @param {import("./slots.js").Slot} slot
 * @param {string[]} cells
 * @param {boolean} counting
 * @param {{date: string, today: string}} day the first of them
 */
export function offerAsDays(slot, cells, counting, { date, today }) {
  /** @param {string} why */
  const refusal = (why) => notice("error", "Nothing was pasted.", why);
  const tooMany = `There are ${plural(cells.length, "row")}, more than the boxes from here down`;
  if (!slot.daily || cells.length > MOST_DAYS) return refusal(`${tooMany}.`);
  if (addDays(date, cells.length - 1) > today) {
    return refusal(`${tooMany}. If they are days, choose the first one above.`);
  }
  /** @type {{day: string, value: number}[]} */
  const days = [];
  for (const [i, cell] of cells.entries()) {
    const value = readNumber(cell, counting);
    if (typeof value === "number") days.push({ day: addDays(date, i), value });
    else if (value) return refusal(`Row ${i + 1} is “${cell}”. ${value.problem}`);
  }
  if (days.length === 0) return refusal("The cells are blank.");
  const outcome = h("div");
  const save = async () => {
    const reports = days.map(({ day, value }) => slot.report(value, day));
    const records = reports.map(({ record }) => record);
    try {
      await sendReviewed("POST", `observations/${reports[0].topic}`, records);
      fill(element, notice("success", `Saved ${plural(days.length, "day")} for ${slot.label}.`));
    } catch (error) {
      fill(outcome, failure(error));
    }
  };
  const columns = [
    "Day",
    ...["Held now", "Pasted"].map((label) => ({ label, format: writeNumber })),
  ];
  const rows = days.map(({ day, value }) => [shortDay(day), slot.heldOn(day), value]);
  /** @type {HTMLElement} */
  const element = h(
    "div",
    { class: "stack instead" },
    h("p", {}, `${tooMany}. Are they the days of ${slot.label} from ${fullDay(date)}?`),
    table({ columns, rows }, "The pasted days"),
    outcome,
    h(
      "div",
      { class: "actions" },
      h(
        "button",
        { type: "button", name: "days", class: "primary", onclick: save },
        "Save these days",
      ),
      h("button", { type: "button", onclick: () => element.remove() }, "Cancel"),
    ),
  );
  return element;
}
