// What the views share: where scenarios are read from, and how a job's state is shown.
import { h } from "../shell/dom.js";
import { fullDay, percent } from "../shell/format.js";
import { badge } from "../shell/parts.js";

/** @typedef {import("../shell/page.js").Page} Page */

export const TOPICS = [
  "projection-jobs",
  "projections",
  "scenario-watches",
  "projection-histories",
];

/**
 * @param {"scenario" | "edit" | "copy"} view
 * @param {string} id
 */
export const linkTo = (view, id) => `#/projections/${view}/${encodeURIComponent(id)}`;

export const backLink = () =>
  h("a", { href: "#/projections", class: "screen-only" }, "← All scenarios");

/**
 * @param {Page} page
 * @returns {Promise<ProjectionJob[]>}
 */
export const loadJobs = (page) => page.cached("scenarios", "projection-jobs");

/**
 * @param {Page} page
 * @returns {Promise<Pick<Projection, "scenario" | "summary" | "title">[]>}
 */
export const loadSummaries = (page) =>
  page.cached("projections?fields=scenario,summary,title", "projections");

/**
 * @param {Page} page
 * @param {string} id
 * @returns {Promise<Projection | undefined>} nothing until its first job is done
 */
export async function loadProjection(page, id) {
  if (!(await loadSummaries(page)).some((one) => one.scenario.id === id)) return undefined;
  return page.cached(`projections/${encodeURIComponent(id)}`, "projections", (key) => key === id);
}

/**
 * @param {Page} page
 * @returns {Promise<ScenarioWatch[]>}
 */
export const loadWatches = (page) => page.cached("scenario-watches", "scenario-watches");

/**
 * @param {Page} page
 * @param {string} id
 * @returns {Promise<ProjectionHistory[]>}
 */
export const loadHistories = (page, id) =>
  page.cached(
    `scenarios/${encodeURIComponent(id)}/history`,
    "projection-histories",
    (key) => key.split("/")[0] === id,
  );

/**
 * A warning if a station has sent nothing, or its next reading is overdue.
 *
 * @param {WatchedStation} station
 */
export function silence({ lastDay, dueBy }) {
  if (lastDay == null || dueBy == null) return badge("warning", "No readings");
  const today = new Date().toISOString().slice(0, 10);
  return today > dueBy && badge("warning", `No reading since ${fullDay(lastDay)}`);
}

/**
 * @param {ProjectionJob} job
 * @param {ScenarioWatch} [watch]
 */
export function jobBadge({ state, steps, stepsDone }, watch) {
  if (state === "FAILED") return badge("bad", "Failed");
  if (state === "DONE")
    return watch?.stations.map(silence).find(Boolean) || badge("good", "Up to date");
  return badge("neutral", steps > 0 ? `Running, ${percent(stepsDone / steps)}` : "Starting");
}

/**
 * A part of a page that is built anew only when what it shows has changed.
 *
 * @param {Page} page
 */
export function redrawn(page) {
  const element = h("div", { class: "stack" });
  let shown = "";
  let life = new AbortController();
  page.signal.addEventListener("abort", () => life.abort());
  return {
    element,
    /**
     * @param {string} version
     * @param {(scope: {signal: AbortSignal}) => (Node | false)[]} build
     */
    show(version, build) {
      if (version === shown || page.signal.aborted) return;
      shown = version;
      life.abort();
      life = new AbortController();
      element.replaceChildren(...build(life).filter((part) => part !== false));
    },
  };
}
