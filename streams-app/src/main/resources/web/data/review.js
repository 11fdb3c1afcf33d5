import { send, withQuery } from "../shell/api.js";
import { agrees, h } from "../shell/dom.js";
import { list, notice } from "../shell/parts.js";

/**
 * What a change would do, its doubts first.
 *
 * @param {Change} change
 */
export function describeChange({ doubts, lines }) {
  return h(
    "div",
    { class: "stack change" },
    doubts.length > 0 &&
      notice("warning", "This may be a mistake.", list(doubts.map((one) => one.message))),
    lines.length > 0 && [h("h3", {}, "What would change"), list(lines)],
  );
}

/**
 * Sends records. If they look like a mistake, it first shows what they would do, and asks.
 *
 * @param {"POST" | "PUT"} method
 * @param {string} path of a route that has a preview
 * @param {unknown} body
 * @param {string} [meant] a rule whose doubts the user has no need to be asked about
 * @throws {Error} if the user goes back
 */
export async function sendReviewed(method, path, body, meant) {
  /** @type {Change[]} */
  const quick = await send("POST", `${path}/preview?forecasts=false`, body);
  const doubts = quick.flatMap((change) => change.doubts);
  if (doubts.length === 0) return send(method, path, body);
  if (doubts.some(({ rule }) => rule !== meant)) {
    /** @type {Change[]} */
    const changes = await send("POST", `${path}/preview`, body);
    if (!(await agrees("Is this right?", changes.map(describeChange), "It is right: save it"))) {
      throw new Error("Correct it, and save again.");
    }
  }
  return send(method, withQuery(path, { doubts: "confirm" }), body);
}
