import { h } from "../shell/dom.js";
import { chance, compact, compactRange, percent, shortDay, whole } from "../shell/format.js";
import { table } from "../shell/parts.js";
import { goalBadge, goalText, roomBadge } from "./goals.js";
import { placesOf, samePlace, seriesOf, sum, totalBy, valueOn } from "./series.js";

/** @typedef {import("./standing.js").Standing} Standing */
/** @typedef {import("../shell/parts.js").Value | Node} Cell */

/**
 * @typedef {object} Place
 * @property {string} name
 * @property {number | null} onDay a district's catch or a river's escapement, on the day
 * @property {number | null} toDate the same, for the season so far
 * @property {number | null} counted as toDate, and for a district, its rivers' escapement too
 * @property {string | null} [district] a river's
 * @property {Estimate} [estimate]
 * @property {EscapementGoal} [goal]
 * @property {GoalOutlook} [outlook]
 */

/**
 * @param {Standing} standing
 * @returns {Place[]}
 */
export function districtsOf({ definition, summary, forecast, date }) {
  const expected = forecast.places.filter((place) => place.kind === "DISTRICT");
  const names = [...placesOf(definition, [summary], "CATCH"), ...expected.map((one) => one.name)];
  return [...new Set(names)].map((name) => {
    const caught = seriesOf(summary, "CATCH", name);
    const escaped = seriesOf(summary, "ESCAPEMENT").filter((one) => one.district === name);
    return {
      name,
      onDay: valueOn(caught[0], date),
      toDate: totalBy(caught, date),
      counted: totalBy([...caught, ...escaped], date),
      estimate: expected.find((place) => place.name === name)?.estimate,
    };
  });
}

/**
 * @param {Standing} standing
 * @returns {Place[]}
 */
export function riversOf({ definition, summary, forecast, date }) {
  const expected = forecast.places.filter((place) => place.kind === "RIVER");
  const names = [
    ...placesOf(definition, [summary], "ESCAPEMENT"),
    ...expected.map((one) => one.name),
  ];
  return [...new Set(names)].map((name) => {
    const escaped = seriesOf(summary, "ESCAPEMENT").filter((one) => samePlace(one.place, name));
    return {
      name,
      district:
        expected.find((place) => samePlace(place.name, name))?.district ?? escaped[0]?.district,
      onDay: valueOn(escaped[0], date),
      toDate: totalBy(escaped, date),
      counted: totalBy(escaped, date),
      estimate: expected.find((place) => samePlace(place.name, name))?.estimate,
      goal: definition.goals.find((goal) => samePlace(goal.river, name)),
      outlook: forecast.goals.find((goal) => samePlace(goal.river, name)),
    };
  });
}

/**
 * @param {Place[]} districts
 * @param {string} date
 * @param {Decision} [decision]
 */
export function districtTable(districts, date, decision) {
  const columns = [
    ...[
      "District",
      number(`Catch on ${shortDay(date)}`),
      number("Catch to date"),
      number("Run to date"),
    ],
    ...[
      number("Expected run", compact),
      number("80% range"),
      number("Room for harvest", compact),
      "Limited by",
    ],
  ];
  const rows = districts.map((one) => {
    const own = decision?.districts.find((other) => other.district === one.name);
    const limit = own?.limits[0];
    return [
      one.name,
      one.onDay,
      one.toDate,
      one.counted,
      ...expectation(one),
      limit?.harvest,
      limit?.river ?? (own && decision && roomBadge(own, decision.risk)),
    ];
  });
  return [
    filledColumns("Districts", columns, withTotal(rows, [1, 2, 3, 4])),
    h(
      "small",
      {},
      "A district's run is its catch plus its rivers' escapement.",
      decision &&
        ` Room for harvest is what can still be caught with a ${percent(decision.risk)} risk of missing a lower goal.`,
    ),
  ];
}

/**
 * Rivers under their districts.
 *
 * @param {Place[]} rivers
 * @param {string} date
 */
export function riverTable(rivers, date) {
  const columns = [
    ...[
      "River",
      "District",
      "Outlook",
      number(`On ${shortDay(date)}`),
      number("To date"),
      number("Goal"),
    ],
    ...[number("Expected", compact), number("80% range")],
    ...["Below goal", "Within", "Above"].map((label) => number(label, chance)),
  ];
  const rows = rivers
    .toSorted((a, b) => (a.district ?? "").localeCompare(b.district ?? ""))
    .map((one) => [
      ...[one.name, one.district, one.goal && goalBadge(one.goal, one.counted ?? 0, one.outlook)],
      ...[
        one.onDay,
        one.toDate,
        one.goal && goalText(one.goal),
        ...expectation(one),
        ...chances(one.outlook),
      ],
    ]);
  return filledColumns("Rivers", columns, withTotal(rows, [3, 4, 6]));
}

/**
 * @param {string} label
 * @param {(value: number) => string} [format]
 */
function number(label, format = whole) {
  return { label, format };
}

/** @param {Place} place */
function expectation({ estimate }) {
  const range = estimate?.intervals;
  return [estimate?.fish, range && compactRange(range.lower80, range.upper80)];
}

/** @param {GoalOutlook | undefined} outlook */
function chances(outlook) {
  if (!outlook) return [null, null, null];
  const { chanceOfMeeting, chanceOfExceeding } = outlook;
  return [1 - chanceOfMeeting, chanceOfMeeting - (chanceOfExceeding ?? 0), chanceOfExceeding];
}

/**
 * @param {Cell[][]} rows
 * @param {number[]} summed the columns that add up
 */
function withTotal(rows, summed) {
  if (rows.length < 2) return rows;
  const total = rows[0].map((_, i) => {
    const values = rows.map((row) => row[i]).filter((value) => typeof value === "number");
    return summed.includes(i) && values.length > 0 ? sum(values) : "";
  });
  return [...rows, ["Total", ...total.slice(1)]];
}

/**
 * A table without the columns that would be blank.
 *
 * @param {string} label
 * @param {import("../shell/parts.js").Data["columns"]} columns
 * @param {Cell[][]} rows
 */
function filledColumns(label, columns, rows) {
  /** @param {unknown} _ @param {number} i */
  const filled = (_, i) => rows.some((row) => row[i] != null && row[i] !== "");
  return table(
    { columns: columns.filter(filled), rows: rows.map((row) => row.filter(filled)) },
    label,
    "stacks",
  );
}
