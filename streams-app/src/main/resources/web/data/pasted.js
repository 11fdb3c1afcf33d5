import { samePlace } from "../fishery/series.js";
import { plural } from "../shell/format.js";

/** @typedef {Pick<import("./slots.js").Slot, "key" | "label" | "names">} Named */

/**
 * Works out where cells copied from a spreadsheet go. Names beside or above the numbers choose
 * their boxes; bare numbers fill the boxes from the one pasted into.
 *
 * @param {string} text
 * @param {Named[]} slots
 * @param {number} first the box pasted into
 * @returns {{cells: [box: number, text: string][]} | {days: string[]} | {problem: string} | null}
 *   days if there are more bare numbers than boxes; null for a single cell
 */
export function placePasted(text, slots, first) {
  const rows = text
    .replace(/(\r\n|\r|\n)$/, "")
    .split(/\r\n|\r|\n/)
    .map((row) => row.split("\t").map((cell) => cell.trim()));
  const cells = rows.flat();
  if (cells.length === 1) return null;
  /** @param {string} name */
  const boxesOf = (name) =>
    slots.flatMap(({ key, label, names = [] }, i) =>
      [key, label, ...names].some((one) => samePlace(one, name)) ? [i] : [],
    );
  const lettered = /\p{L}/u;
  const column = rows.every((row) => row.length === 1);
  if (column || (rows.length === 1 && !lettered.test(cells[0]))) {
    const values = column && lettered.test(cells[0]) ? cells.slice(1) : cells;
    return first + values.length > slots.length
      ? { days: values }
      : { cells: values.map((value, i) => [first + i, value]) };
  }
  const across = rows.length === 2 && rows[0].every((cell) => boxesOf(cell).length > 0);
  const pairs = across ? rows[0].map((name, i) => [name, rows[1][i] ?? ""]) : rows;
  if (pairs.some((pair) => pair.length !== 2)) {
    return { problem: "Paste one column, or names beside their numbers. A table goes in Import." };
  }
  const named = pairs.filter(([, value], i) => i > 0 || !lettered.test(value));
  const strangers = named.map(([name]) => name).filter((name) => boxesOf(name).length !== 1);
  if (strangers.length > 0) {
    const which = `${plural(strangers.length, "name")}: ${strangers.slice(0, 5).join(", ")}`;
    return { problem: `No one box goes by ${which}. Rows with dates go in Import.` };
  }
  /** @type {[number, string][]} */
  const placed = named.map(([name, value]) => [boxesOf(name)[0], value]);
  return new Set(placed.map(([box]) => box)).size < placed.length
    ? { problem: "A name comes twice." }
    : { cells: placed };
}
