import { fill, h, showDialog } from "./dom.js";
import { field } from "./parts.js";

const SESSION = "api/v1/session";

/** @type {Promise<boolean> | undefined} the open dialog's, which all who need a token wait for */
let asking;

/**
 * Asks for a token until one is accepted. The server then keeps it in a cookie.
 *
 * @param {string} why
 * @returns {Promise<boolean>} false if the user declines
 */
export function signIn(why) {
  asking ??= ask(why).finally(() => (asking = undefined));
  return asking;
}

export async function signOut() {
  await fetch(SESSION, { method: "DELETE" });
  location.reload();
}

/**
 * @param {string} why
 * @returns {Promise<boolean>}
 */
async function ask(why) {
  const input = h("input", { type: "password", required: true, pattern: "[ -~]+", name: "token" });
  const heading = h("h2", { "aria-live": "polite" }, why);
  const form = h(
    "form",
    { class: "stack" },
    heading,
    field(
      "Token",
      input,
      "Ask whoever runs this server. You stay signed in until you close the browser.",
    ),
    h(
      "div",
      { class: "actions" },
      h("button", { class: "primary" }, "Sign in"),
      h("button", { type: "button", onclick: () => dialog.close() }, "Cancel"),
    ),
  );
  /** @type {HTMLDialogElement} */
  const dialog = h("dialog", { "aria-label": "Sign in" }, form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const headers = { Authorization: `Bearer ${input.value.trim()}` };
    const reply = await fetch(SESSION, { method: "POST", headers }).catch(() => null);
    if (reply?.ok) return dialog.close("accepted");
    form.reset();
    fill(heading, reply?.status === 401 ? "That token was not accepted" : "Runcast did not answer");
  });
  const answer = await showDialog(dialog);
  dispatchEvent(new Event("sign-in"));
  return answer === "accepted";
}
