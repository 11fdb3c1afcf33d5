import { addDays, seasonOf, today } from "../fishery/dates.js";
import { stationsOf } from "../fishery/records.js";
import {
  counts,
  lastReport,
  placesOf,
  samePlace,
  seriesOf,
  totalBy,
  valueOn,
} from "../fishery/series.js";
import { seasonSlots } from "./season-slots.js";

/** @typedef {import("../fishery/records.js").Records} Records */
/** @typedef {{topic: string, record: Record<string, unknown>}} Report */

/**
 * One number that can be entered for a day.
 *
 * @typedef {object} Slot
 * @property {string} key what its box and its draft go by
 * @property {string} label
 * @property {string[]} [names] what else a pasted row may call it
 * @property {(date: string) => number | null} heldOn
 * @property {boolean} daily whether each day has its own
 * @property {number} [earlier] the season's total before the day, if days add up
 * @property {string} [hint]
 * @property {(value: number | null, date: string) => Report} report null retracts
 */

/**
 * @typedef {object} Group
 * @property {string} title
 * @property {string} unit
 * @property {string} name
 * @property {boolean} usual false if the fishery has had no use for it
 * @property {Slot[]} slots
 * @property {{noun: string, slot: (name: string) => Slot}} [more] how to add a slot by name
 */

/** Joins a river to another fishery's id, in a slot's key. */
export const OF_ANOTHER = " @@";

/** @typedef {Awaited<ReturnType<typeof holdings>>} Holdings */

/**
 * Everything that can be entered for a day, with what is held now.
 *
 * @param {Records} records
 * @param {Records[]} others the other species at its rivers
 * @param {string} date
 * @returns {Promise<Group[]>}
 */
export async function groupsFor(records, others, date) {
  const [own, ...rest] = await Promise.all([records, ...others].map((one) => holdings(one, date)));
  const { definition, recent } = own;
  const catches = byPlace(own, "CATCH");
  const rivers = byPlace(own, "ESCAPEMENT");
  const stations = byPlace(own, "TEST_FISHERY");
  const measured = placesOf(definition, recent, "LENGTH_TO_DATE");
  const temperatures = await Promise.all(
    stationsOf(definition).map((station) => temperature(records, station, date)),
  );
  const unused = catches.slots.length + rivers.slots.length === 0;
  return [
    {
      ...{ title: "Catch", unit: "fish", name: "catch", ...catches },
      usual: unused || catches.slots.length > 0,
    },
    {
      ...{ title: "Escapement", unit: "fish", name: "escapement", more: rivers.more },
      slots: rest.length ? withOtherSpecies(own, rest) : rivers.slots,
      usual: unused || rivers.slots.length > 0,
    },
    {
      ...{ title: "Test fishery", unit: "index points", name: "test-fishery", ...stations },
      usual: stations.slots.length > 0,
    },
    {
      ...{ title: "Mean length to date", unit: "mm", name: "size-at-age" },
      slots: [...new Set(["2", "3", ...measured])].sort().map((age) => length(own, age)),
      usual: measured.length > 0,
    },
    {
      ...{ title: "Mean temperature", unit: "°C", name: "temperature", slots: temperatures },
      usual:
        definition.seaStation != null ||
        temperatures.length > 1 ||
        [date, addDays(date, -1)].some((day) => temperatures[0].heldOn(day) != null),
    },
    {
      ...{ title: "Whole seasons", unit: "fish", name: "covariates", usual: true },
      slots: await seasonSlots(records, own.year, date),
    },
  ];
}

/**
 * The day after the last one counted; that day itself while a river has yet to report it. Today
 * if no season is under way.
 *
 * @param {Records[]} fisheries
 */
export async function dueDay(fisheries) {
  const now = today(await fisheries[0].definition());
  const running = await Promise.all(
    fisheries.map(async (one) => {
      const open = (await one.stages()).findLast(({ stage }) => stage === "UNDER_WAY");
      return open ? (await one.seasons(open.season, open.season)).flatMap(counts) : [];
    }),
  );
  const series = running.flat();
  const last = lastReport(series);
  if (!last) return now;
  const behind = series.some(
    (one) => one.kind === "ESCAPEMENT" && lastReport([one]) === addDays(last, -1),
  );
  const due = behind ? last : addDays(last, 1);
  return due < now ? due : now;
}

/**
 * @param {Records} records
 * @param {string} date
 */
async function holdings(records, date) {
  const definition = await records.definition();
  const year = seasonOf(definition, date);
  const recent = await records.seasons(year - 1, year);
  /** @type {(kind: SeriesKind, place: string) => DailySeries | undefined} */
  const series = (kind, place) =>
    seriesOf(
      recent.find((one) => one.season === year),
      kind,
    ).find((one) => samePlace(one.place, place));
  return { definition, year, date, recent, series };
}

/**
 * @param {string} topic
 * @param {Record<string, unknown>} identity
 * @param {string} field the record's field for the number
 * @returns {Slot["report"]}
 */
const reporting = (topic, identity, field) => (value, date) => ({
  topic,
  record: { ...identity, date, ...(value == null ? { retracted: true } : { [field]: value }) },
});

/**
 * @param {Holdings} held
 * @param {"CATCH" | "ESCAPEMENT" | "TEST_FISHERY"} kind
 */
function byPlace({ definition, date, recent, series }, kind) {
  const [topic, noun, field] = {
    CATCH: ["catch", "district", "fish"],
    ESCAPEMENT: ["escapement", "river", "fish"],
    TEST_FISHERY: ["test-fishery", "station", "index"],
  }[kind];
  /** @type {(place: string) => Slot} */
  const slot = (place) => {
    const days = series(kind, place);
    const district = kind === "ESCAPEMENT" ? { district: days?.district } : {};
    return {
      key: place,
      label: place.replace(/^\d+$/, "Station $&"),
      daily: true,
      heldOn: (day) => valueOn(days, day),
      earlier: totalBy(days ? [days] : [], addDays(date, -1)) ?? 0,
      report: reporting(topic, { fishery: definition.id, ...district, [noun]: place }, field),
    };
  };
  return { slots: placesOf(definition, recent, kind).map(slot), more: { noun, slot } };
}

/**
 * Each river with a box for each species, in an order that is the same from any of their forms.
 *
 * @param {Holdings} own
 * @param {Holdings[]} others
 */
function withOtherSpecies(own, others) {
  const rivers = byPlace(own, "ESCAPEMENT").slots.map((slot) => slot.key);
  return [own, ...others]
    .flatMap((held) => {
      const { id, species } = held.definition;
      const { slots } = byPlace(held, "ESCAPEMENT");
      return slots
        .filter((slot) => slots.length === 1 || rivers.some((one) => samePlace(one, slot.key)))
        .map((slot) => ({
          ...slot,
          key: held === own ? slot.key : slot.key + OF_ANOTHER + id,
          label: `${slot.label}, ${species}`,
          names: [species ?? "", slot.key],
        }));
    })
    .sort((a, b) => a.label.localeCompare(b.label, "en", { sensitivity: "base" }));
}

/**
 * @param {Holdings} held
 * @param {string} age
 * @returns {Slot}
 */
function length({ definition: { id, lengthKind }, series }, age) {
  const identity = { fishery: id, oceanAge: +age, basis: "MEAN_TO_DATE", lengthKind };
  return {
    key: `Ocean age ${age}`,
    label: `Ocean age ${age}`,
    daily: true,
    heldOn: (day) => valueOn(series("LENGTH_TO_DATE", age), day),
    report: reporting("size-at-age", identity, "lengthMm"),
  };
}

/**
 * @param {Records} records
 * @param {string} station
 * @param {string} date
 * @returns {Promise<Slot>}
 */
async function temperature(records, station, date) {
  const months = await records.temperatures(station, addDays(date, -1), addDays(date, 366));
  return {
    key: station,
    label: station,
    daily: true,
    heldOn: (day) =>
      months.find(({ month }) => month.startsWith(day.slice(0, 7)))?.days[+day.slice(8) - 1] ??
      null,
    report: reporting("temperature", { station }, "temperatureC"),
  };
}
