// What was typed and not yet saved. It stays in this browser, through a reload or a closed tab.

const PREFIX = "runcast-draft/";

/** For a browser that gives no storage, or whose storage is full. @type {Map<string, string>} */
const unstored = new Map();

/**
 * @template T
 * @param {string} key
 * @returns {Partial<T>}
 */
export function draft(key) {
  try {
    return JSON.parse(unstored.get(key) ?? localStorage.getItem(PREFIX + key) ?? "{}");
  } catch {
    return {};
  }
}

/**
 * Sets one field of a draft. The others stay, since another tab may have typed them.
 *
 * @param {string} key
 * @param {string} field
 * @param {unknown} value undefined removes it
 */
export function keep(key, field, value) {
  const text = JSON.stringify({ ...draft(key), [field]: value });
  unstored.delete(key);
  try {
    if (text === "{}") localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
  } catch {
    if (text !== "{}") unstored.set(key, text);
  }
}

/** @param {string} key */
export function discard(key) {
  Object.keys(draft(key)).forEach((field) => keep(key, field, undefined));
}

/**
 * The rest of each draft's key that starts so, in order.
 *
 * @param {string} start
 */
export function draftsUnder(start) {
  return [...new Set([...storedKeys(), ...unstored.keys()])]
    .filter((key) => key.startsWith(start))
    .map((key) => key.slice(start.length))
    .sort();
}

function storedKeys() {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

addEventListener("beforeunload", (event) => unstored.size > 0 && event.preventDefault());
