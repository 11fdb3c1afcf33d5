import { ApiError, get, withQuery } from "./api.js";
import { fill, h } from "./dom.js";
import { onChange } from "./events.js";
import { failure } from "./parts.js";

const SHORTEST_REST_MS = 150;
const RETRY_MS = 3000;
const MOST_CACHED = 50;

/** One visit to a URL: where it draws, and how it keeps up with the topics. */
export class Page {
  /** What the section fills. */
  main = h("div", { class: "stack" });
  #trouble = h("div", { role: "alert" });
  #loading = h("p", { class: "loading" }, "Loading…");
  element = h("div", { class: "page" }, this.#trouble, this.#loading, this.main);

  /** @type {Map<string, {reply: Promise<unknown>, topics: string[], concerns: (key: string) => boolean}>} */
  #cache = new Map();
  /** @type {(() => void)[]} */
  #refreshers = [];
  /** @type {Map<unknown, unknown>} the last error of each load that is failing */
  #errors = new Map();
  #unfinished = 0;

  /**
   * @param {string[]} path the URL's segments after the section's
   * @param {URLSearchParams} query
   * @param {AbortSignal} signal aborted on leaving
   */
  constructor(path, query, signal) {
    this.path = path;
    this.query = query;
    this.signal = signal;
    onChange((change) => {
      for (const [cached, { topics, concerns }] of this.#cache) {
        if (!change || (topics.includes(change.topic) && concerns(change.key)))
          this.#cache.delete(cached);
      }
    }, signal);
  }

  /** @param {import("./router.js").Section["load"]} load */
  async open(load) {
    this.#wait(1);
    try {
      const section = await load().catch(() => {
        // A module that failed to load stays failed until the document is loaded again.
        onChange(() => location.reload(), this.signal);
        throw new Error("This view could not be fetched. It will open once Runcast is back.");
      });
      if (!this.signal.aborted) await section.open(this);
    } catch (error) {
      fill(this.#trouble, failure(error));
    }
    this.#wait(-1);
  }

  /** @param {string} text */
  setTitle(text) {
    if (!this.signal.aborted) document.title = `${text} · Runcast`;
  }

  /**
   * Changes the URL's query in place, and runs the live loads again.
   *
   * @param {Record<string, string | null>} changes null removes a parameter
   */
  setQuery(changes) {
    if (this.signal.aborted) return;
    for (const [name, value] of Object.entries(changes)) {
      if (value) this.query.set(name, value);
      else this.query.delete(name);
    }
    this.#refreshers.forEach((refresh) => refresh());
    const path = location.hash.split("?")[0] || "#/";
    history.replaceState(null, "", withQuery(path, Object.fromEntries(this.query)));
  }

  /**
   * Reads a path once, and again only after a key that concerns it has changed on its topic.
   *
   * @template T
   * @param {string} path
   * @param {string | string[]} topic
   * @param {(key: string) => boolean} [concerns]
   * @returns {Promise<T>}
   */
  cached(path, topic, concerns = () => true) {
    const entry = this.#cache.get(path) ?? { reply: get(path), topics: [topic].flat(), concerns };
    this.#cache.delete(path);
    this.#cache.set(path, entry);
    if (this.#cache.size > MOST_CACHED) this.#cache.delete([...this.#cache.keys()][0]);
    entry.reply.catch(() => this.#cache.delete(path));
    return /** @type {Promise<T>} */ (entry.reply);
  }

  /**
   * Runs a load now, after changes on the topics, and after a reconnection. Loads never overlap,
   * and each is followed by a rest, so that a burst of changes costs few of them.
   *
   * @param {string[]} topics
   * @param {() => Promise<unknown>} load
   */
  live(topics, load) {
    let running = false;
    let due = false;
    let first = true;
    let retry = 0;
    const refresh = async () => {
      due = true;
      if (running) return;
      running = true;
      while (due && !this.signal.aborted) {
        due = false;
        const started = performance.now();
        clearTimeout(retry);
        if (!(await this.#attempt(load))) retry = setTimeout(refresh, RETRY_MS);
        if (first) this.#wait(-1);
        first = false;
        const restMs = Math.max(SHORTEST_REST_MS, Math.min(1000, performance.now() - started));
        await new Promise((resolve) => setTimeout(resolve, restMs));
      }
      running = false;
    };
    this.#wait(1);
    this.#refreshers.push(refresh);
    onChange((change) => (!change || topics.includes(change.topic)) && refresh(), this.signal);
    refresh();
  }

  /**
   * @param {() => Promise<unknown>} load
   * @returns {Promise<boolean>} false if it is worth trying again without a change
   */
  async #attempt(load) {
    try {
      await load();
      this.#errors.delete(load);
      return true;
    } catch (error) {
      if (!(error instanceof ApiError)) console.error(error);
      const status = error instanceof ApiError ? error.status : 400;
      // The connection's own banner tells of a server that is out of reach.
      if (status !== 0) this.#errors.set(load, error);
      return status !== 0 && status < 500;
    } finally {
      fill(this.#trouble, [...this.#errors.values()].slice(0, 1).map(failure));
    }
  }

  /** @param {number} more loads that have begun, or if negative, ended */
  #wait(more) {
    this.#unfinished += more;
    this.#loading.hidden = this.#unfinished === 0;
    this.element.ariaBusy = String(this.#unfinished > 0);
  }
}
