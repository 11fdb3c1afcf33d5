// What the importer makes of a preview, and says of it.
import { h } from "../shell/dom.js";
import { listed, plural } from "../shell/format.js";
import { notice } from "../shell/parts.js";

/** @typedef {import("./destinations.js").Destination} Destination */

/** Whether it has nothing in the file, and no row or question is the cause. @param {Destination} destination */
export const isBlank = ({ read }) =>
  read.events === 0 && read.problems.every(({ line, question }) => line === 0 && !question);

/** @param {Destination} destination */
export const isDoubted = ({ read }) => Boolean(read.change?.doubts.length);

/** @param {Destination} destination */
export const questionOf = ({ read }) =>
  read.problems
    .map((one) => one.question)
    .find((one) => one?.choices.some((choice) => choice.option !== "fishery"));

/**
 * @param {Destination[]} chosen
 * @param {string} name
 */
export function verdict(chosen, name) {
  const count = chosen.reduce((sum, { read }) => sum + read.problemCount, 0);
  const problems = plural(count, "problem");
  const into = listed(chosen.map(({ label, read }) => label || read.fishery));
  if (chosen.length === 0) return notice("info", "Choose a fishery below.");
  if (chosen.some(({ read }) => !read.canSend)) {
    const advice = "Correct the file, or say here how to read it.";
    return notice("error", `${name} has ${problems}.`, advice);
  }
  if (chosen.some(isDoubted)) {
    return notice("warning", `${name} may be wrong for ${into}.`, "See why below.");
  }
  return count > 0
    ? notice("warning", `${name} can be imported without the rows that have ${problems}.`)
    : notice(
        "info",
        `${name} is ready to import into ${into}.`,
        "Check below that it was read as you meant.",
      );
}

/**
 * @param {Destination} destination
 * @param {number} accepted
 * @param {boolean} isNew
 */
export function imported({ label, read: { fishery } }, accepted, isNew) {
  /** @type {(view: string, text: string) => HTMLElement} */
  const link = (view, text) => h("a", { href: `#/fisheries/${fishery}${view}` }, text);
  return notice(
    "success",
    `Imported ${plural(accepted, "record")} into ${label || fishery}.`,
    link("", "See the forecast"),
    " or ",
    isNew ? link("/setup", "set its season and goals") : link("/changes", "undo it"),
    ".",
  );
}
