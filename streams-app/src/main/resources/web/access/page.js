import { get, send } from "../shell/api.js";
import { fill, h } from "../shell/dom.js";
import { moment } from "../shell/format.js";
import { card, failure, field, notice, table } from "../shell/parts.js";

/** @param {import("../shell/page.js").Page} page */
export function open(page) {
  const tokens = h("div");
  const outcome = h("div", { role: "status" });
  const name = h("input", { name: "name", required: true, maxlength: 200 });
  const right = h(
    "select",
    { name: "right" },
    h("option", { value: "" }, "Read"),
    h("option", { value: "write" }, "Read and write"),
  );
  const fisheries = h("select", { name: "fisheries", multiple: true, size: 6 });

  /** @param {() => Promise<HTMLElement>} change */
  const attempt = async (change) => {
    fill(outcome, await change().catch(failure));
    page.setQuery({});
  };
  const create = async () => {
    const chosen = [...fisheries.selectedOptions].map((option) => option.value);
    /** @type {{name: string, secret: string}} */
    const made = await send("POST", "tokens", {
      name: name.value.trim(),
      writes: !!right.value,
      fisheries: chosen.length ? chosen : null,
    });
    form.reset();
    return notice(
      "success",
      `Give this token to ${made.name} now. It is not shown again.`,
      h("pre", {}, made.secret),
    );
  };
  /** @param {AccessToken} token */
  const revoke = async (token) => {
    await send("DELETE", `tokens/${token.digest}`);
    return notice("success", `The token of ${token.name} is revoked.`);
  };

  /** @type {HTMLFormElement} */
  const form = h(
    "form",
    { class: "stack" },
    h(
      "div",
      { class: "fields" },
      field("Whose", name, "This name goes on their changes."),
      field("May", right),
      field("Fisheries", fisheries, "Choose none for all, projections included."),
    ),
    h("div", {}, h("button", { class: "primary" }, "Make a token")),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(create);
  });
  page.setTitle("Access");
  page.main.append(h("h1", {}, "Access"), card("New token", form, outcome), tokens);

  page.live(["fisheries"], async () => {
    /** @type {[AccessToken[], FisheryDefinition[], Service]} */
    const [all, known, service] = await Promise.all([
      get("tokens"),
      page.cached("fisheries?fields=id,name", "fisheries"),
      get("service"),
    ]);
    fill(
      fisheries,
      known.map((one) => h("option", { value: one.id }, one.name ?? one.id)),
    );
    const rows = all.map((one) => [
      ...[
        one.name,
        one.writes ? "Read and write" : "Read",
        one.fisheries?.join(", ") ?? "All",
        moment(one.createdAt),
      ],
      h(
        "button",
        {
          "aria-label": `Revoke the token of ${one.name}`,
          "data-token": one.digest,
          onclick: () => attempt(() => revoke(one)),
        },
        "Revoke",
      ),
    ]);
    fill(
      tokens,
      card(
        "Tokens",
        !service.readsClosed &&
          notice(
            "warning",
            "Anyone who can reach this server can read it.",
            "To close it, start Runcast with --private.",
          ),
        rows.length
          ? table(
              { columns: ["Whose", "May", "Fisheries", "Made", "Change"], rows },
              "Tokens",
              "stacks",
            )
          : h("p", { class: "muted" }, "Only the service's own token exists."),
      ),
    );
  });
}
