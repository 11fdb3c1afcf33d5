import { get } from "./api.js";
import { agrees, fill, h } from "./dom.js";
import { discard, draftsUnder } from "./drafts.js";
import { onState } from "./events.js";
import { empty } from "./parts.js";
import { signIn, signOut } from "./token.js";

/**
 * Shows who is signed in. Where reads are closed, it waits until someone is.
 *
 * @param {HTMLElement} corner
 * @param {HTMLElement} main
 */
export async function admit(corner, main) {
  const show = async () => {
    /** @type {Service | null} */
    const service = await get("service").then(
      (reply) => /** @type {Service} */ (reply),
      () => null,
    );
    if (service) fill(corner, ...controls(service));
    return service?.readsClosed && !service.signedInAs;
  };
  addEventListener("sign-in", show);
  while (await show()) {
    fill(main, empty("These figures are private", "Sign in to see them."));
    if (!(await signIn("Sign in to Runcast"))) return new Promise(() => {});
  }
  // A revoked token ends the event stream.
  onState(async (state) => state === "offline" && (await show()) && location.reload());
}

/** @param {Service} service */
function controls({ tokenRequired, signedInAs, operator }) {
  if (!tokenRequired) return [];
  const enter = async () => (await signIn("Sign in to Runcast")) && location.reload();
  if (!signedInAs) return [h("button", { class: "quiet", onclick: enter }, "Sign in")];
  return [
    operator ? h("a", { href: "#/access" }, "Access") : h("small", {}, signedInAs),
    h("button", { class: "quiet", onclick: leave }, "Sign out"),
  ];
}

/** The next person at this browser must not find what was typed. */
async function leave() {
  const unsaved = draftsUnder("");
  const warning = h("p", {}, "Something that you typed in a form is not saved yet.");
  if (unsaved.length === 0 || (await agrees("Sign out?", [warning], "Discard it and sign out"))) {
    unsaved.forEach(discard);
    await signOut();
  }
}
