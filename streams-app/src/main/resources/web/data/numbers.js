const GROUPED = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });

/** @param {number | null} value as a box shows it */
export const writeNumber = (value) => (value == null ? "" : GROUPED.format(value));

/**
 * Reads a number as people type it: 12,345 or 12 345, and 7.5 or 7,5.
 *
 * @param {string} typed
 * @param {boolean} counting whether it is a number of fish, where thousands are likelier than decimals
 * @returns {number | null | {problem: string}} null if blank
 */
export function readNumber(typed, counting) {
  const text = typed.replace(/[\s'’]/g, "").replace("−", "-");
  if (text === "") return null;
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)) {
    if (counting || text.includes(".")) return Number(text.replaceAll(",", ""));
    return { problem: `Write ${text.replaceAll(",", "")} or ${text.replace(",", ".")}.` };
  }
  if (counting && /^[-+]?[1-9]\d{0,2}(\.\d{3})+$/.test(text)) {
    return { problem: `Write ${text.replaceAll(".", "")}, without the point.` };
  }
  if (/^[-+]?(\d+([.,]\d*)?|[.,]\d+)$/.test(text)) return Number(text.replace(",", "."));
  return { problem: "This is not a number." };
}
