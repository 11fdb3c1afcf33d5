import { fill, h } from "../shell/dom.js";
import { notice } from "../shell/parts.js";

/**
 * Says so while a fishery's results do not reflect its records.
 *
 * @param {import("../shell/page.js").Page} page
 * @param {string} id
 */
export function conditionNotice(page, id) {
  const element = h("div", { role: "status" });
  page.live(["conditions"], async () => {
    /** @type {{state: string, cause: string} | null} */
    const condition = await page
      .cached(`fisheries/${encodeURIComponent(id)}/condition`, "conditions")
      // The rest of the page reports an unknown fishery, or a lost connection.
      .catch(() => null);
    const kind = condition?.state === "FAILED" ? "error" : "warning";
    fill(element, condition?.cause && notice(kind, "Not up to date.", condition.cause));
  });
  return element;
}
