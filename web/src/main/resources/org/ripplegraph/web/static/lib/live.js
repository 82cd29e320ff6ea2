// Keeps parts of a page fresh while its study is being fed.
import { el } from "./dom.js";
import { moment } from "./format.js";

/** A part gets about one part in so many of the server's time. */
const SHARE = 4;

/** @type {Set<{holder: Element, draw: () => Promise<unknown>, due: number, revision: string}>} */
const parts = new Set();

/**
 * @param {Element} holder once it has left the page, it is forgotten
 * @param {() => Promise<unknown>} draw
 */
export function keepFresh(holder, draw) {
  parts.add({ holder, draw, due: 0, revision: "" });
}

/** @param {string} revision the study's latest */
export function refresh(revision) {
  for (const part of parts) {
    const start = performance.now();
    if (!part.holder.isConnected) {
      // It may yet be on its way into the page.
      if (part.revision) parts.delete(part);
    } else if (
      part.revision !== revision &&
      part.due <= start &&
      !part.holder.querySelector(":focus-visible")
    ) {
      Object.assign(part, { revision, due: Infinity });
      void part
        .draw()
        .catch(() => (part.revision = "failed"))
        .finally(() => (part.due = start + SHARE * (performance.now() - start)));
    }
  }
}

/** @param {string | undefined} time of an answer that came while the study was being fed */
export const asOf = (time) => time && el("p", { class: "note as-of" }, `As of ${moment(time)} UTC`);
