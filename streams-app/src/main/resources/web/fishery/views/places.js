import { figure } from "../../charts/figure.js";
import { fill, h } from "../../shell/dom.js";
import { card } from "../../shell/parts.js";
import { choice } from "../choice.js";
import { againstPast } from "../drawings/cumulative.js";
import { againstGoals, inFish } from "../drawings/places.js";
import { districtsOf, districtTable, riversOf, riverTable } from "../places.js";

const NO_GOALS = "Escapement, in fish. No goals are set: add them to the fishery's definition.";
const NO_RIVERS = { missing: "No rivers", advice: "They appear with the first escapement report." };
const NO_DISTRICTS = {
  missing: "No districts",
  advice: "They appear with the first catch report.",
};

/** @type {import("../page.js").DayView} */
export function placesView(page, records) {
  const { id } = records;
  const river = choice(page, "river", "River");
  const district = choice(page, "district", "District");
  const goals = figure(page, { title: "Rivers against their goals", file: `${id}-goals` });
  const runs = figure(page, { title: "Run by district", file: `${id}-districts` });
  const escaped = figure(page, {
    title: "Escapement",
    file: `${id}-river`,
    controls: river.element,
    height: 240,
  });
  const caught = figure(page, {
    title: "Catch",
    file: `${id}-district`,
    controls: district.element,
    height: 240,
  });
  const riverRows = h("div");
  const districtRows = h("div");
  return {
    element: h(
      "div",
      { class: "stack" },
      h("div", { class: "grid" }, goals.element, escaped.element),
      riverRows,
      h("div", { class: "grid" }, runs.element, caught.element),
      districtRows,
    ),
    async show(standing) {
      const decision = standing.issued
        ? await records.decision({ date: standing.date })
        : undefined;
      const rivers = riversOf(standing);
      const districts = districtsOf(standing);
      const withGoals = rivers.filter((one) => one.goal);
      if (withGoals.length) goals.show(againstGoals(withGoals));
      else goals.show(rivers.length ? inFish(rivers, NO_GOALS) : NO_RIVERS);
      runs.show(
        districts.length ? inFish(districts, "Catch plus escapement, in fish.") : NO_DISTRICTS,
      );
      escaped.show(againstPast(standing, "ESCAPEMENT", river.among(rivers.map((one) => one.name))));
      caught.show(againstPast(standing, "CATCH", district.among(districts.map((one) => one.name))));
      fill(riverRows, rivers.length > 0 && card("Rivers", riverTable(rivers, standing.date)));
      fill(
        districtRows,
        districts.length > 0 &&
          card("Districts", districtTable(districts, standing.date, decision)),
      );
    },
  };
}
