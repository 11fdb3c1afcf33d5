import { goalBadge, goalText } from "../fishery/goals.js";
import { timing } from "../fishery/words.js";
import { h } from "../shell/dom.js";
import {
  chance,
  compact,
  compactRange,
  percent,
  plural,
  shortDay,
  signed,
} from "../shell/format.js";
import { badge, card, table } from "../shell/parts.js";
import { againstUsual, STAGES } from "./filters.js";
import { trace } from "./trace.js";

/** @typedef {import("./attention.js").Entry} Entry */

const COLUMNS = [
  "Fishery",
  "Stage",
  ...["Forecast", "Against usual", "Counted", "Goal"].map((label) => ({ label, format: compact })),
  "Chance of lower goal",
  "Lately",
];

/** @param {Entry} entry */
export const linkTo = ({ fishery, name }) => h("a", { href: `#/fisheries/${fishery}` }, name);

/**
 * @param {Entry[]} entries
 * @param {number} most
 */
export function attention(entries, most) {
  const urgent = entries
    .filter((one) => one.concerns.some(({ tone }) => tone !== "neutral"))
    .sort((a, b) => b.urgency - a.urgency);
  const items = urgent
    .slice(0, most)
    .map((one) =>
      h(
        "li",
        { class: one.concerns[0].tone },
        linkTo(one),
        h("span", {}, one.concerns.map(({ text }) => `${text}.`).join(" ")),
      ),
    );
  return card(
    "Needs attention",
    items.length
      ? h("ul", { class: "concerns" }, items)
      : h("p", { class: "muted" }, "Nothing: no goal is in doubt, and no report is late."),
    urgent.length > most &&
      h("a", { href: "#/fisheries?show=attention&by=none" }, `${urgent.length - most} more`),
  );
}

/**
 * A table for each heading, in the order of their first entries.
 *
 * @param {Entry[]} entries
 * @param {(entry: Entry) => string} heading
 */
export function groups(entries, heading) {
  const grouped = Map.groupBy(entries, heading);
  return [...grouped].map(([name, members]) => {
    const title = name || (grouped.size > 1 ? "Others" : "Runs");
    const rows = table({ columns: COLUMNS, rows: members.map(row) }, title, "stacks glances");
    return card(title, rows);
  });
}

/** @param {Entry} entry */
function row(entry) {
  const { run, goal, stage, alerts } = entry;
  const range = run?.intervals;
  const excess = againstUsual(entry);
  const unread = alerts.filter((one) => !one.acknowledgement).length;
  const tags = [
    entry.synthetic && "Simulated",
    unread > 0 && plural(unread, "alert"),
    alerts.length > unread && `${alerts.length - unread} acknowledged`,
  ];
  return [
    twoLines(linkTo(entry), tags.filter(Boolean).join(" · ")),
    stageOf(entry),
    run && twoLines(compact(run.fish), range && compactRange(range.lower80, range.upper80)),
    excess == null
      ? null
      : twoLines(signed(excess, percent), entry.daysLate != null && timing(entry.daysLate)),
    stage === "UNDER_WAY" ? entry.counted : null,
    goal && twoLines(goalText(goal), goal.river),
    goal &&
      h(
        "span",
        { class: "unbroken" },
        goalBadge(goal, goal.counted, goal),
        " ",
        goal.counted < goal.lower && chance(goal.chanceOfMeeting),
      ),
    trace(entry),
  ];
}

/** @param {Entry} entry */
function stageOf({ stage, season, asOf, lastRun, late }) {
  if (!season || !asOf) return STAGES.OTHER;
  if (stage === "OUTLOOK")
    return twoLines(
      `${season} outlook`,
      lastRun != null && `${season - 1} was ${compact(lastRun)}`,
    );
  return twoLines(
    late.length ? badge("warning", "Report late") : STAGES[stage],
    `to ${shortDay(asOf)} ${asOf.slice(0, 4)}`,
  );
}

/**
 * @param {import("../shell/dom.js").Child} first
 * @param {import("../shell/dom.js").Child} second
 */
function twoLines(first, second) {
  return h("span", { class: "two-lines" }, first, second && h("small", {}, second));
}
