import { ALERT_TOPICS, alertList, alertsOff, mailLink, offNotice } from "../../alerts/list.js";
import { fill, h } from "../../shell/dom.js";
import { fullDay } from "../../shell/format.js";
import { badge, card, table } from "../../shell/parts.js";

/**
 * @param {import("../../shell/page.js").Page} page
 * @param {import("../records.js").Records} records
 */
export function openAlerts(page, records) {
  const element = h("div", { class: "stack" });
  page.live(ALERT_TOPICS, async () => {
    const [open, all, off] = await Promise.all([
      records.alerts("open"),
      records.alerts("all"),
      alertsOff(page),
    ]);
    const rows = all.map(({ date, state, message }) => [
      h("span", { class: "unbroken" }, fullDay(date)),
      state === "RAISED" ? badge("warning", "Raised") : badge("neutral", "Cleared"),
      message,
    ]);
    fill(
      element,
      card("Open alerts", offNotice(off.get(records.id)), alertList(open), mailLink()),
      rows.length > 0 &&
        card("History", table({ columns: ["Day", "State", "Message"], rows }, "History")),
    );
  });
  return element;
}
