import { spoken } from "../fishery/words.js";
import { send } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { fullDay, moment, shortDay } from "../shell/format.js";
import { badge, failure, notice } from "../shell/parts.js";

export const ALERT_TOPICS = ["alerts", "alert-standing", "acknowledgements"];

/**
 * What an alert says with the latest numbers, if it is open today.
 *
 * @param {Alert} alert
 */
export const wording = (alert) => alert.current ?? alert.message;

/**
 * Those that nobody has acknowledged come first.
 *
 * @param {Alert[]} alerts
 * @param {number} [most]
 */
export function alertList(alerts, most = Infinity) {
  if (alerts.length === 0) return h("p", { class: "muted" }, "No alert is open.");
  const sorted = alerts.toSorted((a, b) => +!!a.acknowledgement - +!!b.acknowledgement);
  return h("ul", { class: "entries" }, sorted.slice(0, most).map(entry));
}

/** @param {Alert} alert */
function entry(alert) {
  const seen = alert.acknowledgement;
  const trouble = h("div", { role: "alert", hidden: true });
  const toggle = () =>
    send("POST", `fisheries/${alert.fishery}/acknowledgements`, {
      alert: alert.id,
      retracted: !!seen,
    }).catch((error) => {
      fill(trouble, failure(error));
      trouble.hidden = false;
    });
  return h(
    "li",
    { "data-alert": alert.id },
    h(
      "div",
      { class: "actions" },
      badge(seen ? "neutral" : "warning", spoken(alert.kind)),
      h("small", {}, `since ${shortDay(alert.date)}`),
    ),
    h("p", {}, wording(alert)),
    !!alert.current &&
      h(
        "div",
        { class: "actions" },
        h(
          "button",
          { type: "button", class: "screen-only", onclick: toggle },
          seen ? "Mark as unread" : "Acknowledge",
        ),
        seen &&
          h("small", {}, `Acknowledged${seen.by ? ` by ${seen.by}` : ""}, ${moment(seen.at)}`),
      ),
    trouble,
  );
}

/**
 * The last day of data of each fishery whose season is too old to raise alerts.
 *
 * @param {import("../shell/page.js").Page} page
 */
export async function alertsOff(page) {
  /** @type {{fishery: string, offSince: string}[]} */
  const off = await page.cached("alerts/off", "alert-standing");
  return new Map(off.map((one) => [one.fishery, one.offSince]));
}

/** @param {string | undefined} since */
export function offNotice(since) {
  return (
    !!since &&
    notice(
      "warning",
      "This season's alerts are off.",
      `Its last data are from ${fullDay(since)}, over 30 days ago. Newer data turn them on again.`,
    )
  );
}

export const mailLink = () =>
  h("a", { href: "#/mail", class: "screen-only" }, "Get alerts and the briefing by e-mail");
