import { counts, samePlace } from "../fishery/series.js";
import { fullDay } from "../shell/format.js";

/** @typedef {import("./slots.js").Slot} Slot */

/** What a summary calls the source of a forecast that names none. */
const UNNAMED = "preseason";

/**
 * A season's preseason forecasts and final run, and the next one's preseason forecasts.
 *
 * @param {import("../fishery/records.js").Records} records
 * @param {number} year
 * @param {string} date the form's day
 * @returns {Promise<Slot[]>}
 */
export async function seasonSlots(records, year, date) {
  const [summaries, inputs] = await Promise.all([
    records.seasons(year - 1, year + 1),
    records.inputs(year - 1, year + 1),
  ]);
  const fishery = records.id;
  /** @param {number} season */
  const summaryOf = (season) => summaries.find((one) => one.season === season);
  /** @param {number} season */
  const forecastsOf = (season) => [
    ...(summaryOf(season)?.preseason ?? []).map(({ source, fish }) => ({
      source: source === UNNAMED ? "" : source,
      fish,
      issued: "",
    })),
    ...(inputs.find((one) => one.season === season)?.values ?? [])
      .filter(({ input }) => input === "preseason")
      .map(({ name, value, knownFrom }) => ({ source: name, fish: value, issued: knownFrom ?? "" }))
      .sort((a, b) => a.issued.localeCompare(b.issued)),
  ];
  /** Those who forecast a season, or else the one before. @param {number} season */
  const sourcesOf = (season) => {
    const found = [season, season - 1, season - 2].map(forecastsOf).find((all) => all.length > 0);
    const all = found?.map(({ source }) => source) ?? [""];
    return all.filter((source, i) => all.findIndex((one) => samePlace(one, source)) === i);
  };

  /** @type {(season: number, source: string) => Slot} */
  const preseason = (season, source) => {
    const inForce = forecastsOf(season).findLast(
      (one) => samePlace(one.source, source) && one.issued <= date,
    );
    // An undated figure would reach back into the forecasts of the days already counted.
    const dated = counts(summaryOf(season)).length > 0 || Boolean(inForce?.issued);
    const identity = { fishery, year: season, source: source || null };
    return {
      key: `Preseason ${season} ${source}`.trim(),
      label: `${season} preseason forecast${source && `, ${source}`}`,
      daily: false,
      heldOn: () => inForce?.fish ?? null,
      hint: dated ? `A new figure is used from ${fullDay(date)} on` : undefined,
      report(fish) {
        const issued = fish == null ? inForce?.issued : dated && date;
        const record = { ...identity, ...(fish == null ? { retracted: true } : { fish }) };
        return issued
          ? { topic: "preseason-forecasts", record: { ...record, issued } }
          : { topic: "covariates", record: { ...record, kind: "PRESEASON_FORECAST" } };
      },
    };
  };

  return [
    ...sourcesOf(year).map((source) => preseason(year, source)),
    {
      key: "Final run",
      label: `${year} final run`,
      daily: false,
      heldOn: () => summaryOf(year)?.finalRun ?? null,
      report: (fish) => ({
        topic: "covariates",
        record: { fishery, year, kind: "FINAL_RUN", fish, retracted: fish == null },
      }),
    },
    ...sourcesOf(year + 1).map((source) => preseason(year + 1, source)),
  ];
}
