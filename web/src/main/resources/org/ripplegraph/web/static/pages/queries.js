import { address, api, parameters, query } from "../lib/api.js";
import { button, card, el, empty, fill, note, withCode } from "../lib/dom.js";
import { saveCsv } from "../lib/download.js";
import { form, input, select } from "../lib/form.js";
import { clip, whole } from "../lib/format.js";
import { table } from "../lib/table.js";
/** @import { Answer, Row } from "../lib/api.js" */

const EXAMPLE =
  "MATCH (u:User)\nRETURN u.screenName, u.followers, u.influence\nORDER BY u.influence DESC LIMIT 10";
const ROWS_SHOWN = 200;

/** @param {unknown} value */
function text(value) {
  if (typeof value === "number")
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  return clip(value === null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value), 300);
}

/** @param {Answer} answer */
function result({ columns, rows, truncated }) {
  if (rows.length === 0) return [empty("The query returned no rows.")];
  const shown = rows.length > ROWS_SHOWN ? `; the first ${ROWS_SHOWN} are shown, and the CSV has all` : "";
  const cut = truncated ? " There are more than this page shows. An export has them all." : "";
  return [
    el(
      "div",
      { class: "pager" },
      el(
        "span",
        { role: "status" },
        `${whole(rows.length)} ${rows.length === 1 ? "row" : "rows"}${shown}.${cut}`,
      ),
      button("Download CSV", () => saveCsv("result", rows)),
    ),
    table(
      columns.map((column) => ({
        title: column,
        kind:
          typeof rows[0][column] === "number"
            ? "number"
            : rows.some((row) => text(row[column]).length > 40)
              ? "prose"
              : undefined,
        cell: (row) => text(row[column]),
      })),
      rows.slice(0, ROWS_SHOWN),
    ),
  ];
}

/**
 * @param {Row[]} catalog
 * @param {Record<string, string>} given
 * @param {(load: () => Promise<Answer>) => void} run
 */
function namedQueries(catalog, { name: asked = "top-users", ...values }, run) {
  const details = el("div", {});
  /** @param {string} name */
  function choose(name) {
    const { description, parameters: wanted } = catalog.find((entry) => entry.name === name) ?? {
      description: "",
      parameters: [],
    };
    const fields = wanted.map(
      (/** @type {Row} */ { name: key, choices, defaultValue, description: title }) => {
        const value = (name === asked ? values[key] : null) ?? String(defaultValue);
        return choices.length
          ? select(
              key,
              key,
              choices.map((/** @type {string} */ choice) => [choice]),
              value,
            )
          : input(key, { name: key, value, title, size: 14 });
      },
    );
    details.replaceChildren(
      note(...withCode(description)),
      form(
        "Run",
        (chosen) => {
          history.replaceState(null, "", address("queries", { name, ...chosen }));
          run(() => query(`${name}?${parameters(chosen)}`));
        },
        ...fields,
      ),
    );
  }
  const menu = select(
    "Query",
    "name",
    catalog.map(({ name, title }) => [name, title]),
    asked,
  );
  menu.addEventListener("change", (event) => choose(/** @type {HTMLSelectElement} */ (event.target).value));
  choose(asked);
  return el(
    "section",
    { class: "card" },
    el("h2", {}, "Named queries"),
    el("div", { class: "controls" }, menu),
    details,
  );
}

/**
 * @param {string} start
 * @param {(load: () => Promise<Answer>) => void} run
 */
function typedCypher(start, run) {
  const editor = el(
    "textarea",
    { id: "cypher", rows: 5, spellcheck: "false", "aria-label": "Cypher" },
    start,
  );
  const submit = form(
    "Run Cypher",
    () => {
      history.replaceState(null, "", address("queries", { cypher: editor.value }));
      run(() => api("cypher", { cypher: editor.value }));
    },
    editor,
  );
  editor.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit.requestSubmit();
  });
  const browser = el("a", { href: "/browser/", target: "_blank" }, "Neo4j Browser");
  return el(
    "section",
    { class: "card" },
    el("h2", {}, "Your own Cypher"),
    note(
      "Read-only, for 15 seconds and 10,000 rows. Ctrl+Enter runs it. To write, or to see the graph drawn, open ",
      browser,
      ".",
    ),
    submit,
  );
}

/** @type {import("../lib/page.js").Page} */
export const queries = {
  title: "Queries",
  lead: "Every figure is a query. Run one with other parameters, or ask your own.",
  async cards(_, given) {
    const output = el("div", { id: "result" }, empty("Run a query to see its rows here."));
    /** @param {() => Promise<Answer>} load */
    const run = (load) => {
      output.replaceChildren(empty("Running…"));
      void fill(output, async () => result(await load()));
    };
    // Cypher in an address is only filled in: a link from anywhere must not be able to run it.
    const { cypher = EXAMPLE, ...named } = given;
    const { name, ...values } = named;
    if (name) run(() => query(`${encodeURIComponent(name)}?${parameters(values)}`));
    return [namedQueries(await api("queries"), named, run), typedCypher(cypher, run), card("Result", output)];
  },
};
