import { get, send } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { moment } from "../shell/format.js";
import { empty, failure, notice } from "../shell/parts.js";
import {
  backLink,
  jobBadge,
  linkTo,
  loadHistories,
  loadJobs,
  loadProjection,
  loadWatches,
  redrawn,
  TOPICS,
} from "./jobs.js";
import { showMaps } from "./map-view.js";
import { resultParts } from "./result.js";
import { watchParts } from "./watch.js";
import { nameOf } from "./words.js";

/**
 * One scenario: its job, and its latest result.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {string} id
 */
export function showScenario(page, id) {
  const heading = h("header", { class: "heading" });
  const state = h("div", { role: "status" });
  const trouble = h("div", { role: "alert" });
  const result = redrawn(page);
  const live = redrawn(page);
  live.element.className = "grid watch";
  const path = `projections/${encodeURIComponent(id)}`;
  fill(page.main, backLink(), heading, trouble, state, result.element);

  async function remove() {
    if (!confirm("Remove this scenario and its results?")) return;
    try {
      await send("DELETE", `scenarios/${encodeURIComponent(id)}`);
      location.hash = "#/projections";
    } catch (error) {
      fill(trouble, failure(error));
    }
  }

  page.live(TOPICS, async () => {
    const [jobs, projection, watches] = await Promise.all([
      loadJobs(page),
      loadProjection(page, id),
      loadWatches(page),
    ]);
    const job = jobs.find((one) => one.scenario.id === id);
    const watch = watches.find((one) => one.scenario === id);
    // A scenario that was just removed has no history to fetch.
    const histories = job ? await loadHistories(page, id).catch(() => []) : [];
    const name = job ? nameOf(job.scenario) : id;
    page.setTitle(name);
    const actions = job && [
      h("a", { class: "button", href: linkTo("edit", id) }, "Change"),
      h("a", { class: "button", href: linkTo("copy", id) }, "Copy"),
      projection && h("a", { class: "button", href: `api/v1/${path}/report.html` }, "Report"),
      h("button", { type: "button", onclick: remove }, "Remove"),
    ];
    fill(
      heading,
      h("div", {}, h("h1", {}, name), h("p", { class: "muted" }, projection?.title)),
      h("div", { class: "actions screen-only" }, actions),
    );
    fill(state, job ? jobState(job, projection, watch) : absence(page));
    live.show(JSON.stringify([watch, histories, projection?.issuedAt]), () =>
      watchParts(watch, histories, projection),
    );
    result.show(projection?.issuedAt ?? "none", (scope) => {
      const [headlines = false, ...rest] = projection
        ? resultParts(scope, projection, projection.maps.length > 0 && mapCard(scope, id))
        : [];
      return [headlines, live.element, ...rest];
    });
  });
}

/** @param {import("../shell/page.js").Page} page */
function absence(page) {
  return page.query.has("sent")
    ? empty("Waiting for the scenario to start.", "The first one takes some seconds.")
    : empty("There is no such scenario.", "It may have been removed.");
}

/**
 * @param {ProjectionJob} job
 * @param {Projection | undefined} projection
 * @param {ScenarioWatch | undefined} watch
 */
function jobState(job, projection, watch) {
  const older =
    projection &&
    projection.revision < job.revision &&
    " The result below is that of an earlier job.";
  if (job.state === "FAILED") return notice("error", "The job failed.", job.cause, older);
  return h(
    "p",
    { class: "muted" },
    jobBadge(job, watch),
    ` Job ${job.revision}, ${moment(job.endedAt ?? job.orderedAt)}. ${job.reason}.`,
    older,
  );
}

/**
 * A card that fetches a scenario's maps.
 *
 * @param {{signal: AbortSignal}} scope
 * @param {string} id
 */
export function mapCard(scope, id) {
  const element = h("section", { class: "card" }, h("p", { class: "muted" }, "Loading the maps…"));
  const path = `projections/${encodeURIComponent(id)}/maps`;
  const load = async () => {
    try {
      const maps = await get(path);
      if (scope.signal.aborted) return;
      element.replaceChildren();
      showMaps(element, maps, { netcdfUrl: `api/v1/${path}.nc`, csvUrl: `api/v1/${path}.csv` });
    } catch (error) {
      fill(element, failure(error));
      setTimeout(() => scope.signal.aborted || load(), 2000);
    }
  };
  load();
  return element;
}
