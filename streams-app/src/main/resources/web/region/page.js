import { ALERT_TOPICS, alertList, alertsOff, mailLink, offNotice } from "../alerts/list.js";
import { importer } from "../data/importer.js";

import { withQuery } from "../shell/api.js";
import { saveCsv } from "../shell/csv.js";
import { fill, h } from "../shell/dom.js";
import { fullDay, plural } from "../shell/format.js";
import { empty, tabs } from "../shell/parts.js";
import { entriesOf } from "./attention.js";
import { filters, STAGES } from "./filters.js";
import { attention, groups, linkTo } from "./overview.js";

/** @typedef {import("./attention.js").Entry} Entry */
/** @typedef {import("../shell/dom.js").Children} Children */
/** @typedef {(found: Entry[], heading: (entry: Entry) => string) => Children[]} View */

const MOST_SHOWN = 100;
const MOST_CONCERNS = 8;
const TOPICS = ["fisheries", "fishery-settings", "latest-forecasts", "season-status", "seasons"];

/** @type {[name: string, label: string, draw: View][]} */
const VIEWS = [
  ["", "Overview", overview],
  ["alerts", "Alerts", alerts],
  ["briefing", "Briefing", briefing],
];

/** @param {import("../shell/page.js").Page} page */
export function openRegion(page) {
  let atHome = !location.hash.includes("fisheries");
  const view = VIEWS.find(([name]) => name === page.query.get("view")) ?? VIEWS[0];
  const controls = filters(page);
  const nav = h("div");
  const body = h("div", { class: view[0] === "briefing" ? "briefing stack" : "stack" });
  /** @type {Entry[]} */
  let found = [];
  const csv = h(
    "button",
    { type: "button", class: "quiet screen-only", onclick: () => saveCsv("region", asData(found)) },
    "CSV",
  );
  page.setTitle(view[0] ? `${view[1]} · Fisheries` : "Fisheries");
  page.main.append(
    h("div", { class: "heading" }, h("h1", {}, "Fisheries"), csv),
    nav,
    controls.element,
    body,
  );
  const adding = importer(null);
  // Someone who is adding the first fishery is not taken away from the result.
  for (const event of ["change", "drop"]) adding.addEventListener(event, () => (atHome = false));
  if (!view[0]) page.main.append(adding);

  page.live([...TOPICS, ...ALERT_TOPICS], async () => {
    /** @type {[Glance[], Alert[], Map<string, string>]} */
    const [glances, open, off] = await Promise.all([
      page.cached("region", TOPICS),
      page.cached("alerts?limit=1000", ALERT_TOPICS),
      alertsOff(page),
    ]);
    if (atHome && glances.length === 1 && !page.signal.aborted)
      return location.replace(`#/fisheries/${glances[0].fishery}`);
    const chosen = controls.apply(entriesOf(glances, open, off));
    found = chosen.found;
    nav.hidden = csv.hidden = controls.element.hidden = glances.length === 0;
    /** @type {[string, string][]} */
    const links = VIEWS.map(([name, label]) => [
      withQuery("#/fisheries", { ...Object.fromEntries(page.query), view: name }),
      label,
    ]);
    fill(nav, tabs("Views of the region", links, VIEWS.indexOf(view)));
    fill(body, ...(found.length ? view[2](found, chosen.heading) : [nothing(glances.length > 0)]));
  });
}

/** @param {boolean} filtered */
function nothing(filtered) {
  const advice = filtered
    ? empty("No fishery matches", "Try fewer letters, or other choices.")
    : empty("No fisheries yet", "Add a spreadsheet of past counts below.");
  return h("div", { class: "card" }, advice);
}

/** @type {View} */
function overview(found, heading) {
  const more = found.length - MOST_SHOWN;
  return [
    attention(found, MOST_CONCERNS),
    groups(found.slice(0, MOST_SHOWN), heading),
    more > 0 && h("small", {}, `${plural(more, "other")}: search or choose a group to find one.`),
  ];
}

/** @type {View} */
function alerts(found) {
  const cards = found
    .filter((one) => one.alerts.length > 0 || one.alertsOffSince)
    .map((one) =>
      h(
        "section",
        { class: "card" },
        h("h2", {}, linkTo(one)),
        offNotice(one.alertsOffSince),
        one.alerts.length > 0 && alertList(one.alerts),
      ),
    );
  return [
    cards.length ? cards : h("div", { class: "card" }, empty("No alert is open")),
    mailLink(),
  ];
}

/** @type {View} */
function briefing(found, heading) {
  const running = found.filter((one) => one.stage === "UNDER_WAY");
  const shown = running.length ? running : found;
  const title = `Regional briefing for ${fullDay(new Date().toLocaleDateString("sv"))}`;
  const printing = h(
    "button",
    { type: "button", class: "primary screen-only", onclick: () => print() },
    "Print",
  );
  return [
    h("header", {}, h("h2", {}, title), printing),
    h(
      "p",
      {},
      `Under way: ${running.length} of ${plural(found.length, "run")}. Ranges are 80%; the usual is the median of the last ten runs.`,
    ),
    attention(found, Infinity),
    groups(shown, heading),
    mailLink(),
  ];
}

/**
 * @param {Entry[]} entries
 * @returns {import("../shell/parts.js").Data}
 */
function asData(entries) {
  const columns =
    "fishery,name,group,species,season,stage,date,forecast,lower_80,upper_80,counted,usual,river,lower_goal,upper_goal,chance_of_lower_goal,attention";
  const rows = entries.map(({ run, goal, ...one }) => [
    ...[one.fishery, one.name, one.group, one.species, one.season, STAGES[one.stage], one.asOf],
    ...[run?.fish, run?.intervals?.lower80, run?.intervals?.upper80, one.counted, one.usualRun],
    ...[goal?.river, goal?.lower, goal?.upper, goal?.chanceOfMeeting],
    one.concerns.map(({ text }) => text).join("; "),
  ]);
  return { columns: columns.split(","), rows };
}
