// What some files hold, with a role above each column that the user can correct, and their import.
import { change, routes } from "../lib/api.js";
import { actions, el, fill, note } from "../lib/dom.js";
import { action, choice, input, select, valuesOf } from "../lib/form.js";
import { capital, clip, counted } from "../lib/format.js";
import { runAndShow } from "./jobs.js";
import { inPageWords, LABELS } from "./words.js";
/** @import { Row } from "../lib/api.js" */

/** These come first in each list of roles. */
const MAIN_ROLES = "tweet_id time user_id screen_name magnitude retweet_of type text hashtags".split(" ");

/** @type {Map<string, string[]>} each file's columns, as they were first shown */
const orders = new Map();

/**
 * @param {Row} column
 * @param {string[][]} roles each with its meaning
 * @param {(column: Row, role: string) => void} correct
 * @param {string} file
 */
function rolePicker(column, roles, correct, file) {
  /** @param {string[]} role */
  const option = ([key, meaning]) =>
    el(
      "option",
      { value: key, selected: key === column.role },
      `${capital(meaning.replace(/^the /, ""))} (${key})`,
    );
  const picker = el(
    "select",
    {
      "aria-label": `Role of ${column.name}`,
      "data-key": `${file} ${column.name}`,
      class: column.role && "taken",
    },
    el("option", { value: "" }, "Not used"),
    ...d3
      .sort(
        roles.filter(([key]) => MAIN_ROLES.includes(key)),
        ([key]) => MAIN_ROLES.indexOf(key),
      )
      .map(option),
    el(
      "optgroup",
      { label: "Less often" },
      ...roles.filter(([key]) => !MAIN_ROLES.includes(key)).map(option),
    ),
  );
  picker.addEventListener("change", () => correct(column, picker.value));
  return picker;
}

/**
 * @param {Row[]} alike files with the same columns
 * @param {string[][]} roles
 * @param {(column: Row, role: string) => void} correct
 */
function sample(alike, roles, correct) {
  const [{ file, holds, columns: all, notes, questions }] = alike;
  // Those with a role come first, and then keep their places while the user corrects them.
  if (!orders.has(file))
    orders.set(
      file,
      d3.sort(/** @type {Row[]} */ (all), (column) => !column.role).map((column) => column.name),
    );
  const columns = d3.sort(/** @type {Row[]} */ (all), (column) => orders.get(file)?.indexOf(column.name));
  /** @type {(tag: "td" | "th", content: (column: Row) => import("../lib/dom.js").Child, kind?: string) => HTMLElement} */
  const row = (tag, content, kind) =>
    el(
      "tr",
      { class: kind ?? null },
      ...columns.map((/** @type {Row} */ column) =>
        el(tag, { scope: tag === "th" && "col" }, content(column)),
      ),
    );
  const others = alike.length > 1 ? `, like ${counted(alike.length - 1, "more file")},` : "";
  return el(
    "div",
    { class: "sample" },
    el(
      "h3",
      {},
      `${file}${others} ${holds === "nothing" ? "cannot be read as it stands" : `holds ${holds}`}`,
    ),
    ...questions.map((/** @type {string} */ text) => el("p", { class: "banner" }, inPageWords(text))),
    el(
      "div",
      { class: "scroll" },
      el(
        "table",
        {},
        el(
          "thead",
          {},
          row("td", (column) => rolePicker(column, roles, correct, file)),
          row("th", (column) => column.name || "(no name)"),
        ),
        el(
          "tbody",
          {},
          ...[0, 1, 2].map((i) => row("td", (column) => clip(column.values[i] ?? "", 60))),
          row(
            "td",
            (column) =>
              column.evidence &&
              `${capital(column.evidence)}.${column.roles.length > 1 ? ` Also: ${column.roles.slice(1).join(", ")}.` : ""}`,
            "why",
          ),
        ),
      ),
    ),
    note(
      `${counted(columns.length, "column")}, those in use first. Each shows a few of its values, which need not be from the same rows.  `,
      notes.map(inPageWords).join(" "),
    ),
  );
}

/** @param {Row} seen what inspect answers */
const outlook = ({ tweets, retweets, formats, abilities, warnings, filesLeftOut }) => [
  tweets === 0
    ? el("p", { class: "banner" }, "No posts would be imported.")
    : el(
        "h3",
        {},
        `A first look found ${counted(tweets, "post")}, ${counted(retweets, "retweet")} among them`,
      ),
  tweets > 0 &&
    note(
      `Read as ${Object.keys(formats).join("; ")}. The look covers the start of each file${filesLeftOut ? `, and leaves out ${counted(filesLeftOut, "more file")}` : ""}. The import reads everything.`,
    ),
  tweets > 0 &&
    el(
      "ul",
      { class: "abilities" },
      ...abilities.map((/** @type {Row} */ { what, possible, why }) =>
        el(
          "li",
          {},
          el("strong", { class: possible ? "yes" : "no" }, possible ? "Yes" : "No"),
          ` ${what}: `,
          el("span", { class: "soft" }, why),
        ),
      ),
    ),
  ...warnings.map((/** @type {string} */ text) => el("p", { class: "banner" }, inPageWords(text))),
];

const readingOptions = () =>
  el(
    "form",
    { class: "controls", submit: (event) => event.preventDefault() },
    input(LABELS["time-zone"], { name: "timeZone", placeholder: "UTC", list: "zones" }),
    el(
      "datalist",
      { id: "zones" },
      ...Intl.supportedValuesOf("timeZone").map((value) => el("option", { value })),
    ),
    select(
      LABELS["date-order"],
      "dateOrder",
      [
        ["", "Find out"],
        ["dmy", "Day first (dmy)"],
        ["mdy", "Month first (mdy)"],
      ],
      "",
    ),
    input(LABELS.encoding, { name: "encoding", placeholder: "Find out" }),
    choice(
      LABELS["link-by-text"],
      { name: "linkByText" },
      "Takes “RT @name: …” for a retweet where the file names no original.",
    ),
    choice(
      LABELS["time-from-id"],
      { name: "timeFromId" },
      "For posts from X whose times are missing or rounded.",
    ),
  );

/**
 * The files' columns, how to read them, and the button that imports them.
 * @param {() => string[]} files those that are chosen now
 */
export function preview(files) {
  /** @type {Record<string, string>} the user's corrections: a column for each role, or none */
  let columns = {};
  const options = readingOptions();
  const seen = el("div", { class: "seen" });
  function reading() {
    const given = Object.entries(valuesOf(options)).filter(([, value]) => value);
    return {
      files: files(),
      columns: { ...columns },
      ...Object.fromEntries(given.map(([key, value]) => [key, value === "on" || value])),
    };
  }
  /** @type {(column: Row, role: string) => void} */
  function correct(column, role) {
    // The keyboard passes through other roles on its way to one, and each must go back to its column.
    const passed = Object.keys(columns).filter((key) => columns[key] === column.name);
    for (const key of passed) delete columns[key];
    for (const key of column.roles) if (!passed.includes(key) && !(key in columns)) columns[key] = "";
    if (role) columns[role] = column.name;
    void look();
  }
  const undo = action("Undo my corrections", () => {
    columns = {};
    return look();
  });
  async function look() {
    const corrected = Object.keys(columns).length > 0;
    undo.hidden = !corrected;
    seen.toggleAttribute("data-edited", corrected);
    const asked = reading();
    const answer = asked.files.length ? change("POST", `${routes()}/inspect`, asked) : null;
    // The old table stays meanwhile, and keeps the keyboard's place.
    if (seen.childElementCount) await answer?.catch(() => {});
    if (JSON.stringify(asked) !== JSON.stringify(reading())) return;
    const focused = /** @type {HTMLElement} */ (document.activeElement).dataset.key;
    const scrolled = [...seen.querySelectorAll(".scroll")].map((part) => part.scrollLeft);
    await fill(seen, async () => {
      const found = await answer?.catch((error) => Promise.reject(new Error(inPageWords(error.message))));
      if (!found) return [note("Choose at least one file.")];
      const kinds = d3.group(/** @type {Row[]} */ (found.files), (file) =>
        file.columns.map((/** @type {Row} */ column) => column.name).join(),
      );
      return [...[...kinds.values()].map((alike) => sample(alike, found.roles, correct)), ...outlook(found)];
    });
    seen.querySelectorAll(".scroll").forEach((part, i) => part.scrollTo(scrolled[i] ?? 0, 0));
    [...seen.querySelectorAll("select")].find((picker) => picker.dataset.key === focused)?.focus();
  }
  options.addEventListener("change", look);
  void look();
  const run = action("Import", () => runAndShow({ kind: "import", ...reading() }), { class: "primary" });
  return {
    look,
    parts: [
      // Above the table, which may have a hundred lists to step through.
      actions(run, undo),
      seen,
      el(
        "details",
        {},
        el("summary", {}, "How to read the files: time zone, dates, encoding, retweets"),
        options,
      ),
    ],
  };
}
