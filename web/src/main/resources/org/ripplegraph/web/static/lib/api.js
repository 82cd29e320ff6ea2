/** @typedef {Record<string, any>} Row One row of a query's result. */
/** @typedef {{cypher: string, columns: string[], rows: Row[], truncated: boolean}} Answer */

const embedded = document.getElementById("answers");
/** @type {Record<string, any> | null} In a report, every answer is in the page. */
const answers = embedded ? JSON.parse(embedded.textContent ?? "") : null;

export const isReport = answers !== null;

/** @type {Set<string>} the revisions of the store that the page has its answers from */
export const shownRevisions = new Set();

const PAUSE = 200;
/** @type {Map<string, Promise<any>>} Several figures may draw on one answer. */
const underWay = new Map();

/**
 * @param {string} path below /api/
 * @param {object} [body] makes it a POST
 * @returns {Promise<any>}
 */
export async function api(path, body) {
  if (answers) {
    const answer = answers[path.startsWith("cascade?") ? "cascade" : path];
    if (!answer) throw new Error(`The report does not hold ${path}.`);
    return answer;
  }
  if (body) {
    const headers = { "Content-Type": "application/json" };
    return send(path, { method: "POST", headers, body: JSON.stringify(body) });
  }
  const answer =
    underWay.get(path) ??
    send(path, { headers: { Prefer: "respond-async" } }).finally(() => underWay.delete(path));
  underWay.set(path, answer);
  return answer;
}

/**
 * Asks again for as long as the server says that it is working on the answer.
 * @param {string} path
 * @param {RequestInit} options
 * @returns {Promise<any>}
 */
async function send(path, options) {
  for (;;) {
    const response = await fetch(`/api/${path}`, options).catch(() => {
      throw new Error("The server does not answer. Is `ripplegraph serve` still running?");
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error);
    const revision = response.headers.get("Ripplegraph-Revision");
    if (revision) shownRevisions.add(revision);
    if (response.status !== 202) return answer;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
  }
}

/**
 * @param {string} request a named query, with its parameters
 * @returns {Promise<Answer>}
 */
export const query = (request) => api(`queries/${request}`);

/**
 * A query string without its empty values.
 * @param {Record<string, unknown>} values
 */
export function parameters(values) {
  const given = Object.entries(values).filter(
    ([, value]) => value !== "" && value !== null && value !== undefined,
  );
  return new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString();
}

/**
 * @param {string} page
 * @param {Record<string, unknown>} values
 */
export const address = (page, values) => `#/${page}?${parameters(values)}`;
