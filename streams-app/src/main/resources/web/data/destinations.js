/**
 * A fishery that a file may go to.
 *
 * @typedef {object} Target
 * @property {string} key what the answers about it are kept under
 * @property {string} label
 * @property {Record<string, string>} given the options that name it
 */

/** @typedef {Target & {read: Preview}} Destination */
/** @typedef {(target: Target) => Promise<Destination>} Reader */

/**
 * The fishery itself or, for a file of several species, each one at its river that the file has.
 *
 * @param {import("../fishery/records.js").Records} records
 * @param {Reader} read
 * @param {boolean} alone whether the user has chosen a species
 */
export async function atTheRiver(records, read, alone) {
  const own = await read(await targetOf(records));
  if (alone || own.read.species.length < 2) return [own];
  const all = [own];
  // One at a time, since the server reads few files at once.
  for (const other of await records.sharing()) all.push(await read(await targetOf(other)));
  const found = all.filter((one) => one.read.hasItsSpecies);
  return found.length > 0 ? found : [own];
}

/**
 * @param {import("../fishery/records.js").Records} records
 * @returns {Promise<Target>}
 */
async function targetOf(records) {
  const { id, name } = await records.definition();
  return { key: id, label: name ?? id, given: { fishery: id } };
}
