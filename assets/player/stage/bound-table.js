// V[k] as a table that lies over the number lines, row for row.

/** @import {Frame} from "./frame.js" */
/** @import {Run} from "../run.js" */
/** @import {Selection} from "../types.js" */
import { button, el, refill } from "../dom.js";
import { clamp, firstIndex, grouped } from "../numbers.js";

const BOUNDS_SHOWN = 12;

/**
 * The bounds of V[k] as buttons: all of them, or those nearest the residual.
 * @param {Run} run
 * @param {number} k
 * @param {number} step
 * @param {(selection: Selection) => void} select
 * @param {number} [near] a node at that level
 */
export function boundButtons(run, k, step, select, near) {
  const stored = run.stored(k, step);
  if (!stored.length) return [el("span", { class: "muted" }, "empty")];
  const place =
    near === undefined ? 0 : firstIndex(stored.length, (i) => run.v[stored[i]] >= run.v[near]);
  const from = clamp(place - 1, 0, Math.max(0, stored.length - BOUNDS_SHOWN));
  const shown = stored.slice(from, from + BOUNDS_SHOWN);
  const current = run.nodeAt(step);
  const active = run.nodes.closed[current] === step ? [current, run.nodes.source[current]] : [];
  const more = (/** @type {number} */ count, /** @type {string} */ where) =>
    count ? [el("span", { class: "muted" }, `${grouped(count)} ${where}`)] : [];
  return [
    ...more(from, "lower"),
    ...shown.map((id) =>
      button(run.bound(id), () => select({ id, as: "bound" }), {
        class: active.includes(id) ? "bound active" : "bound",
      }),
    ),
    ...more(stored.length - from - shown.length, "higher"),
  ];
}

/** @param {(selection: Selection) => void} select */
export function createBoundTable(select) {
  const element = el("div", { class: "bound-table", role: "table", "aria-label": "Stored bounds" });
  element.hidden = true;
  let drawn = "";
  return {
    element,
    /** @param {Frame} frame */
    update({ run, step, camera, axes, path, pen }) {
      const { x, y, width, height } = axes.pane;
      const state = [step, camera.top, camera.row, x, y, width].join();
      if (element.hidden || state === drawn) return;
      drawn = state;
      const px = (/** @type {number} */ length) => `${length * pen.magnification}px`;
      Object.assign(element.style, {
        left: px(x + 52),
        top: px(y),
        width: px(width - 52),
        height: px(height),
      });
      const [first, last] = camera.levels;
      const every = Math.ceil(26 / camera.row);
      const rows = [];
      for (let k = first; k <= last; k += every) {
        const style = `top:${px(camera.depth(k))};height:${px(every * camera.row)}`;
        const heading = el("span", { role: "rowheader", class: "unseen" }, `V[${k}]`);
        const cell = el(
          "div",
          { role: "cell" },
          ...boundButtons(run, k, step, select, path[k - 1]),
        );
        rows.push(el("div", { role: "row", style }, heading, cell));
      }
      refill(element, rows);
    },
  };
}
