import { fill, h } from "../shell/dom.js";
import { card, empty, table } from "../shell/parts.js";
import { jobBadge, linkTo, loadJobs, loadSummaries, loadWatches, TOPICS } from "./jobs.js";
import { valueUnder, warning } from "./result.js";
import { nameOf } from "./words.js";

/** @typedef {Awaited<ReturnType<typeof loadSummaries>>} Summaries */

const FIGURES_SHOWN = 3;

/**
 * Every scenario, by model.
 *
 * @param {import("../shell/page.js").Page} page
 */
export function showList(page) {
  page.setTitle("Projections");
  const models = h("div", { class: "stack" });
  fill(
    page.main,
    h(
      "header",
      { class: "heading" },
      h("h1", {}, "Projections"),
      h("a", { class: "button primary", href: "#/projections/new" }, "New scenario"),
    ),
    models,
  );
  page.live(TOPICS, async () => {
    const [jobs, summaries, watches] = await Promise.all([
      loadJobs(page),
      loadSummaries(page),
      loadWatches(page),
    ]);
    const names = [...new Set(jobs.map((job) => job.scenario.model))].sort();
    fill(
      models,
      names.map((name) =>
        modelCard(
          name,
          jobs.filter((job) => job.scenario.model === name),
          summaries.filter((one) => one.scenario.model === name),
          watches,
        ),
      ),
      jobs.length === 0 &&
        card(
          "Scenarios",
          empty(
            "No scenarios yet.",
            "A scenario projects a population under a climate, and is projected again as temperatures and stock records arrive.",
          ),
        ),
    );
  });
}

/**
 * @param {string} model
 * @param {ProjectionJob[]} jobs
 * @param {Summaries} summaries
 * @param {ScenarioWatch[]} watches
 */
function modelCard(model, jobs, summaries, watches) {
  const figures = summaries[0]?.summary.slice(0, FIGURES_SHOWN) ?? [];
  const rows = jobs.map((job) => {
    const { id } = job.scenario;
    const own = summaries.find((one) => one.scenario.id === id)?.summary ?? [];
    const values = figures.map(({ key }) => own.find((figure) => figure.key === key));
    const passed = own.filter((figure) => figure.warning != null);
    return [
      h("a", { href: linkTo("scenario", id) }, nameOf(job.scenario)),
      ...values.map((figure, i) => figure && valueUnder(figure, figures[i].label)),
      h(
        "span",
        {},
        jobBadge(
          job,
          watches.find((watch) => watch.scenario === id),
        ),
        passed.map((figure) => h("small", { class: "remark" }, figure.label, " ", warning(figure))),
      ),
    ];
  });
  const ids = jobs.map((job) => job.scenario.id).join(",");
  return h(
    "section",
    { class: "card", "data-model": model },
    h(
      "header",
      {},
      h("h2", {}, summaries[0]?.title ?? model),
      jobs.length > 1 && h("a", { href: `#/projections/compare?ids=${ids}` }, "Side by side"),
    ),
    table(
      { columns: ["Scenario", ...figures.map((figure) => figure.label), "State"], rows },
      `Scenarios of ${model}`,
    ),
  );
}
