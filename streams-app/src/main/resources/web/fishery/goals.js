import { compact, compactRange } from "../shell/format.js";
import { badge } from "../shell/parts.js";

/** @typedef {{lower: number, upper: number | null}} Goal */

/** @param {Goal} goal */
export const goalText = ({ lower, upper }) =>
  upper == null ? `${compact(lower)} or more` : compactRange(lower, upper);

/**
 * @param {Goal} goal
 * @param {number} counted
 * @param {GoalOutlook} [outlook]
 */
export function goalBadge(goal, counted, outlook) {
  if (goal.upper != null && counted > goal.upper) return badge("warning", "Over the goal");
  if (outlook && (outlook.chanceOfExceeding ?? 0) >= 0.5) return badge("warning", "Likely over");
  if (counted >= goal.lower) return badge("good", "Goal met");
  if (!outlook) return badge("neutral", "Not yet met");
  if (outlook.chanceOfMeeting < 0.5) return badge("bad", "At risk");
  return outlook.chanceOfMeeting < 0.8 ? badge("warning", "Uncertain") : badge("good", "On track");
}

/**
 * Whether a district has room for harvest.
 *
 * @param {DistrictDecision} district
 * @param {number} risk
 */
export function roomBadge({ limits: [limit], trials: [usual] }, risk) {
  if (!limit) {
    return usual.rivers.some((river) => river.below != null)
      ? badge("good", "Lower goals met")
      : badge("neutral", "No goals set");
  }
  if (limit.harvest <= 0) return badge("bad", "No room");
  return usual.rivers.every((river) => (river.below ?? 0) <= risk)
    ? badge("good", "Room to fish")
    : badge("warning", "Fish less than usual");
}
