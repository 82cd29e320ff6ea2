// Any mark with a data-tip has a tooltip: under the pointer, or by arrow keys once its figure has the focus.
import { el } from "./dom.js";

const tooltip = document.body.appendChild(el("div", { class: "tooltip", role: "status", hidden: true }));
/** @type {Element | undefined} */
let current;

/**
 * @param {Element | undefined} mark
 * @param {number} x
 * @param {number} y
 */
function show(mark, x = 0, y = 0) {
  if (mark !== current) {
    current?.dispatchEvent(new Event("leave"));
    mark?.dispatchEvent(new Event("enter"));
    current = mark;
    tooltip.textContent = mark?.getAttribute("data-tip") ?? "";
    tooltip.hidden = !mark;
  }
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  tooltip.style.left = `${Math.max(4, x + 16 + width > innerWidth ? x - width - 12 : x + 16)}px`;
  tooltip.style.top = `${Math.max(4, y + 16 + height > innerHeight ? y - height - 12 : y + 16)}px`;
}

export const hideTooltip = () => show(undefined);

/** @param {PointerEvent} event */
function point({ target, clientX, clientY }) {
  // Looks through what lies on top, such as the map's brush.
  const below = target instanceof SVGElement ? document.elementsFromPoint(clientX, clientY) : [];
  show(
    below.find((element) => element.hasAttribute("data-tip")),
    clientX,
    clientY,
  );
}

/** @param {KeyboardEvent} event */
function step(event) {
  if (event.key === "Escape") hideTooltip();
  if (!(event.target instanceof SVGSVGElement)) return;
  const stride = Number(event.target.dataset.stride ?? -1);
  const move = { ArrowRight: 1, ArrowLeft: -1, ArrowUp: stride, ArrowDown: -stride }[event.key];
  const marks = [...event.target.querySelectorAll("[data-tip]")];
  if (!move || marks.length === 0) return;
  event.preventDefault();
  const at = current ? marks.indexOf(current) : -1;
  const mark = marks[at < 0 ? 0 : Math.max(0, Math.min(marks.length - 1, at + move))];
  const box = mark.getBoundingClientRect();
  show(mark, box.x + box.width / 2, box.y + box.height / 2);
}

document.addEventListener("pointermove", point);
document.addEventListener("pointerdown", point);
document.addEventListener("keydown", step);
document.addEventListener("focusout", hideTooltip);
