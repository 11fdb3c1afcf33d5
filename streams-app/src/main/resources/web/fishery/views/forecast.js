import { alertList, offNotice } from "../../alerts/list.js";
import { figure } from "../../charts/figure.js";
import { fill, h } from "../../shell/dom.js";
import { fish, signed } from "../../shell/format.js";
import { list } from "../../shell/parts.js";
import { facts, provenance, sentence, sources, staleness } from "../answer.js";
import { arrivals } from "../drawings/arrivals.js";
import { againstPast } from "../drawings/cumulative.js";
import { fan } from "../drawings/fan.js";
import { runs } from "../drawings/runs.js";
import { seriesOf } from "../series.js";
import { inputTitle } from "../words.js";

const MOST_ALERTS = 2;
const MOST_MOVEMENTS = 4;

/** @type {import("../page.js").DayView} */
export function forecastView(page, records) {
  const stale = h("div");
  const answer = h("section", { class: "card answer", "aria-label": "The forecast" });
  const run = figure(page, {
    title: "Forecast through the season",
    file: `${records.id}-forecast`,
    height: 340,
  });
  const past = figure(page, {
    title: "Past runs and the outlook",
    file: `${records.id}-runs`,
    height: 300,
  });
  const caught = figure(page, { title: "Catch", file: `${records.id}-catch`, height: 220 });
  const escaped = figure(page, {
    title: "Escapement",
    file: `${records.id}-escapement`,
    height: 220,
  });
  const daily = figure(page, { title: "Day by day", file: `${records.id}-daily`, height: 220 });
  const alerts = h("section", { class: "card" });
  const causes = h("section", { class: "card" });
  const aside = h("div", { class: "stack" }, alerts, causes);
  const season = h("div", { class: "with-aside" }, run.element, aside);
  return {
    element: h(
      "div",
      { class: "stack" },
      stale,
      answer,
      past.element,
      season,
      h("div", { class: "trio" }, caught.element, escaped.element, daily.element),
    ),
    show(standing) {
      const { notes, movements } = standing.forecast;
      const more = standing.alerts.length - MOST_ALERTS;
      fill(stale, staleness(standing, records.link("enter")));
      fill(
        answer,
        h("p", { class: "caption" }, provenance(standing)),
        h("p", { class: "sentence" }, sentence(standing)),
        sources(standing),
        notes.length > 0 && h("div", { class: "cautions" }, list(notes)),
        facts(standing),
      );
      fill(
        alerts,
        h("h2", {}, "Open alerts"),
        offNotice(standing.alertsOffSince),
        alertList(standing.alerts, MOST_ALERTS),
        more > 0 && h("a", { href: records.link("alerts") }, `${more} more`),
      );
      const moved = movementBars(movements);
      aside.hidden = !standing.issued && standing.alerts.length === 0;
      causes.hidden = !moved;
      fill(causes, h("h2", {}, "What moved it since the day before"), moved);
      const ahead = standing.stage === "OUTLOOK";
      /** @param {SeriesKind} kind */
      const unused = (kind) =>
        [standing.summary, standing.past.at(-1)].every((one) => seriesOf(one, kind).length === 0);
      past.element.hidden = !ahead;
      season.hidden = daily.element.hidden = ahead;
      caught.element.hidden = unused("CATCH");
      escaped.element.hidden = unused("ESCAPEMENT");
      if (ahead) past.show(runs(standing));
      else run.show(fan(standing));
      caught.show(againstPast(standing, "CATCH"));
      escaped.show(againstPast(standing, "ESCAPEMENT"));
      daily.show(arrivals(standing));
    },
  };
}

/** @param {Forecast["movements"]} movements */
function movementBars(movements) {
  const largest = movements
    .filter((one) => Math.abs(one.fish) >= 1)
    .sort((a, b) => Math.abs(b.fish) - Math.abs(a.fish))
    .slice(0, MOST_MOVEMENTS);
  if (largest.length === 0) return null;
  return h(
    "ul",
    { class: "movements" },
    largest.map((one) => {
      const bar = h("span", { class: one.fish > 0 ? "up" : "down" });
      bar.style.width = `${50 * Math.abs(one.fish / largest[0].fish)}%`;
      const name = inputTitle(one.input);
      return h(
        "li",
        {},
        h("span", {}, name),
        h("span", { class: "number" }, signed(one.fish, fish)),
        h("div", {}, bar),
      );
    }),
  );
}
