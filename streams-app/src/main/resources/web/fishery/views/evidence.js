import { figure } from "../../charts/figure.js";
import { fill, h } from "../../shell/dom.js";
import { capital, measure, shortDay, tenths, whole } from "../../shell/format.js";
import { card, table } from "../../shell/parts.js";
import { choice } from "../choice.js";
import { covariateAgainstRun, lengthAgainstRun } from "../drawings/against-run.js";
import { models } from "../drawings/models.js";
import { againstNormal, NORMAL_YEARS } from "../drawings/temperature.js";
import { stationsOf } from "../records.js";
import { placesOf } from "../series.js";
import { inputTitle } from "../words.js";

/** @type {import("../page.js").DayView} */
export function evidenceView(page, records) {
  const { id } = records;
  const age = choice(page, "age", "Ocean age");
  const station = choice(page, "station", "Station");
  const weights = figure(page, { title: "Models", file: `${id}-models` });
  const length = figure(page, {
    title: "Length against run",
    file: `${id}-length`,
    controls: age.element,
  });
  const warmth = figure(page, {
    title: "Temperature",
    file: `${id}-temperature`,
    controls: station.element,
  });
  const covariate = choice(page, "covariate", "Covariate");
  const against = figure(page, {
    title: "Covariate against run",
    file: `${id}-covariate`,
    controls: covariate.element,
  });
  const more = h("div", { hidden: true }, against.element);
  const details = h("div", { class: "grid" });
  return {
    element: h(
      "div",
      { class: "stack" },
      weights.element,
      h("div", { class: "grid" }, length.element, warmth.element),
      more,
      details,
    ),
    async show(standing) {
      const { forecast, definition, summary, past, season, date } = standing;
      const ages = placesOf(definition, [summary, ...past], "LENGTH_TO_DATE");
      const usualAge = ages.includes("2") ? "2" : ages[0];
      const months = await records.temperatures(
        station.among(stationsOf(definition)),
        `${season - NORMAL_YEARS - 2}-01-01`,
        `${season + 1}-12-31`,
      );
      weights.show(models(forecast));
      length.show(
        lengthAgainstRun(
          standing,
          age.among(ages, (one) => `Ocean age ${one}`, usualAge),
        ),
      );
      warmth.show(againstNormal(months, date));
      fill(details, inputs(forecast), leftOut(forecast));
      const names = forecast.inputs.flatMap((one) => /^covariate:(.+)/.exec(one.input)?.[1] ?? []);
      more.hidden = names.length === 0;
      if (names.length > 0) {
        const [seasons, stages] = await Promise.all([records.inputs(), records.stages()]);
        against.show(covariateAgainstRun(standing, covariate.among(names), seasons, stages));
      }
    },
  };
}

/** @param {Forecast} forecast */
function inputs({ inputs: used }) {
  const rows = used.map(({ input, value, unit, through }) => [
    inputTitle(input),
    value == null ? "missing" : amount(value, unit),
    through && shortDay(through),
  ]);
  const columns = ["Input", "Value", "Through"];
  return rows.length > 0 && card("What the models were given", table({ columns, rows }, "Inputs"));
}

/**
 * @param {number} value
 * @param {string} unit
 */
function amount(value, unit) {
  if (!unit) return measure(value);
  return `${unit === "fish" || value >= 1000 ? whole(value) : tenths(value)} ${unit}`;
}

/** @param {Forecast} forecast */
function leftOut(forecast) {
  const idle = forecast.models.filter((one) => !one.estimate);
  const reasons = [...new Set(idle.map((one) => one.reason))];
  const entries = reasons.map((reason) => {
    const names = idle.filter((one) => one.reason === reason).map((one) => one.model);
    return h(
      "li",
      {},
      h("p", {}, capital(reason ?? "no reason given")),
      h("small", {}, names.join(", ")),
    );
  });
  return (
    idle.length > 0 && card("Models that could not run", h("ul", { class: "entries" }, entries))
  );
}
