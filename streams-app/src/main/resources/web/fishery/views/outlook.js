import { figure } from "../../charts/figure.js";
import { fill, h } from "../../shell/dom.js";
import { fish, fishRange, listed, percent, plural, signed } from "../../shell/format.js";
import { card, empty, table } from "../../shell/parts.js";
import { choice } from "../choice.js";
import { boundColumns, bounds, column } from "../drawings/columns.js";
import { outlookBySeason, siblingPlot } from "../drawings/outlook.js";

/** @typedef {import("../drawings/outlook.js").Tried} Tried */

const SEASONS_JUDGED = 25;
const LEAST_EFFECT = 0.005;

/**
 * @param {import("../../shell/page.js").Page} page
 * @param {import("../records.js").Records} records
 */
export function openOutlook(page, records) {
  const stockChoice = choice(page, "stock", "Stock");
  const ageChoice = choice(page, "age", "Age");
  const answer = h("section", { class: "card answer", "aria-label": "The outlook" });
  const stockRows = h("div");
  const ageRows = h("div");
  const ofRun = figure(page, { title: "Track record", file: `${records.id}-outlooks` });
  const ofStock = figure(page, { title: "The stock's track record", file: `${records.id}-stock` });
  const siblings = figure(page, {
    title: "Siblings",
    file: `${records.id}-siblings`,
    controls: ageChoice.element,
  });
  const picker = h("label", { class: "actions" }, "Stock", stockChoice.element);
  const ages = h("section", { class: "card" }, h("h2", {}, "By age"), picker, ageRows);
  const detail = h(
    "div",
    { class: "stack" },
    ages,
    h("div", { class: "grid" }, siblings.element, ofStock.element),
  );
  const content = h("div", { class: "stack" }, answer, ofRun.element, stockRows, detail);
  const absence = h(
    "div",
    { class: "card" },
    empty(
      "No outlook yet",
      "It needs earlier seasons' returns by age, or their runs with spawners or covariates. ",
      h("a", { href: records.link("import") }, "Import a table"),
      ".",
    ),
  );

  absence.hidden = content.hidden = true;
  page.live(["outlooks", "season-inputs"], async () => {
    const [outlooks, inputs] = await Promise.all([records.outlooks(), records.inputs()]);
    const latest = outlooks.at(-1);
    absence.hidden = Boolean(latest);
    content.hidden = !latest;
    if (!latest) return;

    const recent = outlooks.slice(-SEASONS_JUDGED - 1);
    const tried = recent.map((one) => ({ ...one, estimate: one.own }));
    fill(answer, sentences(latest));
    ofRun.show({ ...outlookBySeason(tried), caption: verdict(tried) });

    const stocks = latest.stocks.toSorted((a, b) => b.estimate.fish - a.estimate.fish);
    const name = stockChoice.among(stocks.map((one) => one.stock));
    const stock = stocks.find((one) => one.stock === name);
    fill(stockRows, stocks.length > 1 && card("By stock", stockTable(stocks, outlooks.at(-2))));
    picker.hidden = ofStock.element.hidden = stocks.length < 2;
    detail.hidden = !stock?.ages.length;
    if (!stock?.ages.length) return;

    fill(ageRows, ageTable(stock.ages));
    const bySize = stock.ages.toSorted((a, b) => b.estimate.fish - a.estimate.fish);
    const chosen = ageChoice.among(
      stock.ages.map((one) => one.age),
      (age) => `Age ${age}`,
      (bySize.find((one) => one.sibling) ?? bySize[0]).age,
    );
    const age = bySize.find((one) => one.age === chosen) ?? bySize[0];
    siblings.show(siblingPlot(latest.season, name, age, inputs));
    const own = recent.flatMap(({ season, stocks: all }) =>
      all.filter((one) => one.stock === name).map((one) => ({ ...one, season, agency: null })),
    );
    ofStock.show({ ...outlookBySeason(own), caption: verdict(own) });
  });
  return h("div", {}, absence, content);
}

/** @param {SeasonOutlook} outlook */
function sentences({ season, combined, own, agency, covariates }) {
  const range = combined.intervals;
  const effects = Object.entries(covariates)
    .filter(([, effect]) => Math.abs(effect) >= LEAST_EFFECT)
    .map(([name, effect]) => `${name} ${signed(effect, percent)}`);
  return [
    h("p", { class: "caption" }, "From what was known before the season"),
    h(
      "p",
      { class: "sentence" },
      `The outlook for ${season} is `,
      h("strong", {}, `${fish(combined.fish)} fish`),
      range ? `, with an 80% chance of ${fishRange(range.lower80, range.upper80)}.` : ".",
      agency !== null &&
        h(
          "small",
          {},
          `It weighs the agency's ${fish(agency)} with Runcast's own ${fish(own.fish)}.`,
        ),
    ),
    effects.length > 0 && h("p", { class: "caption" }, `Covariates: ${listed(effects)}.`),
  ];
}

/** @param {Tried[]} seasons */
function verdict(seasons) {
  const ended = seasons.flatMap(({ observed, estimate, agency }) =>
    observed ? [{ observed, estimate, agency }] : [],
  );
  if (ended.length === 0) return "No season with an outlook has ended yet.";
  /** @param {number[]} values */
  const mean = (values) => percent(values.reduce((a, b) => a + b, 0) / values.length);
  /** @param {typeof ended[number]} one */
  const miss = ({ estimate, observed }) => Math.abs(estimate.fish / observed - 1);
  const held = ended.map(({ estimate: { intervals: range }, observed }) =>
    range && observed >= range.lower80 && observed <= range.upper80 ? 1 : 0,
  );
  const both = ended.filter((one) => one.agency !== null);
  const theirs = both.map(({ agency, observed }) => Math.abs((agency ?? 0) / observed - 1));
  return [
    `Over ${plural(ended.length, "season")}, the outlook missed by ${mean(ended.map(miss))} on average,`,
    `and its 80% range held ${mean(held)} of the runs.`,
    both.length > 0
      ? `In ${plural(both.length, "season")} the agency missed by ${mean(theirs)}, and Runcast on its own by ${mean(both.map(miss))}.`
      : "",
    "Tables of returns are revised afterwards, which flatters the outlook.",
  ].join(" ");
}

/**
 * @param {StockOutlook[]} stocks
 * @param {SeasonOutlook | undefined} before
 */
function stockTable(stocks, before) {
  const columns = ["Stock", column("Outlook"), ...boundColumns(80)];
  const rows = stocks.map(({ stock, estimate }) => [
    stock,
    estimate.fish,
    ...bounds(estimate, 80),
    ...(before ? [before.stocks.find((one) => one.stock === stock)?.observed] : []),
  ]);
  if (before) columns.push(column(`Run in ${before.season}`));
  return table({ columns, rows }, "Outlook by stock");
}

/** @param {AgeOutlook[]} ages */
function ageTable(ages) {
  const columns = ["Age", column("Outlook"), ...boundColumns(80), "Rests most on"];
  const rows = ages.map(({ age, estimate, weights }) => {
    const [[basis, weight]] = Object.entries(weights).sort(([, a], [, b]) => b - a);
    return [
      age === "jack" ? "jack (not in the run)" : age,
      estimate.fish,
      ...bounds(estimate, 80),
      `${basis}, ${percent(weight)}`,
    ];
  });
  return table({ columns, rows }, "Outlook by age");
}
