// Where each table's cells stand in the pane at one step.

/** @import {Levels} from "../stage/levels.js" */
/** @import {Box} from "../types.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Sizes} from "./sizes.js" */
/** @import {Table} from "./table.js" */
import { clamp } from "../numbers.js";
import { across, headingOf, MARGIN, STRIP_MARGINS, stripHeight } from "./sizes.js";
import { BREAK, windowOf } from "./window.js";

const LOWEST_ROW = 19;
const TALLEST_ROW = 80;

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
export function arrangeSheets({ tables, tracks, rowLevel }, { pane, sizes, foci, whole, beside }) {
  const widths = tables.map((table, i) => across(table, sizes[i], pane.width));
  const isWide = tables.map((table, i) => widths[i].slots < table.columns.count);
  // In a growing list, the short early rows would have no cells in view.
  const wanted = tables.map(({ rows, data }, i) =>
    isWide[i] && data.lengths && !whole ? Math.min(2, rows.count) : rows.count,
  );
  const allRows = wanted.reduce((sum, count) => sum + count);
  // A pointer stands under its cell.
  const margin = tracks.some(({ role }) => role === "pointer") ? MARGIN + 8 : MARGIN;
  const heads = sizes.reduce((sum, { head }) => sum + head + margin, 0);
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
    top = foot + strips[i] + margin;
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
