import { fill, h } from "../../shell/dom.js";
import {
  chance,
  compact,
  compactRange,
  day,
  fish,
  percent,
  plural,
  whole,
} from "../../shell/format.js";
import { card, empty, field, table } from "../../shell/parts.js";
import { choice } from "../choice.js";
import { addDays } from "../dates.js";
import { goalText, roomBadge } from "../goals.js";
import { samePlace } from "../series.js";

const MOST_TRIED = 4;
const LONGEST_CLOSURE_DAYS = 7;

/** A change in the room for harvest smaller than this share of it needs no explaining. */
const NOTICEABLE = 0.03;

const PLAN_COLUMNS = [
  "Plan",
  "Chances",
  ...["Below", "Within", "Above"].map((label) => ({ label, format: chance })),
  ...["Escapement", "80% range"].map((label) => ({ label, format: compact })),
];

/** @type {import("../page.js").DayView} */
export function decisionView(page, records) {
  const district = choice(page, "district", "District");
  const summary = h("div");
  const verdict = h("div", { class: "stack" });
  const rivers = h("div", { class: "stack" });
  const plans = planForm(page);
  const detail = h(
    "section",
    { class: "card" },
    h("header", {}, h("h2", {}, "Try a plan"), district.element),
    plans.element,
    rivers,
  );
  return {
    element: h(
      "div",
      { class: "stack" },
      h("div", { class: "card answer" }, verdict),
      summary,
      detail,
    ),
    async show(standing) {
      const { date, issued, definition, days } = standing;
      const all = issued ? await records.decision({ date, ...plans.asked() }) : undefined;
      detail.hidden = !all?.districts.length;
      if (!all?.districts.length) {
        fill(summary);
        return fill(
          verdict,
          empty(
            "No plan can be tried for this day",
            "It needs a forecast issued on the day, and a river with counts or a goal.",
          ),
        );
      }
      const name = district.among(all.districts.map((one) => one.district));
      const chosen = all.districts.find((one) => one.district === name) ?? all.districts[0];
      const eve = addDays(date, -1);
      const before = days.some((one) => one.asOf === eve && one.issuedAt)
        ? await records.decision({ date: eve })
        : undefined;
      district.element.hidden = all.districts.length < 2;
      plans.offerClosures(chosen.usualHarvest > 0);
      fill(verdict, ...advice(chosen, all.risk), change(chosen, before));
      fill(summary, all.districts.length > 1 && card("Every district", districtsTable(all)));
      fill(
        rivers,
        chosen.trials[0].rivers.map(({ river }, i) => {
          const goal = definition.goals.find((one) => samePlace(one.river, river));
          const trials = chosen.trials.filter(
            (one) => one.harvest !== 0 || chosen.usualHarvest > 0,
          );
          const rows = trials.map((one) => planRow(planName(one, chosen), one.rivers[i]));
          return h(
            "div",
            {},
            h("h3", {}, river, " ", h("small", {}, goal ? `goal ${goalText(goal)}` : "no goal")),
            table({ columns: PLAN_COLUMNS, rows }, `Plans for ${river}`, "stacks plans"),
          );
        }),
      );
    },
  };
}

/**
 * The harvests and closures being tried, which are kept in the URL.
 *
 * @param {import("../../shell/page.js").Page} page
 */
function planForm(page) {
  /** @param {string} name */
  const tried = (name) =>
    (page.query.get(name) ?? "")
      .split(",")
      .filter((one) => /^\d{1,9}$/.test(one))
      .slice(-MOST_TRIED);
  /** @param {string} name @param {string} value */
  const add = (name, value) =>
    page.setQuery({ [name]: [...tried(name), value].slice(-MOST_TRIED).join() });
  const harvest = h("input", {
    name: "harvest",
    inputmode: "numeric",
    required: true,
    pattern: "\\d{1,9}|\\d{1,3}([,. ]\\d{3}){1,2}",
    title: "A whole number of fish, such as 250,000",
    size: 12,
  });
  const closure = h(
    "select",
    { name: "closure" },
    h("option", { value: "" }, "Choose…"),
    Array.from({ length: LONGEST_CLOSURE_DAYS }, (_, i) =>
      h("option", { value: i + 1 }, plural(i + 1, "day")),
    ),
  );
  closure.addEventListener("change", () => closure.value && add("closed", closure.value));
  const closureField = field("Or close for", closure);
  const element = h(
    "form",
    { class: "actions plan-form" },
    field("Fish to harvest from now on", harvest),
    h("button", { class: "primary" }, "Try it"),
    closureField,
    h(
      "button",
      {
        type: "button",
        class: "quiet",
        onclick: () => page.setQuery({ harvest: null, closed: null }),
      },
      "Clear",
    ),
  );
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    add("harvest", harvest.value.replace(/\D/g, ""));
    element.reset();
  });
  return {
    element,
    asked: () => ({
      harvest: ["0", ...tried("harvest")].join(),
      closedDays: [
        "1",
        ...tried("closed").filter((days) => +days >= 1 && +days <= LONGEST_CLOSURE_DAYS),
      ].join(),
    }),
    /** @param {boolean} fished */
    offerClosures: (fished) => (closureField.hidden = !fished),
  };
}

/**
 * @param {DistrictDecision} district
 * @param {number} risk
 */
function advice(district, risk) {
  const {
    limits: [limit],
    usualHarvest,
    trials,
  } = district;
  const name = district.district;
  const usual =
    usualHarvest > 0
      ? `The usual fishing would take about ${fish(usualHarvest)}, and fewer from a weak run.`
      : "No catch is reported here, so a harvest is on top of any fishing that the counts already reflect.";
  /** @type {(...parts: import("../../shell/dom.js").Children[]) => HTMLElement} */
  const sentence = (...parts) => h("p", { class: "sentence" }, ...parts);
  const head = h("p", {}, roomBadge(district, risk));
  if (!limit) {
    const goals = trials[0].rivers.some((river) => river.below != null);
    return [
      head,
      sentence(
        goals
          ? `No lower goal limits ${name}: each has been met.`
          : `${name} has no escapement goal to limit it.`,
      ),
      h("p", {}, usual),
    ];
  }
  const reason = `${limit.river} needs ${fish(limit.needed)} more fish for its lower goal. With a chance of ${percent(1 - risk)}, at least ${fish(limit.bound)} are still bound for it${limit.share < 1 ? `, and it has ${percent(limit.share)} of the district's fish` : ""}.`;
  return [
    head,
    limit.harvest > 0
      ? sentence(
          `${name} can take `,
          h("strong", { class: "unbroken" }, `${fish(limit.harvest)} more fish`),
          ` before ${limit.river}'s chance of missing its goal passes ${percent(risk)}.`,
        )
      : sentence(
          `${name} has no room for harvest: even with none, ${limit.river}'s chance of missing its goal is over ${percent(risk)}.`,
        ),
    h("p", {}, reason, " ", usual),
  ];
}

/**
 * Why the room for harvest differs from the day before's.
 *
 * @param {DistrictDecision} now
 * @param {Decision | undefined} before
 */
function change({ district, limits: [limit] }, before) {
  const was = before?.districts.find((one) => one.district === district)?.limits[0];
  if (
    !before ||
    !was ||
    !limit ||
    Math.abs(limit.harvest - was.harvest) <= NOTICEABLE * was.harvest
  )
    return null;
  /** @param {number} by */
  const moved = (by) => `${by < 0 ? "fell" : "rose"} by ${fish(Math.abs(by))}`;
  const why =
    was.river === limit.river
      ? `${fish(was.needed - limit.needed)} fish were counted in ${limit.river}, and the low estimate of those still bound for it ${moved(limit.bound - was.bound)}`
      : `${was.river} was the limit then`;
  return h(
    "p",
    { class: "muted" },
    `The room was ${fish(was.harvest)} on ${day(before.asOf)}. ${why}.`,
  );
}

/** @param {Decision} decision */
function districtsTable({ districts, risk }) {
  const columns = [
    "District",
    "Today",
    { label: "Room for harvest", format: compact },
    { label: "Usual harvest to come", format: compact },
    "Limited by",
    "Rivers",
  ];
  const rows = districts.map((one) => [
    ...[
      one.district,
      roomBadge(one, risk),
      one.limits[0]?.harvest,
      one.usualHarvest || null,
      one.limits[0]?.river,
    ],
    one.trials[0].rivers.map(({ river }) => river).join(", "),
  ]);
  return table({ columns, rows }, "Every district", "stacks");
}

/**
 * @param {Trial} trial
 * @param {DistrictDecision} district
 */
function planName({ harvest, closedDays }, { usualHarvest }) {
  if (closedDays) return closedDays === 1 ? "Closed tomorrow" : `Closed for ${closedDays} days`;
  if (harvest == null) return usualHarvest > 0 ? "The usual fishing" : "No added harvest";
  return harvest === 0 ? "Closed for the season" : `Harvest ${whole(harvest)}`;
}

/**
 * @param {string} name
 * @param {RiverChances} river
 */
function planRow(name, { below, within, above, escapement }) {
  const parts = Object.entries({ below, within, above }).map(([side, share]) => {
    const part = h("span", { class: side });
    part.style.width = `${100 * (share ?? 0)}%`;
    return part;
  });
  const range = escapement.intervals;
  const bar = below == null ? null : h("span", { class: "chances", "aria-hidden": "true" }, parts);
  return [
    name,
    bar,
    below,
    within,
    above,
    escapement.fish,
    range && compactRange(range.lower80, range.upper80),
  ];
}
