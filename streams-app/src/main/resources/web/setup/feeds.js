import { get } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { fullDay, moment } from "../shell/format.js";
import { badge, card, empty, table } from "../shell/parts.js";

/**
 * The state of each feed into a fishery or its stations.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {import("../fishery/records.js").Records} records
 */
export function openFeeds(page, records) {
  const feeds = h("div");
  page.live(["fisheries", "feed-status", "table-feeds"], async () => {
    /** @type {Feeds} */
    const { stations, tables } = await get(`fisheries/${encodeURIComponent(records.id)}/feeds`);
    const rows = [
      ...tables.map((feed) => row(feed.name, "This fishery", feed.latestValue, feed)),
      ...stations.map((feed) => row(feed.series, feed.station, feed.latestReading, feed)),
    ];
    const columns = ["Feed", "Goes to", "State", "Newest value", "Last answered"];
    fill(
      feeds,
      rows.length > 0
        ? table({ columns, rows }, "Feeds", "stacks")
        : empty(
            "No feed reaches this fishery",
            "A feed fetches counts, temperatures or discharge from a public service. Whoever runs the server can add one. If it is for a station, list that station under ",
            h("a", { href: records.link("setup") }, "Details"),
            ".",
          ),
    );
  });
  return card("Feeds", feeds);
}

/**
 * @param {string} name
 * @param {string} target
 * @param {string | null} newest
 * @param {FeedHealth} health
 */
function row(name, target, newest, { succeededAt, problem }) {
  const state = problem
    ? h("span", {}, badge("bad", "Failing"), " ", problem)
    : badge(succeededAt ? "good" : "neutral", succeededAt ? "No problem" : "Not read yet");
  return [name, target, state, newest && fullDay(newest), succeededAt && moment(succeededAt)];
}
