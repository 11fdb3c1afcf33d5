import { admit } from "./shell/account.js";
import { watchConnection } from "./shell/connection.js";
import { byId } from "./shell/dom.js";
import { route } from "./shell/router.js";
import { offerThemes } from "./shell/theme-switch.js";

/** @type {import("./shell/router.js").Section[]} */
const SECTIONS = [
  { path: "fisheries", label: "Fisheries", load: () => import("./fishery/page.js") },
  { path: "projections", label: "Projections", load: () => import("./projections/page.js") },
  { path: "mail", load: () => import("./alerts/mail.js") },
  { path: "access", load: () => import("./access/page.js") },
];

byId("skip").addEventListener("click", () => byId("main").focus());
offerThemes(byId("theme"));
await admit(byId("account"), byId("main"));
watchConnection(byId("connection"), byId("outage"));
route(SECTIONS, byId("sections"), byId("main"));
