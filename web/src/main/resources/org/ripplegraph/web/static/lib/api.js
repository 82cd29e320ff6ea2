/** @typedef {Record<string, any>} Row One row of a query's result. */
/** @typedef {{cypher: string, columns: string[], rows: Row[], truncated: boolean, asOf?: string}} Answer */

const embedded = document.getElementById("answers");
/** @type {Record<string, any> | null} In a report, every answer is in the page. */
const answers = embedded ? JSON.parse(embedded.textContent ?? "") : null;

export const isReport = answers !== null;

/** @type {Record<string, string> | undefined} In a story's report, its filters. */
export const reportedStory = answers?.filter;

/** @param {string} path below the study's routes */
export const apiAddress = (path) => `${inAddress ? routes() : "/api"}/${path}`;

/** @type {Set<string>} the revisions of the store that the page has its answers from */
export const shownRevisions = new Set();

export const NO_ANSWER = "The server does not answer. Is Ripplegraph still running?";

const PAUSE = 200;
/** @type {Map<string, Promise<any>>} Several figures may draw on one answer. */
const underWay = new Map();

/** @type {{study: string | null, readOnly: boolean, mayChange: boolean}} */
export const server = isReport
  ? { study: null, readOnly: true, mayChange: false }
  : await send("/api/server");

const inAddress = /^\/studies\/([^/]+)/.exec(location.pathname);
/** The name of the study that this page is about. Null on a workspace's start page. */
export const study = inAddress ? decodeURIComponent(inAddress[1]) : server.study;

/**
 * Where a study's routes are.
 * @param {string | null} [name]
 */
export const routes = (name = study) => `/api/studies/${encodeURIComponent(name ?? "")}`;

/**
 * @param {string} path below the study's routes
 * @param {object} [body] makes it a POST
 * @returns {Promise<any>}
 */
export async function api(path, body) {
  if (answers) {
    // It holds one cascade, one tree or one story.
    const answer = answers[path.startsWith("queries/") ? path : path.split("?")[0]];
    if (!answer) throw new Error(`The report does not hold ${path}.`);
    return answer;
  }
  const url = apiAddress(path);
  if (body) return change("POST", url, body);
  const answer =
    underWay.get(path) ??
    send(url, { headers: { Prefer: "respond-async" } }).finally(() => underWay.delete(path));
  underWay.set(path, answer);
  return answer;
}

/**
 * @param {string} method
 * @param {string} url
 * @param {object} [body]
 */
export const change = (method, url, body) =>
  send(url, { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

/**
 * Asks again for as long as the server says that it is working on the answer.
 * @param {string} url
 * @param {RequestInit} [options]
 * @returns {Promise<any>}
 */
export async function send(url, options) {
  for (;;) {
    const response = await fetch(url, options).catch(() => {
      throw new Error(NO_ANSWER);
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error);
    const revision = response.headers.get("Ripplegraph-Revision");
    const asOf = response.headers.get("Ripplegraph-As-Of");
    if (asOf) answer.asOf = asOf;
    // A study that is fed has a new one every second, and one is enough to tell that.
    if (revision && !(asOf && shownRevisions.size > 1)) shownRevisions.add(revision);
    if (response.status !== 202 || !answer.pending) return answer;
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
