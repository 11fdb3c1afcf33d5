import { h } from "../shell/dom.js";
import {
  day,
  fish,
  fishRange,
  fullDay,
  moment,
  percent,
  plural,
  shortDay,
} from "../shell/format.js";
import { notice } from "../shell/parts.js";
import { changeClause, freshness, timing } from "./words.js";

/** @typedef {import("./standing.js").Standing} Standing */

const STALE_HOURS = 36;

/**
 * The forecast in one sentence.
 *
 * @param {Standing} standing
 */
export function sentence(standing) {
  const { forecast, season, latest, stage } = standing;
  if (!forecast.combined) return [`There is too little data to forecast the ${season} run.`];
  const range = forecast.combined.intervals;
  const ahead = latest && stage === "OUTLOOK";
  const change = !ahead && changeClause(standing);
  const verb = ahead ? "is expected" : latest && stage !== "ENDED" ? "is forecast" : "was forecast";
  return [
    ahead && outcome(standing.ended.find((one) => one.season === season - 1)),
    `The ${season} run ${verb} at `,
    h("strong", { class: "unbroken" }, `${fish(forecast.combined.fish)} fish`),
    range && ", with an 80% chance of ",
    range && h("span", { class: "unbroken" }, fishRange(range.lower80, range.upper80)),
    change ? `: ${change}.` : ".",
  ];
}

/** @param {SeasonStatus | undefined} ended */
function outcome(ended) {
  if (!ended) return "";
  if (ended.run != null) return `The ${ended.season} run was ${fish(ended.run)} fish. `;
  return (
    ended.counted > 0 &&
    `The ${ended.season} season ended with ${fish(ended.counted)} fish counted. `
  );
}

/** @param {Standing} standing */
export function sources(standing) {
  const items = freshness(standing).map(({ name, through, daysOld, quiet }) => {
    return h(
      "li",
      { class: !through ? "absent" : quiet ? "quiet" : "fresh" },
      `${name} ${through ? `to ${shortDay(through)}` : "not yet reported"}`,
      quiet && ` (${plural(daysOld, "day")} old)`,
    );
  });
  return h("ul", { class: "sources", "aria-label": "How fresh each source is" }, items);
}

/**
 * When and how the forecast was made.
 *
 * @param {Standing} standing
 */
export function provenance({ forecast, issued, date, stage }) {
  const origin = issued
    ? `revision ${forecast.revision}, issued ${moment(forecast.issuedAt)}`
    : "worked out afterwards, from data dated up to that day";
  const when = stage === "OUTLOOK" ? "Before the season" : `As of ${fullDay(date)}`;
  return [h("strong", {}, when), ` · ${origin}`];
}

/**
 * A warning, if an open season's forecast has stopped moving.
 *
 * @param {Standing} standing
 * @param {string} dataLink
 */
export function staleness({ forecast, latest, stage, date, dates }, dataLink) {
  const hours = (Date.now() - Date.parse(forecast.issuedAt)) / 3_600_000;
  const open = latest && stage === "UNDER_WAY" && date > dates[0] && date !== dates.at(-1);
  return (
    open &&
    hours > STALE_HOURS &&
    notice(
      "warning",
      `No new data for ${plural(Math.round(hours / 24), "day")}.`,
      "Check the feeds and files that supply it, or ",
      h("a", { href: dataLink }, "enter the missing days"),
      ".",
    )
  );
}

/** @param {Standing} standing */
export function facts({ forecast, preseason, finalRun, stage }) {
  const begun = stage !== "OUTLOOK";
  const { combined, progress, counted } = forecast;
  /** @param {number} figure */
  const against = (figure) => {
    const excess = combined && combined.fish / figure - 1;
    if (excess == null) return "";
    if (Math.abs(excess) < 0.005) return "Forecast is the same";
    return `Forecast is ${percent(Math.abs(excess))} ${excess > 0 ? "higher" : "lower"}`;
  };
  const range = combined?.intervals;
  const tiles = [
    begun
      ? [
          "Counted so far",
          fish(counted),
          combined && `${percent(counted / combined.fish)} of the forecast`,
        ]
      : [],
    preseason ? ["Preseason forecast", fish(preseason), against(preseason)] : [],
    progress ? timingTile(progress, begun) : [],
    finalRun ? ["Final run", fish(finalRun), against(finalRun)] : [],
    !finalRun && range
      ? ["95% range", fishRange(range.lower95, range.upper95, "–"), "Holds 19 runs in 20"]
      : [],
  ];
  return h(
    "dl",
    { class: "facts" },
    tiles
      .filter((tile) => tile.length)
      .map(([name, value, note]) =>
        h("div", {}, h("dt", {}, name), h("dd", {}, h("strong", {}, value), h("small", {}, note))),
      ),
  );
}

/**
 * @param {NonNullable<Forecast["progress"]>} progress
 * @param {boolean} begun
 */
function timingTile({ daysLate, peakDate }, begun) {
  return begun
    ? ["Timing", timing(daysLate), `Peak about ${day(peakDate)}`]
    : ["Expected peak", day(peakDate), "From earlier seasons"];
}
