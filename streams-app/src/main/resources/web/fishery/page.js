import { openChanges } from "../data/changes.js";
import { openEntry } from "../data/entry.js";
import { openImport } from "../data/importer.js";
import { openRejected } from "../data/rejected.js";
import { openRegion } from "../region/page.js";
import { openDetails } from "../setup/details.js";
import { openFeeds } from "../setup/feeds.js";
import { openSeasons } from "../setup/seasons.js";
import { fill, h } from "../shell/dom.js";
import { badge, empty, tabs } from "../shell/parts.js";
import { notFound } from "../shell/router.js";
import { conditionNotice } from "./condition.js";
import { asDate } from "./dates.js";
import { dayPicker } from "./day-picker.js";
import { Records } from "./records.js";
import { loadStanding, STANDING_TOPICS } from "./standing.js";
import { openAlerts } from "./views/alerts.js";
import { briefingView } from "./views/briefing.js";
import { decisionView } from "./views/decision.js";
import { evidenceView } from "./views/evidence.js";
import { forecastView } from "./views/forecast.js";
import { openOutlook } from "./views/outlook.js";
import { placesView } from "./views/places.js";
import { openTrackRecord } from "./views/track-record.js";

/** @typedef {import("../shell/page.js").Page} Page */
/** @typedef {import("./standing.js").Standing} Standing */
/** @typedef {(page: Page, records: Records) => {element: HTMLElement, show: (standing: Standing) => unknown}} DayView */

const RECHECK_MS = 600_000;

/**
 * A view shows a chosen day, or else looks after itself.
 *
 * @typedef {{path: string, label: string, ofDay?: DayView, open?: (page: Page, records: Records) => HTMLElement}} View
 */

/** @type {{label: string, views: View[]}[]} */
const GROUPS = [
  {
    label: "The run",
    views: [
      { path: "", label: "Forecast", ofDay: forecastView },
      { path: "places", label: "Districts and rivers", ofDay: placesView },
      { path: "evidence", label: "Evidence", ofDay: evidenceView },
      { path: "outlook", label: "Outlook", open: openOutlook },
      { path: "track-record", label: "Track record", open: openTrackRecord },
    ],
  },
  {
    label: "Management",
    views: [
      { path: "decision", label: "Decision", ofDay: decisionView },
      { path: "briefing", label: "Briefing", ofDay: briefingView },
      { path: "alerts", label: "Alerts", open: openAlerts },
    ],
  },
  {
    label: "Data",
    views: [
      { path: "enter", label: "Enter data", open: openEntry },
      { path: "import", label: "Import", open: openImport },
      { path: "changes", label: "Changes", open: openChanges },
      { path: "rejected", label: "Rejected", open: openRejected },
    ],
  },
  {
    label: "Set-up",
    views: [
      { path: "setup", label: "Details", open: openDetails },
      { path: "seasons", label: "Seasons", open: openSeasons },
      { path: "feeds", label: "Feeds", open: openFeeds },
    ],
  },
];

/** @param {Page} page */
export function open(page) {
  const [id, path = ""] = page.path;
  if (!id) return openRegion(page);
  const group = GROUPS.find(({ views }) => views.some((one) => one.path === path));
  const view = group?.views.find((one) => one.path === path);
  if (!group || !view) return notFound(page);

  const records = new Records(page, id);
  const title = h("div", { class: "title" });
  const heading = h("div", { class: "heading" }, title);
  const nav = h("div", { class: "views" });
  const body = view.ofDay
    ? showDay(page, records, view.ofDay, heading)
    : view.open?.(page, records);
  const content = h("div", { hidden: true }, body);
  page.main.append(heading, nav, conditionNotice(page, id), content);

  page.live(["fisheries"], async () => {
    const { name, species, synthetic } = await records.definition().catch((error) => {
      // The changes of a retired or mistyped fishery can still be seen, and undone.
      if (view.open !== openChanges) throw error;
      return { name: id, species: null, synthetic: false };
    });
    page.setTitle(`${view.label} · ${name ?? id}`);
    const named = name?.toLowerCase().includes(species?.toLowerCase() ?? "");
    fill(
      title,
      h("h1", {}, name ?? id),
      species && !synthetic && !named && h("span", { class: "muted" }, species),
      synthetic && badge("neutral", "Simulated data"),
    );
    const date = view.ofDay && page.query.get("date");
    /** @type {(to: View, label: string) => [string, string]} */
    const link = (to, label) => [records.link(to.path, to.ofDay && { date }), label];
    const groups = GROUPS.map(({ label, views }) => link(views[0], label));
    const views = group.views.map((one) => link(one, one.label));
    fill(
      nav,
      tabs("Groups of views", groups, GROUPS.indexOf(group)),
      tabs("Views", views, group.views.indexOf(view)),
    );
    content.hidden = false;
  });
}

/**
 * @param {Page} page
 * @param {Records} records
 * @param {DayView} create
 * @param {HTMLElement} heading takes the day picker
 */
function showDay(page, records, create, heading) {
  const picker = dayPicker(page);
  const view = create(page, records);
  const absence = h("div");
  picker.element.hidden = true;
  heading.append(picker.element);
  // Data going stale is no event, so the page also looks again by the clock.
  const clock = setInterval(() => page.setQuery({}), RECHECK_MS);
  page.signal.addEventListener("abort", () => clearInterval(clock));
  page.live(STANDING_TOPICS, async () => {
    const wanted = asDate(page.query.get("date"));
    const standing = await loadStanding(records, wanted);
    picker.element.hidden = view.element.hidden = !standing;
    fill(absence, !standing && h("div", { class: "card" }, noForecast(records, wanted)));
    if (standing) {
      picker.show(standing);
      await view.show(standing);
    }
  });
  return h("div", {}, absence, view.element);
}

/**
 * @param {Records} records
 * @param {string | undefined} wanted
 */
function noForecast(records, wanted) {
  if (wanted) {
    return empty(
      "That season has no forecasts",
      h("a", { href: records.link() }, "See the latest"),
    );
  }
  return empty(
    "No forecast yet",
    "One appears here as soon as there are past runs or a preseason figure. ",
    h("a", { href: records.link("import") }, "Import a file"),
    " or ",
    h("a", { href: records.link("enter") }, "enter the numbers"),
    ".",
  );
}
