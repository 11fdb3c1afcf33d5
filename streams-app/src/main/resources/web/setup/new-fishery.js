import { get, send } from "../shell/api.js";
import { h } from "../shell/dom.js";
import { capital } from "../shell/format.js";
import { field } from "../shell/parts.js";
import { browserZone, zoneOptions } from "./zones.js";

const LONGEST_ID = 60;

/**
 * The fields that describe a new fishery.
 *
 * @param {() => void} changed
 */
export function newFishery(changed) {
  const name = h("input", { name: "name", maxlength: 150, autocomplete: "off" });
  const species = h("input", { name: "counted", maxlength: 40, autocomplete: "off" });
  const zone = h("select", { name: "timeZone" }, zoneOptions(browserZone()));
  const typed = () => [name.value, species.value, zone.value].join("\n");
  let used = "";
  let suggested = "";
  const element = h(
    "div",
    // Leaving a field must not take away a question that is being answered.
    { class: "options", onchange: () => typed() !== used && changed() },
    field("Name", name, "Such as Copper River sockeye. A fishery.yaml gives its own."),
    field("Species", species, "Optional. Species at one river share a form."),
    field("Time zone", zone, "Where the fish are counted."),
  );
  return {
    element,

    clear() {
      name.value = species.value = "";
    },

    /** Offers a file's name, unless one was typed. @param {File} file */
    suggest(file) {
      if (name.value.trim() && name.value !== suggested) return;
      const words = file.name.replace(/\.\w+$/, "").replace(/[-_\s]+/g, " ");
      name.value = suggested = capital(words.trim());
    },

    /**
     * @param {string[]} [each] species, for a fishery of each
     * @returns {Promise<import("../data/destinations.js").Target[]>}
     * @throws {Error} saying what is missing
     */
    async targets(each) {
      used = typed();
      const title = name.value.trim();
      if (!title) throw new Error("Give the fishery a name.");
      if (!zone.value) throw new Error("Choose the fishery's time zone.");
      /** @type {Pick<FisheryDefinition, "id" | "name">[]} */
      const known = await get("fisheries?fields=id,name");
      const ids = new Set(known.map(({ id }) => id));
      return (each ?? [species.value.trim()]).map((kind) => {
        const label = each ? `${title} ${kind}` : title;
        if (known.some((one) => (one.name ?? one.id).toLowerCase() === label.toLowerCase())) {
          throw new Error(`${label} exists. Open it to import into it, or give another name.`);
        }
        const fishery = freeId(label, ids);
        ids.add(fishery);
        const given = { fishery, name: label, "time-zone": zone.value };
        return { key: each ? kind : "", label, given: kind ? { ...given, species: kind } : given };
      });
    },

    /** Makes the fishery with no records. */
    async define() {
      const [target] = await this.targets();
      const { given } = target;
      const definition = { name: given.name, species: given.species, timeZone: given["time-zone"] };
      await send("PUT", `fisheries/${given.fishery}`, definition);
      return target;
    },
  };
}

/**
 * @param {string} name
 * @param {Set<string>} taken
 */
function freeId(name, taken) {
  const letters = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const words = letters.replace(/[^a-z0-9]+/g, "-").slice(0, LONGEST_ID);
  const stem = words.replace(/^-|-$/g, "") || "fishery";
  let id = stem;
  for (let n = 2; taken.has(id); n++) id = `${stem}-${n}`;
  return id;
}
