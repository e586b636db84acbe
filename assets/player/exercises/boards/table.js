// The table of sums, whose cells a student picks.

/** @import {Board, TableBoard} from "../types.js" */
import { button, el } from "../../dom.js";
import { centreOn } from "./outline.js";

/** @type {Record<string, [rows: number, columns: number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {TableBoard} board
 * @param {string} [answer]
 * @returns {Board}
 */
export function tableBoard({ items, target, rows, pick, focus }, answer) {
  const columns = Array.from({ length: target + 1 }, (_, s) => s);
  const picked = new Set(answer?.split(" "));
  /** @type {{i: number, s: number, word: string, knob: HTMLElement}[]} */
  const open = [];
  const status = el("p", { class: "muted", role: "status" });
  const value = () => open.flatMap(({ word }) => (picked.has(word) ? [word] : [])).join(" ");

  const update = () => {
    for (const { word, knob } of open) {
      knob.ariaPressed = String(picked.has(word));
      if (pick === "row") knob.textContent = picked.has(word) ? "T" : "";
    }
    status.textContent = value() ? `Chosen: ${value()}` : "No cell is chosen yet.";
  };

  /**
   * @param {number} i
   * @param {number} s
   */
  const cell = (i, s) => {
    const [name, truth] = [`can[${i}][${s}]`, rows[i]?.includes(s)];
    const isFocus = focus?.[0] === i && focus[1] === s;
    const text = truth === undefined ? (isFocus ? "?" : "") : truth ? "T" : "F";
    const td = el("td", { class: truth ? "ex-true" : "" });
    if (isFocus) td.ariaCurrent = "true";
    const isOpen = { row: i === rows.length, cells: !isFocus, path: i < items.length }[pick];
    if (!isOpen) {
      td.append(text);
      return td;
    }
    const word = pick === "row" ? String(s) : name;
    const flip = () => {
      if (answer) return;
      const wasPicked = picked.delete(word);
      if (pick === "path") for (const other of open) if (other.i === i) picked.delete(other.word);
      if (!wasPicked) picked.add(word);
      update();
    };
    const label = truth === undefined ? name : `${name}, ${truth}`;
    const knob = button(text, flip, { "aria-label": label, tabindex: open.length ? "-1" : "0" });
    open.push({ i, s, word, knob });
    td.append(knob);
    return td;
  };

  const head = columns.map((s) => el("th", { scope: "col" }, String(s)));
  const body = [0, ...items].map((item, i) => {
    const side = el("th", { scope: "row" }, String(i), el("small", {}, i ? `+${item}` : ""));
    return el("tr", {}, side, ...columns.map((s) => cell(i, s)));
  });
  const corner = el("th", { scope: "col" }, "i ∖ s");
  const table = el("table", { class: `ex-${pick}-pick` }, el("tr", {}, corner, ...head), ...body);
  table.style.setProperty("--columns", String(columns.length));
  // The table is one stop for Tab, and the arrows move within it.
  table.addEventListener("keydown", (event) => {
    const from = open.find(({ knob }) => knob === event.target);
    const by = ARROWS[event.key];
    if (!from || !by) return;
    event.preventDefault();
    const at = (/** @type {number} */ n) =>
      open.find(({ i, s }) => i === from.i + n * by[0] && s === from.s + n * by[1]);
    (at(1) ?? at(2))?.knob.focus();
  });
  table.addEventListener("focusin", ({ target: focused }) => {
    for (const { knob } of open) knob.tabIndex = knob === focused ? 0 : -1;
  });
  update();
  const scroller = el("div", { class: "ex-scroller" }, table);
  // Without this, half a row could pass for all of it.
  const more = el("p", { class: "notice" }, `The columns go on to ${target}: scroll sideways.`);
  new ResizeObserver(() => {
    more.hidden = scroller.scrollWidth <= scroller.clientWidth;
  }).observe(scroller);
  return {
    element: el("div", { class: "ex-board ex-table" }, scroller, more),
    controls: [status],
    value,
    reveal: () => centreOn(scroller, table.querySelector("[aria-current]")),
  };
}
