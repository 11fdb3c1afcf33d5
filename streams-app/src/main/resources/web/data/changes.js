import { get, send } from "../shell/api.js";
import { agrees, fill, h } from "../shell/dom.js";
import { capital, moment } from "../shell/format.js";
import { badge, card, empty, failure, field, notice } from "../shell/parts.js";

/** @typedef {(label: string, done: string, write: () => Promise<unknown>) => HTMLElement} Action */

/**
 * What looks wrong in a fishery and what has changed it, with the ways to mend it.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {import("../fishery/records.js").Records} records
 */
export function openChanges(page, records) {
  const path = `fisheries/${records.id}`;
  const status = h("div", { role: "status" });
  const doubted = h("div");
  const history = h("div");
  const mending = h("div", { class: "stack" });

  /** @type {Action} */
  const action = (label, done, write) => {
    const button = h("button", { type: "button" }, label);
    button.addEventListener("click", async () => {
      button.disabled = true;
      try {
        if (await write()) fill(status, notice("success", done));
      } catch (error) {
        fill(status, failure(error));
      }
      button.disabled = false;
    });
    return button;
  };

  page.live(["doubts"], async () => {
    /** @type {Doubt[]} */
    const doubts = await get(`${path}/doubts`);
    const entries = doubts.map((doubt) => doubtEntry(doubt, path, action));
    fill(doubted, doubts.length > 0 && card("In doubt", h("ul", { class: "entries" }, entries)));
  });
  page.live(["batches"], async () => {
    /** @type {Batch[]} */
    const batches = await get(`${path}/changes`);
    fill(
      history,
      card(
        "History of changes",
        batches.length === 0 && empty("No changes yet", "Each import and entry is listed here."),
        h(
          "ul",
          { class: "entries history" },
          batches.map((batch) => batchEntry(batch, path, action)),
        ),
      ),
    );
  });
  const tools = [renaming(path, action), retiring(path, action)];
  page.live(["fisheries"], async () => {
    const inUse = await records.definition().catch(() => null);
    const restore = action("Bring it back", "It is back.", () => send("POST", `${path}/restore`));
    const absent = h("p", {}, "This fishery is retired, or was never defined.");
    if (!inUse || !tools[0].isConnected) {
      fill(mending, inUse ? tools : card("Not in use", absent, h("div", {}, restore)));
    }
  });
  return h("div", { class: "stack" }, status, doubted, history, mending);
}

/**
 * @param {Doubt} doubt
 * @param {string} path
 * @param {Action} action
 */
function doubtEntry({ id, rule, message, setAside, names }, path, action) {
  const [from, to] = names;
  return h(
    "li",
    {},
    h("p", {}, setAside ? badge("bad", "Set aside") : badge("neutral", "In doubt"), " ", message),
    h(
      "div",
      { class: "actions" },
      to &&
        action(`Merge into ${to}`, `${from} is now ${to}.`, () =>
          send("POST", `${path}/rename`, { from, to }),
        ),
      rule !== "waiting" &&
        action("It is right", "Confirmed.", () => send("POST", `${path}/doubts/${id}/confirm`)),
    ),
  );
}

/**
 * @param {Batch} batch
 * @param {string} path
 * @param {Action} action
 */
function batchEntry({ id, sentAt, who, source, what, undone }, path, action) {
  const undo = action("Undo", "Undone. To have it back, undo the undo.", () =>
    send("POST", `${path}/changes/${encodeURIComponent(id)}/undo`),
  );
  undo.ariaLabel = `Undo ${what}`;
  return h(
    "li",
    { class: undone && "muted" },
    h(
      "div",
      { class: "actions" },
      h("strong", {}, capital(what)),
      undone ? badge("neutral", "Undone") : undo,
    ),
    h("small", {}, [moment(sentAt), who, source, id].filter(Boolean).join(" · ")),
  );
}

/**
 * @param {string} path
 * @param {Action} action
 */
function renaming(path, action) {
  const from = h("input", { name: "from" });
  const to = h("input", { name: "to" });
  const rename = () => send("POST", `${path}/rename`, { from: from.value, to: to.value });
  return card(
    "Rename or merge a place",
    h(
      "div",
      { class: "options" },
      field("Place", from, "A district, river or test-fishing station."),
      field("New name", to, "If it is in use, the two become one place."),
    ),
    h("div", {}, action("Rename", "Renamed. Records under the old name will follow.", rename)),
  );
}

/**
 * @param {string} path
 * @param {Action} action
 */
function retiring(path, action) {
  const effect = "Its forecasts and alerts are withdrawn. Its records stay, so it can come back.";
  const retire = async () =>
    (await agrees("Retire this fishery?", [h("p", {}, effect)], "Retire it")) &&
    send("DELETE", path);
  return card(
    "Retire this fishery",
    h("p", {}, effect),
    h("div", {}, action("Retire", "Retired.", retire)),
  );
}
