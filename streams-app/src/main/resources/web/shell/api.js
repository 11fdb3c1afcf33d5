import { signIn } from "./token.js";

const ROOT = "api/v1/";

/** A request that failed. Its message says what to do. */
export class ApiError extends Error {
  /**
   * @param {number} status 0 if the server could not be reached
   * @param {string} detail
   * @param {string[]} [errors] one line for each bad record
   */
  constructor(status, detail, errors = []) {
    super(detail);
    this.status = status;
    this.errors = errors;
  }
}

/**
 * A path with its query. Empty parameters are left out.
 *
 * @param {string} path
 * @param {Record<string, string | number | null | undefined>} parameters
 */
export function withQuery(path, parameters) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value != null && value !== "") query.set(name, String(value));
  }
  return query.size ? `${path}?${query}` : path;
}

/**
 * @template T
 * @param {string} path under api/v1/
 * @returns {Promise<T>}
 */
export function get(path) {
  return request(path, {});
}

/**
 * Writes a file as it is, or anything else as JSON. Asks for the token if the server wants one.
 *
 * @template T
 * @param {string} method
 * @param {string} path under api/v1/
 * @param {unknown} [body]
 * @returns {Promise<T>}
 */
export async function send(method, path, body) {
  const raw = body instanceof Blob;
  /** @type {Service} */
  const service = await get("service");
  if (
    service.tokenRequired &&
    !service.signedInAs &&
    !(await signIn("This change needs a token"))
  ) {
    throw new ApiError(401, "Nothing was sent: this server needs a token for every change.");
  }
  const headers = { "Content-Type": raw ? "application/octet-stream" : "application/json" };
  return request(path, { method, headers, body: raw ? body : JSON.stringify(body) });
}

/**
 * @template T
 * @param {string} path
 * @param {RequestInit} options
 * @returns {Promise<T>}
 */
async function request(path, options) {
  const reply = await fetch(ROOT + path, options).catch(unreachable);
  const text = await reply.text().catch(unreachable);
  if (reply.ok) return text ? JSON.parse(text) : /** @type {T} */ (undefined);
  const problem = reply.headers.get("Content-Type")?.includes("json") ? JSON.parse(text) : {};
  const detail = problem.detail ?? `The server answered ${reply.status}. Try again shortly.`;
  throw new ApiError(reply.status, detail, problem.errors);
}

/** @returns {never} */
function unreachable() {
  throw new ApiError(0, "Runcast cannot be reached. Check that it is running, and try again.");
}
