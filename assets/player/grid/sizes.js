// The room that a table's texts, headings and strip need in a pane.

/** @import {Pen} from "../stage/pen.js" */
/** @import {Axis} from "../types.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Table} from "./table.js" */
import { clamp, shortened } from "../numbers.js";
import { labelOf } from "./table.js";

export const SMALL = 12;
export const LONGEST_TEXT = 18;
export const MARGIN = 8;
export const STRIP_MARGINS = 28;
const LABELS = 20;
const NARROWEST_CELL = 15;
const ROOMY_CELL = 34;

/**
 * The room that a table's texts need, in the smallest type.
 * @typedef {object} Sizes
 * @property {string[]} texts by value, as written in its cells
 * @property {number} value
 * @property {number} columnLabel
 * @property {number} rowLabel
 * @property {number} note
 * @property {number} head the height above its cells
 * @property {{lines: string[], size: number}} title
 * @property {number} noteLength in characters
 * @property {boolean} lights whether some of its cells are lit, so that the others matter less
 */

/**
 * @param {Grid} grid
 * @param {Table} table
 * @param {Pen} pen
 * @param {number} width of the pane
 * @returns {Sizes}
 */
export function measure(grid, table, pen, width) {
  const widest = (/** @type {string[]} */ texts = [], most = LONGEST_TEXT) => {
    const longest = texts.toSorted((a, b) => b.length - a.length).slice(0, 20);
    const lettering = { size: SMALL, bold: true };
    return Math.max(0, ...longest.map((t) => pen.measure(shortened(t, most), lettering)));
  };
  const labels = (/** @type {Axis} */ axis) =>
    axis.labels ?? [labelOf(axis, 0), labelOf(axis, axis.count - 1)];
  const { writes, layer } = grid;
  const held = new Set(writes.value.filter((_, i) => table.holds(writes.cell[i])));
  const { rows, columns, data } = table;
  const title = fitted(data.title || data.name, pen, width - 2 * MARGIN);
  const noteLength = width < 700 ? 11 : LONGEST_TEXT;
  const written = (/** @type {(text: string) => string} */ form) => {
    const texts = layer.values.map(form);
    return { texts, value: widest([...held, data.blank ?? -1].map((value) => texts[value] ?? "")) };
  };
  const sizes = {
    ...written((text) => shortened(text, LONGEST_TEXT)),
    columnLabel: Math.max(widest(labels(columns)), widest(columns.notes)),
    rowLabel: widest(labels(rows)),
    note: widest(rows.notes, noteLength),
    noteLength,
    head: 6 + title.lines.length * (title.size + 3) + LABELS * (columns.notes ? 2 : 1),
    title,
    lights: [...held].some((value) => grid.lit[value]),
  };
  if (across(table, sizes, width).slots === columns.count) return sizes;
  // Truths give up their spelling before the table gives up a column.
  const brief = (/** @type {string} */ text) =>
    /^(true|false)$/i.test(text) ? text[0].toUpperCase() : shortened(text, LONGEST_TEXT);
  return { ...sizes, ...written(brief) };
}

/**
 * A title in the largest type that fits on one line, or else on two.
 * @param {string} text
 * @param {Pen} pen
 * @param {number} room
 */
function fitted(text, pen, room) {
  const width = (/** @type {number} */ size) => pen.measure(text, { size, bold: true });
  const size = [17, 15, 13].find((type) => width(type) <= room);
  if (size) return { lines: text ? [text] : [], size };
  const most = Math.floor((0.94 * text.length * room) / width(13));
  const end = text.lastIndexOf(" ", most) + 1 || most;
  return { lines: [text.slice(0, end).trim(), shortened(text.slice(end), most)], size: 13 };
}

/**
 * A table's headings, which grow with the pane.
 * @param {Table} table
 * @param {Sizes} sizes
 * @param {number} width of the pane
 */
export function headingOf(table, sizes, width) {
  const type = width < 700 ? SMALL : 16;
  const { name } = table.rows;
  const prefix = name && name.length < 7 && width >= 700 ? `${name} = ` : "";
  const label = ((sizes.rowLabel + 6.5 * prefix.length) * type) / SMALL;
  const note = sizes.note && (sizes.note * type) / SMALL + 10;
  return { type, prefix, label, width: Math.max(label + note + 8, 20) };
}

/**
 * How many columns fit, and how wide they can be.
 * @param {Table} table
 * @param {Sizes} sizes
 * @param {number} width of the pane
 */
export function across(table, sizes, width) {
  const room = width - 2 * MARGIN - headingOf(table, sizes, width).width;
  const { count, labels } = table.columns;
  // Columns in plain order can do with a label on every few.
  const least = Math.max(NARROWEST_CELL, sizes.value + 6, labels ? sizes.columnLabel + 4 : 0);
  if (count * least <= room) return { room, slots: count };
  const scale = width < 700 ? 1 : table.data.lengths ? 1.5 : 1.15;
  const roomy = Math.max(ROOMY_CELL, sizes.value + 10, sizes.columnLabel + 8) * scale;
  return { room, slots: clamp(Math.floor(room / roomy), 1, count) };
}

/**
 * The height that a table's strip takes, with its margins.
 * @param {Table} table
 * @param {number} height of the pane
 */
export function stripHeight({ rows }, height) {
  return STRIP_MARGINS + clamp(4 * rows.count, 10, clamp(height / 9, 16, 56));
}
