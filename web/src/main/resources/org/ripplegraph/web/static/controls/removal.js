// Asks before anything is lost, and shows first what a removal would take.
import { actions, button, el } from "../lib/dom.js";
import { choice } from "../lib/form.js";
import { runAndShow, runJob } from "./jobs.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Child } from "../lib/dom.js" */

/**
 * @param {string} title
 * @param {string} yes the label of the button that goes on
 * @param {...Child} children
 * @returns {Promise<boolean>}
 */
export function ask(title, yes, ...children) {
  const dialog = el(
    "dialog",
    { "aria-labelledby": "question" },
    el("h2", { id: "question" }, title),
    ...children,
  );
  const keep = Object.assign(
    button("Keep it", () => dialog.close()),
    { autofocus: true },
  );
  const go = Object.assign(
    button(yes, () => dialog.close("yes")),
    { className: "danger" },
  );
  dialog.append(actions(keep, go));
  document.getElementById("page")?.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    }),
  );
}

/** @param {Row} what the keys of a removal */
export async function remove(what) {
  const preview = await runJob({ ...what, kind: "remove", dryRun: true });
  if (!preview) return;
  const purge = choice(
    "Also write the study anew",
    {},
    "Then nothing lingers in the database's unused space. It takes about as long as an import.",
  );
  const lines = [...preview.messages, ...preview.warnings].map((line) => el("p", {}, line));
  if (await ask("This would go", "Remove", ...lines, purge))
    await runAndShow({ ...what, kind: "remove", purge: purge.querySelector("input")?.checked });
}
