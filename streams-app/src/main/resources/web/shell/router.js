import { fill, h } from "./dom.js";
import { follow } from "./events.js";
import { Page } from "./page.js";
import { empty } from "./parts.js";

/**
 * @typedef {object} Section
 * @property {string} path the first segment of its URLs
 * @property {string} [label] without one, it is not in the menu
 * @property {() => Promise<{open: (page: Page) => unknown}>} load
 */

/**
 * Shows the section that the URL's fragment names, now and whenever it changes. The first section
 * is the home page.
 *
 * @param {Section[]} sections
 * @param {HTMLElement} nav
 * @param {HTMLElement} main
 */
export function route(sections, nav, main) {
  let leaving = new AbortController();
  const show = async () => {
    leaving.abort();
    leaving = new AbortController();
    const [path, query = ""] = location.hash.replace(/^#\/?/, "").split("?");
    const [first = sections[0].path, ...rest] = path.split("/").filter(Boolean).map(decoded);
    const page = new Page(rest, new URLSearchParams(query), leaving.signal);
    fill(
      nav,
      sections.map(
        ({ path, label }) =>
          label && h("a", { href: `#/${path}`, "aria-current": path === first && "page" }, label),
      ),
    );
    follow(first === sections[0].path ? (rest[0] ?? null) : null);
    main.replaceChildren(page.element);
    await page.open(sections.find((section) => section.path === first)?.load ?? missing);
  };
  addEventListener("hashchange", () => {
    scrollTo(0, 0);
    main.focus({ preventScroll: true });
    show();
  });
  show();
}

/** @param {string} segment */
function decoded(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

async function missing() {
  return { open: notFound };
}

/** @param {Page} page */
export function notFound(page) {
  page.setTitle("No such page");
  fill(page.main, empty("There is no such page", h("a", { href: "#/" }, "Go to the fisheries")));
}
