/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Makes an element. A string child is always text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number | boolean | null | ((event: any) => void)>} attributes a function is a listener
 * @param {...Child} children
 */
export function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value !== null)
      element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @param {string} label
 * @param {() => void} click
 */
export const button = (label, click) => el("button", { type: "button", click }, label);

/**
 * A link that looks like a button.
 * @param {string} label
 * @param {string} href
 */
export const goTo = (label, href) => el("a", { class: "button", href }, label);

/**
 * A row of buttons.
 * @param {...Child} children
 */
export const actions = (...children) => el("div", { class: "actions" }, ...children);

/**
 * One line of a list: what it is about, and its buttons. Unlike a table, it folds on a phone.
 * @param {string} name
 * @param {string} about
 * @param {Child[]} buttons
 */
export const item = (name, about, buttons) =>
  el(
    "div",
    { class: "item" },
    el("div", {}, el("strong", {}, name), el("small", {}, about)),
    actions(...buttons),
  );

/** @param {...Child} children */
export const note = (...children) => el("p", { class: "note" }, ...children);

/**
 * Our own sentence, with `names` set as code.
 * @param {string} text
 */
export const withCode = (text) => text.split("`").map((part, i) => (i % 2 ? el("code", {}, part) : part));

/** @param {unknown} error */
export const failure = (error) =>
  el("p", { class: "error", role: "alert" }, error instanceof Error ? error.message : String(error));

/** @param {...Child} children */
export const empty = (...children) => el("p", { class: "empty" }, ...children);

/**
 * A card across the whole page.
 * @param {string} title
 * @param {...Child} children
 */
export const card = (title, ...children) =>
  el("section", { class: "card wide" }, title && el("h2", {}, title), ...children);

/**
 * @param {[string, Child][]} entries labels and values
 * @param {string} [size]
 */
export const counts = (entries, size = "") =>
  el(
    "dl",
    { class: `counts ${size}` },
    ...entries.map(([label, value]) => el("div", {}, el("dt", {}, label), el("dd", {}, value))),
  );

const PATIENCE = 700;
const ON_ITS_WAY = "This is being computed, and will appear here.";

/**
 * A card that is in the page at once, and gets its content when that is there.
 * @param {string} title
 * @param {() => Promise<Child[]>} load
 */
export function laterCard(title, load) {
  const body = el("div", {});
  void fill(body, load);
  return card(title, body);
}

/**
 * Fills a part of the page, says that it is on its way, or shows why it cannot be.
 * @param {HTMLElement} holder
 * @param {() => Promise<Child[]>} load
 */
export async function fill(holder, load) {
  // Only the latest request may show its result.
  const turn = String(Number(holder.dataset.turn ?? 0) + 1);
  holder.dataset.turn = turn;
  holder.setAttribute("aria-busy", "true");
  const slow = setTimeout(() => {
    if (holder.dataset.turn !== turn) return;
    holder.replaceChildren(el("p", { class: "waiting", role: "status" }, ON_ITS_WAY));
  }, PATIENCE);
  const children = await load().catch((error) => [failure(error)]);
  clearTimeout(slow);
  if (holder.dataset.turn !== turn) return;
  holder.replaceChildren(...children.map((child) => child || ""));
  holder.removeAttribute("aria-busy");
}
