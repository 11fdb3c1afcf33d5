import { get, send } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { moment } from "../shell/format.js";
import { badge, card, empty, failure, field, notice, table } from "../shell/parts.js";

/** @param {import("../shell/page.js").Page} page */
export async function open(page) {
  page.setTitle("E-mail");
  page.main.append(h("h1", {}, "E-mail"));
  /** @type {Service} */
  const service = await get("service");
  if (service.tokenRequired && !service.operator) {
    const advice = "Ask them to add your address, or sign in with the service's own token.";
    page.main.append(h("div", { class: "card" }, empty("The operator keeps this list", advice)));
    return;
  }
  const outcome = h("div", { role: "status" });
  const listing = h("div");

  /** @param {string} path @param {object} body @param {string} done */
  const attempt = async (path, body, done) => {
    const sent = await send("POST", path, body).then(
      () => true,
      (error) => fill(outcome, failure(error)),
    );
    if (sent) fill(outcome, notice("success", done));
    page.setQuery({});
    return !!sent;
  };
  const form = recipientForm((one) => attempt("recipients", one, `${one.address} is on the list.`));

  /** @param {Recipient} one */
  const actions = (one) => {
    const { address } = one;
    /** @param {string} label @param {() => unknown} onclick */
    const button = (label, onclick) =>
      h("button", { type: "button", "aria-label": `${label}: ${address}`, onclick }, label);
    return h(
      "div",
      { class: "actions" },
      button("Edit", () => form.edit(one)),
      service.sendsMail &&
        button("Send a briefing now", () =>
          attempt(
            "recipients/briefing",
            { address },
            `The mail server took a briefing for ${address}.`,
          ),
        ),
      button("Remove", () =>
        attempt("recipients", { address, retracted: true }, `${address} is off the list.`),
      ),
    );
  };

  if (!service.sendsMail) {
    page.main.append(
      notice("warning", "No mail is being sent.", "Start Runcast with --smtp and --mail-from."),
    );
  }
  page.main.append(card("Add or change a recipient", form.element, outcome), listing);
  page.live(["fisheries"], async () => {
    /** @type {[Recipient[], FisheryDefinition[]]} */
    const [all, known] = await Promise.all([
      get("recipients"),
      page.cached("fisheries?fields=id,name", "fisheries"),
    ]);
    form.offer(known);
    const columns = ["Address", "Fisheries", "Alerts", "Briefing", "Last mail", "Change"];
    const rows = all.map((one) => [
      one.address,
      one.fisheries?.join(", ") ?? "All",
      one.alerts ? "Yes" : "No",
      one.briefingAt ? `${one.briefingAt}, ${one.timeZone}` : "No",
      lastMail(one),
      actions(one),
    ]);
    fill(
      listing,
      card(
        "Recipients",
        rows.length
          ? table({ columns, rows }, "Recipients", "stacks")
          : h("p", { class: "muted" }, "Nobody yet."),
      ),
    );
  });
}

/** @param {Recipient} recipient */
function lastMail({ mailing }) {
  if (!mailing) return "None yet";
  return mailing.failure
    ? h("span", {}, badge("bad", "Not sent"), ` ${moment(mailing.at)}. ${mailing.failure}`)
    : moment(mailing.at);
}

/** @param {(recipient: Recipient) => Promise<boolean>} save */
function recipientForm(save) {
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const address = h("input", { name: "address", type: "email", required: true, maxlength: 200 });
  const fisheries = h("select", { name: "fisheries", multiple: true, size: 6 });
  const alerts = h(
    "select",
    { name: "alerts" },
    h("option", { value: "yes" }, "Each, as it is raised"),
    h("option", { value: "" }, "None"),
  );
  const time = h("input", { name: "briefingAt", type: "time", value: "07:00" });
  const zone = h("input", { name: "timeZone", value: here, list: "zones", required: true });
  const element = h(
    "form",
    { class: "stack" },
    h(
      "div",
      { class: "fields" },
      field("Address", address),
      field("Alerts", alerts),
      field("Briefing at", time, "Clear it for no briefing."),
      field("Time zone", zone),
      field("Fisheries", fisheries, "Choose none for all, projections included."),
    ),
    h(
      "datalist",
      { id: "zones" },
      Intl.supportedValuesOf("timeZone").map((value) => h("option", { value })),
    ),
    h("div", {}, h("button", { class: "primary" }, "Save")),
  );
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    const chosen = [...fisheries.selectedOptions].map((option) => option.value);
    const saved = await save({
      address: address.value.trim(),
      fisheries: chosen.length ? chosen : null,
      alerts: !!alerts.value,
      briefingAt: time.value || null,
      timeZone: zone.value.trim(),
    });
    if (saved) element.reset();
  });
  return {
    element,
    /** @param {FisheryDefinition[]} known */
    offer: (known) =>
      fill(
        fisheries,
        known.map((one) => h("option", { value: one.id }, one.name ?? one.id)),
      ),
    /** @param {Recipient} one */
    edit(one) {
      address.value = one.address;
      alerts.value = one.alerts ? "yes" : "";
      time.value = one.briefingAt ?? "";
      zone.value = one.timeZone;
      // A fishery that is gone stays chosen: choosing none would widen the mail to all.
      for (const id of one.fisheries ?? []) {
        if (![...fisheries.options].some(({ value }) => value === id))
          fisheries.append(h("option", { value: id }, id));
      }
      for (const option of fisheries.options)
        option.selected = !!one.fisheries?.includes(option.value);
      address.focus();
    },
  };
}
