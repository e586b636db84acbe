// V[k] as a table that lies over the number lines, row for row, and as a full list of one level.

/** @import {Axes} from "./axes.js" */
/** @import {Frame} from "../stage/frame.js" */
/** @import {Search} from "../search.js" */
/** @import {Selection} from "../types.js" */
import { button, el, refill } from "../dom.js";
import { clamp, counted, firstIndex } from "../numbers.js";

const HEAD = 52;
const LINE = 26;
const COUNT_WIDTH = 105;
const LISTED_AT_FIRST = 500;

/**
 * How many entries a level has, in words.
 * @param {Search} search
 * @param {number} count
 */
export function howMany(search, count) {
  return count ? counted(count, search.layer.memo ? "residual" : "bound") : "empty";
}

/**
 * Up to `count` of a level's entries: those nearest the residual there.
 * @param {Search} search
 * @param {number[]} stored
 * @param {number|undefined} near a node at that level
 * @param {number} count
 */
export function nearest({ v }, stored, near, count) {
  const place = near === undefined ? 0 : firstIndex(stored.length, (i) => v[stored[i]] >= v[near]);
  const from = clamp(place - Math.floor(count / 2), 0, Math.max(0, stored.length - count));
  return stored.slice(from, from + count);
}

/**
 * @param {Search} search
 * @param {number[]} ids
 * @param {number} step
 * @param {(selection: Selection) => void} select
 */
export function boundButtons(search, ids, step, select, most = Infinity) {
  const { run } = search;
  const current = run.nodeAt(step);
  const active = run.nodes.closed[current] === step ? [current, run.nodes.source[current]] : [];
  return ids.map((id) =>
    button(search.entry(id, most), () => select({ id, as: "bound" }), {
      class: active.includes(id) ? "bound active" : "bound",
      title: search.entry(id),
    }),
  );
}

/**
 * @param {Axes} axes
 * @param {(selection: Selection) => void} select
 */
export function createBoundTable(axes, select) {
  const { search } = axes;
  const table = el("div", { role: "table", "aria-label": "Stored bounds" });
  const list = el("div", { class: "bound-list", tabindex: "0", role: "region" });
  const element = el("div", { class: "bound-table" }, table, list);
  element.hidden = list.hidden = true;
  let drawn = "";
  /** The level that is listed in full, or 0. */
  let listed = 0;
  let limit = LISTED_AT_FIRST;
  let redraw = () => {};

  /** @param {number} k */
  const showAll = (k) => {
    [listed, limit] = [k, LISTED_AT_FIRST];
    [list.hidden, table.hidden] = [!k, Boolean(k)];
    redraw();
    (k ? list : table).querySelector("button")?.focus();
  };

  /** @param {number} step */
  const fillList = (step) => {
    const stored = search.stored(listed, step);
    const more = () => {
      limit *= 10;
      redraw();
    };
    list.ariaLabel = `All of V[${listed}]`;
    const title = el("b", {}, `V[${listed}]: ${howMany(search, stored.length)}`);
    refill(list, [
      el(
        "p",
        {},
        title,
        button("Back to all levels", () => showAll(0)),
      ),
      ...boundButtons(search, stored.slice(0, limit), step, select),
      ...(stored.length > limit ? [button("Show more", more, { class: "link" })] : []),
    ]);
  };

  /** @param {Frame} frame */
  const fillTable = ({ step, path, pen, picture }) => {
    const room = axes.pane.width - HEAD - COUNT_WIDTH;
    const size = { size: 14 };
    const digits = Math.floor((room - 50) / pen.measure("0", size) / (search.layer.memo ? 3 : 2));
    const most = Math.max(9, digits);
    const px = (/** @type {number} */ length) => `${length * pen.magnification}px`;
    const rows = picture.levels.bands(20).map(({ k, y, height }) => {
      const stored = search.stored(k, step);
      const widest = pen.measure(
        stored.length ? search.entry(stored[stored.length - 1], most) : "",
        size,
      );
      const count = Math.floor(room / (widest + 22)) * Math.max(1, Math.floor(height / LINE));
      const shown = nearest(search, stored, path[k - 1], count);
      const total = howMany(search, stored.length);
      const all = { class: "link", title: `Show all of V[${k}]` };
      const cell = el(
        "div",
        { role: "cell" },
        shown.length < stored.length
          ? button(total, () => showAll(k), all)
          : el("span", { class: "muted" }, total),
        el("div", {}, ...boundButtons(search, shown, step, select, most)),
      );
      const heading = el("span", { role: "rowheader", class: "unseen" }, `V[${k}]`);
      return el("div", { role: "row", style: `top:${px(y)};height:${px(height)}` }, heading, cell);
    });
    refill(table, rows);
    const { x, y, width, height } = axes.pane;
    Object.assign(table.style, { left: px(HEAD), width: px(width - HEAD) });
    Object.assign(element.style, { left: px(x), top: px(y), width: px(width), height: px(height) });
  };

  return {
    element,
    /** @param {Frame} frame */
    update(frame) {
      const { levels } = frame.picture;
      const state = [
        frame.step,
        levels.first,
        ...levels.bands(20).map(({ y }) => y),
        ...Object.values(axes.pane),
      ].join();
      if (element.hidden || state === drawn) return;
      drawn = state;
      redraw = () => {
        fillTable(frame);
        if (listed) fillList(frame.step);
      };
      redraw();
    },
  };
}
