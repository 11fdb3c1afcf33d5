// What a scenario's stations have sent, what it is waiting for, and how its figures have moved.
import { h } from "../shell/dom.js";
import { capital, fullDay, moment, plural, signed, tenths } from "../shell/format.js";
import { card, table } from "../shell/parts.js";
import { silence } from "./jobs.js";
import { HEADLINES } from "./result.js";
import { valueOf } from "./words.js";

const MOST_MOVED_SHOWN = 4;

/**
 * @param {ScenarioWatch | undefined} watch
 * @param {ProjectionHistory[]} histories
 * @param {Projection | undefined} projection
 */
export function watchParts(watch, histories, projection) {
  const updatesOf = (/** @type {boolean} */ provisional) =>
    histories.find((one) => one.provisional === provisional)?.updates ?? [];
  const updates = updatesOf(false);
  return [
    watch != null &&
      card(
        "Live readings",
        watch.stations.map(stationLine),
        watch.provisional &&
          provisionalPart(
            updatesOf(true),
            projection,
            watch.stations.some((one) => one.anomaly != null),
          ),
      ),
    updates.length > 1 &&
      card(
        "Last update",
        h(
          "p",
          { class: "muted" },
          `${updates[0].reason.replace(/\.$/, "")}, ${moment(updates[0].issuedAt)}.`,
        ),
        comparison(updates[0].figures, ["Before", "After"]),
        history("Every update", updates),
      ),
  ];
}

/** @param {WatchedStation} watched */
function stationLine(watched) {
  const { role, station, unit, lastDay, lastValue, periodStart, periodEnd, daysInHand, anomaly } =
    watched;
  return h(
    "p",
    { "data-station": station },
    h("strong", {}, `${capital(role)} at ${station}`),
    lastDay != null &&
      lastValue != null &&
      `: ${tenths(lastValue)} ${unit} on ${fullDay(lastDay)}.`,
    " ",
    silence(watched),
    periodStart != null &&
      periodEnd != null &&
      h(
        "span",
        { class: "remark" },
        `The result next changes when ${fullDay(periodStart)} to ${fullDay(periodEnd)} is complete. `,
        daysInHand === 0
          ? "Readings before then do not count."
          : `${plural(daysInHand, "day")} in hand`,
        anomaly != null && `, ${signed(anomaly, tenths)} ${unit} against earlier years`,
        daysInHand > 0 && ".",
      ),
  );
}

/**
 * @param {ProjectionUpdate[]} updates
 * @param {Projection | undefined} projection
 * @param {boolean} hasEarlierYears
 */
function provisionalPart(updates, projection, hasEarlierYears) {
  const [latest] = updates;
  const figures = latest?.figures.map((figure) => ({
    ...figure,
    before: projection?.summary.find(({ key }) => key === figure.key)?.value ?? null,
  }));
  let caption = "Being projected.";
  if (latest && figures.length === 0) caption = `It failed: ${latest.reason}`;
  else if (latest)
    caption = `If the rest of the period is as ${hasEarlierYears ? "in earlier years" : "it has been so far"}. Projected ${moment(latest.issuedAt)}. It raises no alerts.`;
  return h(
    "div",
    { class: "stack", "data-provisional": "" },
    h("h3", {}, "Provisional result"),
    h("p", { class: "muted" }, caption),
    latest && comparison(figures, ["Now", "Provisional"]),
    updates.length > 1 && history("Every provisional result", updates),
  );
}

/**
 * @param {FigureChange} figure
 * @param {"before" | "after"} side
 */
const shown = (figure, side) => valueOf({ ...figure, value: figure[side] });

/** @param {FigureChange} figure */
const hasMoved = (figure) => shown(figure, "before") !== shown(figure, "after");

/** @param {FigureChange} figure */
function move({ before, after }) {
  if (before == null || after == null) return 1;
  return Math.abs(after - before) / Math.max(Math.abs(before), Math.abs(after));
}

/**
 * The headline figures, and the others that have moved most.
 *
 * @param {FigureChange[]} figures
 * @param {string[]} sides
 */
function comparison(figures, sides) {
  const others = figures
    .slice(HEADLINES)
    .filter((figure) => hasMoved(figure) && !/_(se|90)(_|$)/.test(figure.key))
    .sort((a, b) => move(b) - move(a));
  const rows = [...figures.slice(0, HEADLINES), ...others.slice(0, MOST_MOVED_SHOWN)].map(
    (figure) => [
      figure.label,
      shown(figure, "before"),
      h(hasMoved(figure) ? "strong" : "span", {}, shown(figure, "after")),
    ],
  );
  return rows.length > 0 && table({ columns: ["Figure", ...sides], rows }, sides.join(" and "));
}

/**
 * @param {string} title
 * @param {ProjectionUpdate[]} updates
 */
function history(title, updates) {
  const headlines =
    updates.find((one) => one.figures.length > 0)?.figures.slice(0, HEADLINES) ?? [];
  const rows = updates.map(({ issuedAt, reason, figures }) => [
    moment(issuedAt),
    reason,
    ...headlines
      .map(({ key }) => figures.find((figure) => figure.key === key))
      .map((figure) => figure && shown(figure, "after")),
  ]);
  const columns = ["When", "Why", ...headlines.map((figure) => figure.label)];
  return h(
    "details",
    { class: "instead" },
    h("summary", {}, title),
    table({ columns, rows }, title),
  );
}
