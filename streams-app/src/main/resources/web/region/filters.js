import { choice } from "../fishery/choice.js";
import { h } from "../shell/dom.js";

/** @typedef {import("./attention.js").Entry} Entry */

/** @type {Record<string, string>} */
export const STAGES = {
  UNDER_WAY: "Under way",
  OUTLOOK: "Outlook",
  ENDED: "Ended",
  OTHER: "No forecast",
};

/** @param {Entry} entry */
export const againstUsual = ({ run, usualRun }) =>
  run && usualRun ? run.fish / usualRun - 1 : null;

/** @type {Record<string, [label: string, rank: (entry: Entry) => number]>} lowest first */
const ORDERS = {
  attention: ["Most urgent first", (one) => -one.urgency - (one.stage === "UNDER_WAY" ? 1 : 0)],
  name: ["By name", () => 0],
  chance: ["Lowest chance of goal first", (one) => one.goal?.chanceOfMeeting ?? 2],
  usual: ["Weakest run first", (one) => againstUsual(one) ?? Number.MAX_VALUE],
  size: ["Largest run first", (one) => -(one.run?.fish ?? 0)],
};

/** @type {Record<string, [label: string, keeps: (entry: Entry) => boolean]>} */
const SHOWN = {
  all: ["All stages", () => true],
  attention: ["Needing attention", (one) => one.concerns.length > 0],
  late: ["With a late report", (one) => one.late.length > 0],
  "under-way": ["Under way", (one) => one.stage === "UNDER_WAY"],
  outlook: ["Between seasons", (one) => one.stage === "OUTLOOK"],
};

/** @type {Record<string, [label: string, heading: (entry: Entry) => string]>} */
const GROUPINGS = {
  group: ["In their groups", (one) => one.group ?? ""],
  species: ["In species", (one) => one.species ?? ""],
  stage: ["In stages", (one) => STAGES[one.stage]],
  none: ["In one list", () => ""],
};

/**
 * The controls that narrow, order and group the fisheries. Their choices are kept in the URL.
 *
 * @param {import("../shell/page.js").Page} page
 */
export function filters(page) {
  const search = h("input", {
    type: "search",
    placeholder: "Find a fishery",
    "aria-label": "Find a fishery",
  });
  search.value = page.query.get("find") ?? "";
  search.addEventListener("input", () => page.setQuery({ find: search.value }));
  const [group, species, show, sort, by] = [
    ["group", "Group"],
    ["species", "Species"],
    ["show", "Show"],
    ["sort", "Order"],
    ["by", "Grouping"],
  ].map(([parameter, label]) => choice(page, parameter, label));

  /**
   * @param {Entry[]} all
   * @param {"group" | "species"} key
   * @param {ReturnType<typeof choice>} control
   * @param {string} every
   * @returns {(entry: Entry) => boolean}
   */
  function matching(all, key, control, every) {
    const values = [...new Set(all.flatMap((one) => one[key] || []))].sort();
    const chosen = control.among(
      values.length > 1 ? ["", ...values] : [],
      (value) => value || every,
    );
    return (one) => !chosen || one[key] === chosen;
  }

  /**
   * @template T
   * @param {ReturnType<typeof choice>} control
   * @param {Record<string, [string, T]>} options
   */
  const picked = (control, options) =>
    options[control.among(Object.keys(options), (key) => options[key][0])][1];

  return {
    element: h(
      "div",
      { class: "actions filters screen-only" },
      search,
      [group, species, show, sort, by].map((one) => one.element),
    ),
    /**
     * @param {Entry[]} all
     * @returns {{found: Entry[], heading: (entry: Entry) => string}}
     */
    apply(all) {
      const words = search.value.trim().toLowerCase();
      const rank = picked(sort, ORDERS);
      const found = all
        .filter((one) => `${one.fishery} ${one.name}`.toLowerCase().includes(words))
        .filter(matching(all, "group", group, "All groups"))
        .filter(matching(all, "species", species, "All species"))
        .filter(picked(show, SHOWN))
        .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
      return { found, heading: picked(by, GROUPINGS) };
    },
  };
}
