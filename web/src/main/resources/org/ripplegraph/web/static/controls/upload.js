// Takes files from the user, and sends them to a study.
import { NO_ANSWER, routes, send } from "../lib/api.js";
import { actions, button, el, note } from "../lib/dom.js";
import { attempt } from "../lib/form.js";
import { bytes } from "../lib/format.js";

/** @typedef {{path: string, content: Blob}} Picked Its path has / between folders. */

/** The folder for lexicons, seeds and scores, which are not to be offered as tweets. */
export const SETTINGS = "settings";

/**
 * @param {string} path
 * @param {string | null} [study]
 */
export const uploadAddress = (path, study) =>
  `${routes(study)}/files/${path.split("/").map(encodeURIComponent).join("/")}`;

/**
 * Fetch cannot tell how far an upload has come.
 * @param {string} url
 * @param {Blob} content
 * @param {(sent: number) => void} [onProgress]
 * @param {AbortSignal} [signal]
 */
const put = (url, content, onProgress, signal) =>
  new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const abort = () => request.abort();
    request.open("PUT", url);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => onProgress?.(loaded);
    request.onload = () =>
      request.status < 300
        ? resolve(true)
        : reject(
            new Error(
              request.response?.error ?? `The server refused the file, with the status ${request.status}.`,
            ),
          );
    request.onerror = () => reject(new Error(NO_ANSWER));
    request.onabort = () => reject(new Error("The upload was cancelled."));
    request.onloadend = () => signal?.removeEventListener("abort", abort);
    signal?.addEventListener("abort", abort);
    request.send(content);
  });

/**
 * Keeps a small file for a job to name. Its time sets it apart from earlier ones, which the history needs.
 * @param {string} name
 * @param {Blob} content
 */
export async function keepSetting(name, content) {
  const path = `${SETTINGS}/${d3.utcFormat("%Y%m%d-%H%M%S%L")(new Date())}-${name}`;
  await put(uploadAddress(path), content);
  return path;
}

/**
 * The same for the file that was chosen in a field, if one was.
 * @param {HTMLElement} field
 */
export async function keepChosen(field) {
  const file = field.querySelector("input")?.files?.[0];
  return file ? keepSetting(file.name, file) : null;
}

/**
 * The name itself, or with the first number that makes it new.
 * @param {string} name
 * @param {string[]} taken
 */
export function unused(name, taken) {
  const all = new Set(taken.map((other) => other.toLowerCase()));
  let candidate = name;
  for (let n = 2; all.has(candidate.toLowerCase()); n++) candidate = name.replace(/(?=\.|$)/, `-${n}`);
  return candidate;
}

/** @param {Picked} file */
export const topOf = (file) => file.path.split("/")[0];

/**
 * Sends files with a bar of progress. None replaces one that the study has.
 * @param {Picked[]} files
 * @param {HTMLElement} holder
 * @param {string | null} [study]
 */
export async function upload(files, holder, study) {
  const total = d3.sum(files, (file) => file.content.size);
  // A server that refuses in the middle of a large body can only hang up.
  const { room } = await send(routes(study));
  if (total > room)
    throw new Error(`The disk cannot hold these ${bytes(total)}: it has room for ${bytes(room)}.`);
  /** @type {{name: string}[]} */
  const present = await send(`${routes(study)}/files`);
  const taken = [SETTINGS, ...present.map(({ name }) => name)];
  const stop = new AbortController();
  const bar = el("progress", { max: total || 1, value: 0, "aria-label": "Upload" });
  const count = el("span", { class: "soft" });
  holder.replaceChildren(
    el(
      "div",
      { class: "job" },
      el("strong", { role: "status" }, "Uploading"),
      count,
      bar,
      button("Cancel", () => stop.abort()),
    ),
  );
  const warn = (/** @type {Event} */ event) => event.preventDefault();
  addEventListener("beforeunload", warn);
  let sent = 0;
  /** @param {number} part of the file that is being sent */
  function show(part) {
    bar.value = sent + part;
    count.textContent = `${bytes(sent + part)} of ${bytes(total)}`;
  }
  try {
    for (const [top, inside] of d3.group(files, topOf)) {
      const name = unused(top, taken);
      taken.push(name);
      for (const { path, content } of inside) {
        await put(uploadAddress(name + path.slice(top.length), study), content, show, stop.signal).catch(
          (error) => {
            const rest = path === inside[0].path ? "" : ` Only a part of the folder ${name} has arrived.`;
            throw new Error(`${path}: ${error.message}${rest}`);
          },
        );
        sent += content.size;
      }
    }
  } finally {
    removeEventListener("beforeunload", warn);
    holder.replaceChildren();
  }
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Picked[]>}
 */
async function below(entry) {
  if (entry.isFile) {
    const content = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), content }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {Picked[][]} */
  const found = [];
  for (;;) {
    /** @type {FileSystemEntry[]} a hundred at a time */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return found.flat();
    found.push(...(await Promise.all(some.map(below))));
  }
}

/** @param {File} file */
const picked = (file) => ({ path: file.webkitRelativePath || file.name, content: file });

/** @param {DataTransfer} transfer which can be read only during its event */
async function dropped(transfer) {
  const files = [...transfer.items]
    .filter((item) => item.kind === "file")
    .map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry ? below(entry) : [picked(/** @type {File} */ (item.getAsFile()))];
    });
  return (await Promise.all(files)).flat();
}

/**
 * A place to drop files or a folder, with buttons to choose them.
 * @param {(files: Picked[], progress: HTMLElement) => Promise<void>} take
 */
export function dropZone(take) {
  const progress = el("div", {});
  /** @param {Picked[] | Promise<Picked[]>} given */
  const receive = (given) =>
    attempt(progress, async () => {
      // No import reads hidden files.
      const files = (await given).filter(({ path }) => !/(^|\/)(\.|__MACOSX\/)/.test(path));
      if (files.length === 0) throw new Error("That holds no files, or only hidden ones.");
      await take(files, progress);
    });
  /** @type {(label: string, kind: string) => HTMLElement[]} */
  function chooser(label, kind) {
    const field = el("input", { type: "file", hidden: true, [kind]: true });
    field.addEventListener("change", () => {
      void receive([...(field.files ?? [])].map(picked));
      field.value = "";
    });
    return [button(label, () => field.click()), field];
  }
  const zone = el(
    "div",
    { class: "drop" },
    el("p", { class: "headline" }, "Drop files or a folder here"),
    note("From X, Bluesky, Mastodon or any table, of any size, zipped or not."),
    actions(...chooser("Choose files", "multiple"), ...chooser("Choose a folder", "webkitdirectory")),
  );
  // Anywhere on the page: a near miss would else make the browser open the file.
  document.ondragover = (event) => {
    if (zone.isConnected) event.preventDefault();
    zone.classList.add("over");
  };
  document.ondragleave = () => zone.classList.remove("over");
  document.ondrop = (event) => {
    zone.classList.remove("over");
    if (!zone.isConnected || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    void receive(dropped(event.dataTransfer));
  };
  return el("div", {}, zone, progress);
}
