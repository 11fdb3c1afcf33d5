import { h } from "../shell/dom.js";

/** @param {string} zone */
export const isUtc = (zone) => /^(Etc\/)?(UTC|GMT|Unknown)$/.test(zone);

/** The browser's time zone. Empty if that is UTC, which browsers also give to hide theirs. */
export function browserZone() {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return !timeZone || isUtc(timeZone) ? "" : timeZone;
}

/**
 * @param {string} chosen empty for none yet
 * @returns {HTMLOptionElement[]}
 */
export function zoneOptions(chosen) {
  const zones = [...new Set([chosen, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  return zones.map((value) =>
    h("option", { value, selected: value === chosen }, value.replaceAll("_", " ") || "Choose…"),
  );
}
