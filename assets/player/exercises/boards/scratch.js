// Room to work out a search. It subtracts an item when asked, and knows nothing else.

/** @import {Scratch} from "../types.js" */
/** @import {Twig} from "./outline.js" */
import { button, el } from "../../dom.js";
import { centreOn, outline } from "./outline.js";

const HELP =
  "Click a node to expand or fold it: skip is on the left. Keep notes in the boxes. " +
  "Nothing here is checked or handed in.";

/** @param {Scratch} scratch */
export function scratchTree({ items, target }) {
  const scroller = el("div", { class: "ex-scroller" });
  const goal = el("input", { type: "text", inputmode: "numeric", maxlength: "6", size: "4" });
  goal.value = String(target ?? "");
  /** @type {Set<string>} a node is named by its path, such as "st" for skip and then take */
  const expanded = new Set();
  /** @type {Map<string, string>} */
  const notes = new Map();

  /**
   * @param {string} path
   * @param {number} v NaN while there is no target
   * @returns {Twig}
   */
  const node = (path, v) => {
    const [item, isOpen] = [items[path.length], expanded.has(path)];
    const label = Number.isNaN(v) ? "?" : String(v).replace("-", "−");
    const name = `(${path.length + 1}, ${label})`;
    const flip = () => {
      if (item === undefined) return;
      if (!expanded.delete(path)) expanded.add(path);
      redraw();
      /** @type {HTMLElement|null} */
      const twin = scroller.querySelector(`[data-path="${path}"]`);
      twin?.focus({ preventScroll: true });
      centreOn(scroller, twin);
    };
    const knob = button(label, flip, { "data-path": path, "aria-label": name });
    if (item === undefined) knob.ariaDisabled = "true";
    else knob.ariaExpanded = String(isOpen);
    const note = el("input", { type: "text", maxlength: "24", "aria-label": `Note on ${name}` });
    note.value = notes.get(path) ?? "";
    note.oninput = () => notes.set(path, note.value);
    const children = isOpen ? [node(`${path}s`, v), node(`${path}t`, v - item)] : [];
    return { element: el("div", { class: "ex-node" }, knob, note), children };
  };

  const redraw = () => {
    const headings = [...items.map((item) => `a = ${item}`), "no item"];
    const levels = headings.map((heading, index) => `k = ${index + 1}\n${heading}`);
    const root = node("", /^\s*\d+\s*$/.test(goal.value) ? Number(goal.value) : Number.NaN);
    scroller.replaceChildren(outline(root, levels, ["skip", "take"]));
  };

  const clear = () => {
    expanded.clear();
    notes.clear();
    redraw();
  };
  goal.oninput = redraw;
  redraw();
  const bar = el(
    "div",
    { class: "ex-bar" },
    el("p", { class: "subject" }, "Scratch tree"),
    target === null ? el("label", {}, "Target ", goal) : "",
    button("Clear", clear),
  );
  return el(
    "div",
    { class: "ex-board ex-scratch" },
    bar,
    scroller,
    el("p", { class: "muted" }, HELP),
  );
}
