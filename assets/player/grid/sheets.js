// Where each table's cells stand in the pane at one step.

/** @import {Levels} from "../stage/levels.js" */
/** @import {Pen} from "../stage/pen.js" */
/** @import {Axis, Box} from "../types.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Table} from "./table.js" */
import { clamp, shortened } from "../numbers.js";
import { labelOf } from "./table.js";
import { BREAK, windowOf } from "./window.js";

export const SMALL = 12;
export const LONGEST_TEXT = 18;
const MARGIN = 8;
const LABELS = 20;
const STRIP_MARGINS = 28;
const LOWEST_ROW = 19;
const TALLEST_ROW = 80;
const NARROWEST_CELL = 15;
const ROOMY_CELL = 34;

/** @typedef {{index: number, at: number, size: number}} Line a row or a column, or a break */

/**
 * @typedef {object} Sheet
 * @property {Table} table
 * @property {Sizes} sizes
 * @property {number} left where its headings start
 * @property {number} top
 * @property {Box} body the cells
 * @property {Line[]} rows
 * @property {Line[]} columns none if the body shows the whole table, too small for cells
 * @property {Box|null} strip the whole table, if the body has only a part of it
 */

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

/**
 * @typedef {object} Setting
 * @property {Box} pane
 * @property {Sizes[]} sizes by table
 * @property {(table: Table) => {rows: number[], columns: number[], centred?: boolean}} foci
 * @property {boolean} whole show each table whole, however small that makes its cells
 * @property {{levels: Levels, y: number}|null} beside the tree whose levels the rows follow
 */

/**
 * @param {Grid} grid
 * @param {Setting} setting
 * @returns {Sheet[]}
 */
export function arrangeSheets({ tables, rowLevel }, { pane, sizes, foci, whole, beside }) {
  const widths = tables.map((table, i) => across(table, sizes[i], pane.width));
  const isWide = tables.map((table, i) => widths[i].slots < table.columns.count);
  // In a growing list, the short early rows would have no cells in view.
  const wanted = tables.map(({ rows, data }, i) =>
    isWide[i] && data.lengths && !whole ? Math.min(2, rows.count) : rows.count,
  );
  const allRows = wanted.reduce((sum, count) => sum + count);
  const heads = sizes.reduce((sum, { head }) => sum + head + MARGIN, 0);
  const isTall = !beside && heads + allRows * LOWEST_ROW > pane.height;
  const strips = tables.map((table, i) => {
    const needed = isWide[i] || (isTall && table.rows.count > 1);
    // In a low pane, the cells need the room more.
    const hasRoom = pane.height / tables.length >= 150;
    return needed && hasRoom && !whole ? stripHeight(table, pane.height / tables.length) : 0;
  });
  const free = pane.height - heads - strips.reduce((sum, strip) => sum + strip);
  const height = clamp(free / allRows, whole ? 0.01 : LOWEST_ROW, TALLEST_ROW);
  let top = pane.y + (beside ? 0 : Math.max(0, free - height * allRows) / 3);

  return tables.map((table, i) => {
    const [{ room, slots }, focus, { count }] = [widths[i], foci(table), table.rows];
    const y = top + sizes[i].head;
    const fitting = clamp(Math.floor(((free / height) * wanted[i]) / allRows + 0.01), 1, wanted[i]);
    const rows = beside
      ? besideLevels(beside, rowLevel, count)
      : lines(windowOf(count, fitting, focus.rows, focus.centred), y, height);
    const tallest = beside ? Math.min(TALLEST_ROW, free / count) : height;
    const widest = Math.max(1.2 * tallest, 1.5 * sizes[i].value + 14, sizes[i].columnLabel + 14);
    const size = isWide[i] ? room / slots : Math.min(room / slots, widest);
    const left = pane.x + MARGIN + (room - size * slots) / 2;
    const x = left + headingOf(table, sizes[i], pane.width).width;
    const shrunk = whole && (isWide[i] || isTall);
    const columns = shrunk
      ? []
      : lines(windowOf(table.columns.count, slots, focus.columns, focus.centred), x, size);
    const [first = { at: y }, last = { at: y, size: 0 }] = [rows.at(0), rows.at(-1)];
    const body = { x, y: first.at, width: size * slots, height: last.at + last.size - first.at };
    const foot = beside ? pane.y + pane.height - strips[i] : y + fitting * height;
    const strip = { x, y: foot + 10, width: body.width, height: strips[i] - STRIP_MARGINS };
    const sheet = { table, sizes: sizes[i], left, top, body, rows, columns };
    top = foot + strips[i] + MARGIN;
    return { ...sheet, strip: strips[i] ? strip : null };
  });
}

/**
 * @param {number[]} indices
 * @param {number} start
 * @param {number} size
 * @returns {Line[]}
 */
function lines(indices, start, size) {
  return indices.map((index, i) => ({ index, at: start + i * size, size }));
}

/**
 * @param {{levels: Levels, y: number}} tree
 * @param {number} rowLevel
 * @param {number} count
 * @returns {Line[]}
 */
function besideLevels({ levels, y }, rowLevel, count) {
  const rows = [];
  const last = Math.min(levels.last, rowLevel + count - 1);
  for (let k = Math.max(levels.first, rowLevel); k <= last; k++) {
    rows.push({ index: k - rowLevel, at: y + levels.top(k), size: levels.height(k) });
  }
  return rows;
}

/**
 * The box at a row and a column. The space between rows is for arrows.
 * @param {Line} row
 * @param {Line} column
 * @returns {Box}
 */
export function boxAt(row, column) {
  const gap = column.size < 24 ? 1 : 3;
  const space = clamp(0.4 * (row.size - 20), Math.min(2, row.size / 4), 20);
  const height = Math.min(row.size - space, Math.max(34, 1.1 * column.size));
  const [x, y] = [column.at + gap / 2, row.at + (row.size - height) / 2];
  return { x, y, width: column.size - gap, height };
}

/**
 * The part of its row that a whole table's line fills.
 * @param {Line} row
 */
export function bandOf({ at, size }) {
  const height = size < 6 ? size : Math.min(0.8 * size, 44);
  return { y: at + (size - height) / 2, height };
}

/**
 * Where a cell is drawn, if it is in view.
 * @param {Sheet[]} sheets
 * @param {number} cell
 * @returns {Box|null}
 */
export function boxOf(sheets, cell) {
  const sheet = sheets.find(({ table }) => table.holds(cell));
  if (!sheet) return null;
  const { table, body, rows, columns } = sheet;
  const [r, c] = [table.row(cell), table.column(cell)];
  const row = rows.find(({ index }) => index === r);
  if (row && !columns.length) {
    const x = body.x + ((c + 0.5) * body.width) / table.columns.count;
    const width = Math.max(6, body.width / table.columns.count);
    return { ...bandOf(row), x: x - width / 2, width };
  }
  const column = columns.find(({ index }) => index === c && index !== BREAK);
  return row && column ? boxAt(row, column) : null;
}
