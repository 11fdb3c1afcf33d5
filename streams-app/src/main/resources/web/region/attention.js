import { spoken } from "../fishery/words.js";
import { chance, fullDay, listed, plural, shortDay } from "../shell/format.js";

/**
 * @typedef {object} Concern
 * @property {"bad" | "warning" | "neutral"} tone
 * @property {string} text
 * @property {number} weight higher is more urgent
 */

/** @typedef {Glance & {alerts: Alert[], alertsOffSince?: string, concerns: Concern[], urgency: number}} Entry */

/** The glance itself says these, with today's numbers. */
const SAID_OTHERWISE = ["GOAL_AT_RISK", "GOAL_EXCEEDED", "SOURCE_QUIET"];

/**
 * Each fishery with what needs attention in it, the most urgent first.
 *
 * @param {Glance[]} glances
 * @param {Alert[]} open
 * @param {Map<string, string>} off the last day of data, where they are too old for alerts
 * @returns {Entry[]}
 */
export function entriesOf(glances, open, off) {
  const byFishery = Map.groupBy(open, (alert) => alert.fishery);
  return glances.map((glance) => {
    const alerts = byFishery.get(glance.fishery) ?? [];
    const alertsOffSince = off.get(glance.fishery);
    const concerns = [
      ...ofGoal(glance),
      ...ofReports(glance),
      ...ofAlerts(alerts),
      ...ofOldData(alertsOffSince),
    ];
    concerns.sort((a, b) => b.weight - a.weight);
    const urgency = concerns.reduce((sum, one) => sum + one.weight, 0);
    return { ...glance, alerts, alertsOffSince, concerns, urgency };
  });
}

/**
 * Before the season a goal's chance is information, and no cause for action today.
 *
 * @param {Glance} glance
 * @returns {Concern[]}
 */
function ofGoal({ goal, stage }) {
  if (!goal || stage !== "UNDER_WAY") return [];
  const met = goal.chanceOfMeeting;
  if (met < 0.8) {
    const text = `${goal.river} has a ${chance(met)} chance of its lower goal`;
    return [
      { text, tone: met < 0.5 ? "bad" : "warning", weight: met < 0.5 ? 200 - 100 * met : 20 },
    ];
  }
  const over = (goal.chanceOfExceeding ?? 0) >= 0.5;
  const text = `${goal.river} is ${goal.counted > (goal.upper ?? Infinity) ? "over" : "likely to pass"} its upper goal`;
  return over ? [{ text, tone: "warning", weight: 10 }] : [];
}

/**
 * @param {Glance} glance
 * @returns {Concern[]}
 */
function ofReports({ late }) {
  if (late.length === 0) return [];
  const places = listed(
    late.slice(0, 3).map((one) => `${one.place} since ${shortDay(one.lastReport)}`),
  );
  const more = late.length > 3 ? `, and ${plural(late.length - 3, "other")}` : "";
  return [{ text: `No report from ${places}${more}`, tone: "warning", weight: 30 }];
}

/**
 * @param {Alert[]} alerts
 * @returns {Concern[]}
 */
function ofAlerts(alerts) {
  const kinds = new Set(
    alerts
      .filter((one) => !one.acknowledgement)
      .map((one) => one.kind)
      .filter((kind) => !SAID_OTHERWISE.includes(kind)),
  );
  return [...kinds].map((kind) => {
    const wrongData = kind === "SUSPECT_VALUE";
    const text = kind === "OTHER" ? "An open alert" : spoken(kind);
    return { text, tone: wrongData ? "warning" : "neutral", weight: wrongData ? 25 : 2 };
  });
}

/**
 * @param {string | undefined} since
 * @returns {Concern[]}
 */
function ofOldData(since) {
  if (!since) return [];
  return [{ text: `Alerts are off: no data since ${fullDay(since)}`, tone: "warning", weight: 15 }];
}
