import { readNumber, writeNumber } from "../data/numbers.js";
import { placesOf, samePlace, seriesOf } from "../fishery/series.js";
import { spoken } from "../fishery/words.js";

/** @typedef {{name: string, district: string, lower: string, upper: string}} River */
/** @typedef {{kind: string, enabled: boolean, threshold: string, station: string}} Rule */
/** @typedef {ReturnType<typeof valuesOf>} Values */

/** @type {["group" | "modelsOff" | "inputsOff", string][]} */
const SETTINGS = [
  ["group", "group"],
  ["modelsOff", "models-off"],
  ["inputsOff", "inputs-off"],
];

const MAY_BE_NEGATIVE = ["TEMPERATURE_HIGH", "GOAL_EXCEEDED"];

/** A value that cannot be saved, and the control that holds it. */
export class Slip extends Error {
  /**
   * @param {string} control its name
   * @param {string} message
   */
  constructor(control, message) {
    super(message);
    this.control = control;
  }
}

/** @param {number | null} value */
const text = (value) => (value == null ? "" : String(Number(value.toPrecision(12))));

/** @param {string} typed */
export const lines = (typed) => [
  ...new Set(typed.split("\n").flatMap((line) => line.trim() || [])),
];

/**
 * What the form shows of a fishery.
 *
 * @param {FisheryDefinition} definition
 * @param {Record<string, string[]>} settings
 * @param {SeasonSummary[]} recent
 */
export function valuesOf(definition, settings, recent) {
  const reported = recent.flatMap((one) => seriesOf(one, "ESCAPEMENT"));
  /** @type {River[]} */
  const rivers = placesOf(definition, recent, "ESCAPEMENT").map((name) => {
    const goal = definition.goals.find(({ river }) => samePlace(river, name));
    const district =
      definition.districts.find((one) => one.rivers.some((river) => samePlace(river, name)))
        ?.name ?? reported.findLast(({ place }) => samePlace(place, name))?.district;
    const [lower, upper] = [writeNumber(goal?.lower ?? null), writeNumber(goal?.upper ?? null)];
    return { name, district: district ?? "", lower, upper };
  });
  return {
    name: definition.name ?? "",
    species: definition.species ?? "",
    group: settings.group?.[0] ?? "",
    timeZone: definition.timeZone,
    opens: definition.season?.opens ?? "",
    closes: definition.season?.closes ?? "",
    rivers,
    districts: placesOf(definition, recent, "CATCH").join("\n"),
    goalRisk: text(definition.goalRisk * 100),
    seaStation: definition.seaStation ?? "",
    otherStations: definition.otherStations.join("\n"),
    lengthKind: definition.lengthKind,
    modelsOff: settings["models-off"] ?? [],
    inputsOff: settings["inputs-off"] ?? [],
    /** @type {Rule[]} */
    rules: definition.alerts.map(({ kind, enabled, threshold, station }) => ({
      ...{ kind, enabled },
      ...{ threshold: text(threshold), station: station ?? "" },
    })),
  };
}

/**
 * The settings among some changed values.
 *
 * @param {Partial<Values>} changed
 * @returns {Record<string, string[]>}
 */
export const settingsOf = (changed) =>
  Object.fromEntries(
    SETTINGS.filter(([key]) => key in changed).map(([key, name]) => [
      name,
      [changed[key] ?? []].flat().flatMap((value) => value.trim() || []),
    ]),
  );

/**
 * The definition with the form's changes; null if none of them is part of it.
 *
 * @param {FisheryDefinition} held
 * @param {Values} values
 * @param {Partial<Values>} changed
 * @param {string[]} counted the rivers that have reports
 * @returns {FisheryDefinition | null}
 * @throws {Slip}
 */
export function definitionOf(held, values, changed, counted) {
  if (Object.keys(changed).every((key) => SETTINGS.some(([one]) => one === key))) return null;
  const { opens, closes } = values;
  if (!opens !== !closes) {
    throw new Slip(opens ? "closes" : "opens", "Give both days of the season, or neither.");
  }
  const risk = number("goalRisk", "The accepted risk", values.goalRisk.replace("%", ""), false);
  if (risk == null || risk < 0.1 || risk > 99.9) {
    throw new Slip("goalRisk", "The accepted risk must be from 0.1 to 99.9%.");
  }
  return {
    ...held,
    ...(changed.rivers || changed.districts != null ? places(values, counted) : {}),
    name: values.name.trim() || null,
    species: values.species.trim() || null,
    timeZone: values.timeZone,
    season: opens ? { opens, closes } : null,
    goalRisk: risk / 100,
    seaStation: values.seaStation.trim() || null,
    otherStations: lines(values.otherStations),
    lengthKind: values.lengthKind,
    alerts: changed.rules ? values.rules.map(alertRule) : held.alerts,
    implied: false,
    reportedAt: null,
  };
}

/** @param {Rule} rule */
function alertRule({ kind, enabled, threshold: typed, station }) {
  const control = `rule/${kind}/${station}`;
  const threshold = number(control, "A threshold", typed, false);
  if (threshold != null && threshold < 0 && !MAY_BE_NEGATIVE.includes(kind)) {
    throw new Slip(control, `The threshold of “${spoken(kind)}” cannot be negative.`);
  }
  return { kind, enabled, threshold, station: station || null };
}

/**
 * @param {Values} values
 * @param {string[]} counted
 */
function places(values, counted) {
  /** @type {FisheryDefinition["districts"]} */
  const districts = lines(values.districts).map((name) => ({ name, rivers: [] }));
  /** @type {EscapementGoal[]} */
  const goals = [];
  values.rivers.forEach((row, i) => {
    const [river, district] = [row.name.trim(), row.district.trim()];
    const lower = number(`lower/${i}`, `The lower goal of ${river}`, row.lower, true);
    const upper = number(`upper/${i}`, `The upper goal of ${river}`, row.upper, true);
    if (!river && !district && lower == null && upper == null) return;
    if (!river) throw new Slip(`river/${i}`, "A river needs a name.");
    if (values.rivers.findIndex(({ name }) => samePlace(name.trim(), river)) < i) {
      throw new Slip(`river/${i}`, `${river} is listed twice.`);
    }
    if (upper != null && (lower == null || upper < lower)) {
      throw new Slip(`lower/${i}`, `${river} needs a lower goal, no higher than its upper one.`);
    }
    if (!district && lower == null && !counted.some((name) => samePlace(name, river))) {
      const advice = "Give it a district or a goal, or clear its name.";
      throw new Slip(`district/${i}`, `${river} has no counts yet. ${advice}`);
    }
    if (lower != null) goals.push({ river, lower, upper });
    const home = districts.find(({ name }) => samePlace(name, district));
    if (home) home.rivers.push(river);
    else if (district) districts.push({ name: district, rivers: [river] });
  });
  return { districts, goals };
}

/**
 * @param {string} control
 * @param {string} what
 * @param {string} typed
 * @param {boolean} counting
 */
function number(control, what, typed, counting) {
  const value = readNumber(typed, counting);
  if (value === null || typeof value === "number") return value;
  throw new Slip(control, `${what} is “${typed}”. ${value.problem}`);
}
