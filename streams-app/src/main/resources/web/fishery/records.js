import { ALERT_TOPICS, alertsOff } from "../alerts/list.js";
import { withQuery } from "../shell/api.js";

/** @typedef {Pick<Forecast, "season" | "asOf" | "combined" | "issuedAt" | "counted">} DayForecast */

/** One fishery's records, each read again only after it changes. */
export class Records {
  #page;
  #path;

  /**
   * @param {import("../shell/page.js").Page} page
   * @param {string} id
   */
  constructor(page, id) {
    this.#page = page;
    this.#path = `fisheries/${encodeURIComponent(id)}`;
    this.id = id;
  }

  /**
   * The URL of one of the fishery's views.
   *
   * @param {string} [view]
   * @param {Record<string, string | null | undefined>} [query]
   */
  link(view, query = {}) {
    return withQuery(`#/${this.#path}${view ? `/${view}` : ""}`, query);
  }

  /** @returns {Promise<FisheryDefinition>} */
  definition() {
    return this.#page.cached(this.#path, "fisheries");
  }

  /**
   * @param {number} [season] by default, the current one
   * @returns {Promise<DayForecast[]>}
   */
  issued(season) {
    const query = { season, fields: "season,asOf,issuedAt,combined,counted" };
    return this.#page.cached(withQuery(`${this.#path}/forecasts`, query), "latest-forecasts");
  }

  /**
   * @param {string} date
   * @returns {Promise<Forecast>}
   */
  forecast(date) {
    return this.#page.cached(`${this.#path}/forecasts/${date}`, "latest-forecasts", (key) =>
      key.endsWith(date),
    );
  }

  /**
   * @param {number} from
   * @param {number} to
   * @returns {Promise<SeasonSummary[]>}
   */
  seasons(from, to) {
    return this.#page.cached(
      withQuery(`${this.#path}/seasons`, { from, to }),
      "seasons",
      (key) => key.startsWith(`${this.id}/`) && +key.slice(-4) >= from && +key.slice(-4) <= to,
    );
  }

  /**
   * @param {Record<string, string | number>} query
   * @returns {Promise<SeasonScore[]>}
   */
  scores(query) {
    return this.#page.cached(withQuery(`${this.#path}/scores`, query), "scores");
  }

  /**
   * @param {{date: string, harvest?: string, closedDays?: string}} query
   * @returns {Promise<Decision>}
   */
  decision(query) {
    return this.#page.cached(withQuery(`${this.#path}/decision`, query), [
      "latest-forecasts",
      "fisheries",
    ]);
  }

  /** @returns {Promise<SeasonStatus[]>} */
  stages() {
    return this.#page.cached(`${this.#path}/season-status`, "season-status");
  }

  /**
   * @param {number} [from]
   * @param {number} [to]
   * @returns {Promise<SeasonInputs[]>}
   */
  inputs(from, to) {
    const path = withQuery(`${this.#path}/season-inputs`, { from, to });
    return this.#page.cached(path, "season-inputs");
  }

  /** @returns {Promise<SeasonOutlook[]>} */
  outlooks() {
    return this.#page.cached(`${this.#path}/outlooks`, "outlooks");
  }

  async settings() {
    /** @type {{settings: Record<string, string[]>}} */
    const held = await this.#page.cached(`${this.#path}/settings`, "fishery-settings");
    return held.settings;
  }

  /** @returns {Promise<RunModel[]>} */
  models() {
    return this.#page.cached(`${this.#path}/models`, []);
  }

  /** The other species that are counted at its rivers. */
  async sharing() {
    if (!(await this.definition()).species) return [];
    /** @type {Glance[]} */
    const others = await this.#page.cached(withQuery("region", { sharing: this.id }), "fisheries");
    return others.map(({ fishery }) => new Records(this.#page, fishery));
  }

  async scoredSeasons() {
    return (await this.scores({ fields: "season" })).map((score) => score.season);
  }

  /**
   * @param {"open" | "all"} state
   * @returns {Promise<Alert[]>}
   */
  alerts(state) {
    return this.#page.cached(
      withQuery("alerts", { fishery: this.id, state, limit: 1000 }),
      state === "open" ? ALERT_TOPICS : "alerts",
    );
  }

  async alertsOffSince() {
    return (await alertsOff(this.#page)).get(this.id);
  }

  /**
   * @param {string} station
   * @param {string} from
   * @param {string} to
   * @returns {Promise<StationMonth[]>}
   */
  temperatures(station, from, to) {
    return this.#page.cached(
      withQuery("station-months", { station, from, to, fields: "month,mean,days" }),
      "station-months",
      (key) => key.startsWith(`${station}/`),
    );
  }
}

/**
 * Every station of a fishery, the one that the models use first.
 *
 * @param {FisheryDefinition} definition
 */
export const stationsOf = ({ id, seaStation, otherStations }) => [
  ...new Set([seaStation ?? `${id}-sea`, ...otherStations]),
];
