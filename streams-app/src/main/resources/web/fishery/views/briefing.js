import { offNotice, wording } from "../../alerts/list.js";
import { figure } from "../../charts/figure.js";
import { fill, h } from "../../shell/dom.js";
import { fullDay, shortDay } from "../../shell/format.js";
import { card, list } from "../../shell/parts.js";
import { facts, provenance, sentence, sources, staleness } from "../answer.js";
import { fan } from "../drawings/fan.js";
import { districtsOf, districtTable, riversOf, riverTable } from "../places.js";

/** @type {import("../page.js").DayView} */
export function briefingView(page, records) {
  const title = h("h2");
  const printing = h(
    "button",
    { type: "button", class: "primary screen-only", onclick: () => print() },
    "Print",
  );
  const answer = h("div", { class: "card answer" });
  const run = figure(page, {
    title: "Forecast through the season",
    file: `${records.id}-forecast`,
    height: 190,
  });
  const details = h("div", { class: "stack" });
  return {
    element: h(
      "article",
      { class: "briefing stack" },
      h("header", {}, title, printing),
      answer,
      run.element,
      details,
    ),
    async show(standing) {
      const { date, alerts, forecast } = standing;
      const decision = standing.issued ? await records.decision({ date }) : undefined;
      const rivers = riversOf(standing);
      const districts = districtsOf(standing);
      fill(title, `Daily briefing for ${fullDay(date)}`);
      fill(
        answer,
        staleness(standing, records.link("enter")),
        h("p", { class: "sentence" }, sentence(standing)),
        sources(standing),
        facts(standing),
      );
      run.show(fan(standing));
      fill(
        details,
        offNotice(standing.alertsOffSince),
        alerts.length > 0 &&
          card(
            "Open alerts",
            list(alerts.map((one) => `Since ${shortDay(one.date)}: ${wording(one)}`)),
          ),
        rivers.length > 0 && card("Escapement", riverTable(rivers, date)),
        districts.length > 0 && card("Catch and run", districtTable(districts, date, decision)),
        forecast.notes.length > 0 && card("Cautions", list(forecast.notes)),
        h("small", {}, provenance(standing), " · Runcast"),
      );
    },
  };
}
