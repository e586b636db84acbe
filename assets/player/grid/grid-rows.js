// The rows pane of a run that has tables.

/** @import {Frame} from "../stage/frame.js" */
/** @import {Rows} from "../stage/rows.js" */
/** @import {Box, Point} from "../types.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Mark} from "./marks.js" */
/** @import {Sheet} from "./sheets.js" */
/** @import {Sizes} from "./sizes.js" */
/** @import {Table} from "./table.js" */
import { toggle } from "../dom.js";
import { clamp } from "../numbers.js";
import { drawStripes } from "../stage/draw-levels.js";
import { contains } from "../stage/geometry.js";
import { Density } from "./density.js";
import { drawCells } from "./draw-cells.js";
import { drawColumnLabels, drawRowLabels, drawTitle } from "./draw-headings.js";
import { drawMarks, drawOverlays } from "./draw-marks.js";
import { drawStrip, drawWhole } from "./draw-whole.js";
import { fociAt, marksAt } from "./marks.js";
import { arrangeSheets, boxOf } from "./sheets.js";
import { across, measure, stripHeight } from "./sizes.js";
import { BREAK } from "./window.js";

/** @implements {Rows} */
export class GridRows {
  /** @type {Sizes[]} */
  #sizes = [];
  /** @type {Sheet[]} */
  #sheets = [];
  /** @type {Map<Table, Density>} */
  #densities = new Map();
  /** @type {{table: Table, row: number, column: number}|null} where the user looks, for one step */
  #held = null;
  #step = 0;
  #followsLevels = false;
  #whole;
  #refresh = () => {};
  /** @type {HTMLElement|null} */
  #wholeButton = null;

  /** @param {Grid} grid */
  constructor(grid) {
    this.grid = grid;
    this.name = "Table";
    this.description = grid.tables.length > 1 ? "the tables" : "the table";
    /** @type {Box} */
    this.pane = { x: 0, y: 0, width: 1, height: 1 };
    // Overlays are there to be seen all together, and a memo's few cells lie far apart.
    this.#whole = grid.overlays.length > 0 || grid.rowLevel > 0;
  }

  /** @type {Rows["treeShare"]} */
  treeShare() {
    return this.grid.run.count < 8 ? 0.36 : 0.54;
  }

  /** @type {Rows["place"]} */
  place(pane, pen, beside) {
    const { grid } = this;
    this.pane = pane;
    this.#sizes = grid.tables.map((table) => measure(grid, table, pen, pane.width));
    this.#densities.clear();
    this.#followsLevels = beside && grid.rowLevel > 0;
    if (!this.#followsLevels) return [0, 0];
    const [[table], [sizes]] = [grid.tables, this.#sizes];
    const isWide = across(table, sizes, pane.width).slots < table.columns.count;
    return [sizes.head, isWide && !this.#whole ? stripHeight(table, pane.height) : 0];
  }

  /**
   * @param {Frame} frame
   * @param {Mark[]} marks
   */
  #arrange(frame, marks) {
    const { grid, pane } = this;
    const { step, picture } = frame;
    const cells = fociAt(grid, step, marks);
    const held = step === this.#step ? this.#held : null;
    const foci = (/** @type {Table} */ table) => {
      if (held?.table === table) {
        return { rows: [Math.round(held.row)], columns: [Math.round(held.column)], centred: true };
      }
      const own = cells.filter((cell) => table.holds(cell));
      // A table that this step leaves alone stays where it was last written.
      if (!own.length) own.push(grid.latestWrite(table, step) ?? table.first);
      return { rows: own.map((c) => table.row(c)), columns: own.map((c) => table.column(c)) };
    };
    const beside = this.#followsLevels ? { levels: picture.levels, y: frame.pane.y } : null;
    const whole = this.#whole;
    return arrangeSheets(grid, { pane, sizes: this.#sizes, foci, whole, beside });
  }

  /**
   * @param {number} step
   * @param {Sheet[]} sheets
   */
  #keep(step, sheets) {
    if (step !== this.#step) this.#held = null;
    this.#step = step;
    this.#sheets = sheets;
    const isAllShown = sheets.every(
      ({ table, rows, columns }) =>
        columns.length === table.columns.count &&
        (this.#followsLevels || rows.length === table.rows.count),
    );
    if (this.#wholeButton?.hidden === !isAllShown) this.#wholeButton.hidden = isAllShown;
  }

  /** @type {Rows["draw"]} */
  draw(frame) {
    const { grid, pane } = this;
    const marks = marksAt(grid, frame.step);
    const sheets = this.#arrange(frame, marks);
    if (this.#followsLevels) drawStripes(frame, { ...pane, y: frame.pane.y });
    for (const sheet of sheets) {
      const { table, strip, body, columns } = sheet;
      const own = marks.filter(({ cell }) => table.holds(cell));
      frame.pen.textLast(() => {
        drawTitle(frame, sheet, pane);
        drawRowLabels(frame, sheet, own, pane);
        drawColumnLabels(frame, sheet, own, pane);
        if (columns.length) drawCells(frame, grid, sheet);
      });
      if (columns.length) drawOverlays(frame, grid, sheet);
      else drawWhole(frame, sheet, this.#density(table, body));
      if (strip) drawStrip(frame, sheet, this.#density(table, strip), strip, own);
      const title = () => "Click to see the cells there.";
      const map = columns.length ? strip : body;
      if (map) frame.targets.push({ ...map, id: -1, as: "map", title });
    }
    drawMarks(frame, grid, sheets, marks);
    return {
      entryOf(id) {
        const cell = grid.cellOf(id);
        const box = cell === undefined ? null : boxOf(sheets, cell);
        return box && { x: box.x + box.width / 2, y: box.y + box.height - 6 };
      },
      keep: () => this.#keep(frame.step, sheets),
    };
  }

  /** @type {Rows["pan"]} */
  pan(dx, dy, at) {
    const sheet = this.#sheets.findLast(({ top }) => !at || top <= at.y) ?? this.#sheets[0];
    const { table, rows, columns, strip } = sheet;
    if (at && strip && contains(strip, at, 8)) return this.lookAt(at);
    if (!columns.length || !rows.length) return;
    const middle = (/** @type {Sheet["rows"]} */ lines) =>
      lines.slice(lines.length >> 1).find(({ index }) => index !== BREAK)?.index ?? 0;
    const from = this.#held?.table === table ? this.#held : null;
    /** @type {(lines: Sheet["rows"], count: number, place: number, by: number) => number} */
    const moved = (lines, count, place, by) =>
      clamp(place + by / lines[0].size, lines.length >> 1, count - Math.ceil(lines.length / 2));
    this.#held = {
      table,
      row: moved(rows, table.rows.count, from?.row ?? middle(rows), dy),
      column: moved(columns, table.columns.count, from?.column ?? middle(columns), dx),
    };
  }

  /**
   * Bring into view the cells that a point on a strip or a whole table stands for.
   * @param {Point} point
   */
  lookAt(point) {
    const sheet = this.#sheets.findLast(({ top }) => top <= point.y) ?? this.#sheets[0];
    const [{ table }, box] = [sheet, sheet.strip ?? sheet.body];
    const index = (/** @type {number} */ share, /** @type {number} */ count) =>
      clamp(Math.floor(share * count), 0, count - 1);
    this.#held = {
      table,
      row: index((point.y - box.y) / box.height, table.rows.count),
      column: index((point.x - box.x) / box.width, table.columns.count),
    };
    this.#showWhole(false);
  }

  /** @param {number} direction */
  zoom(direction) {
    this.#showWhole(direction < 0);
  }

  /** @type {Rows["buttons"]} */
  buttons(stage) {
    const show = (/** @type {boolean} */ on) => this.#showWhole(on);
    this.#refresh = () => stage.refresh();
    this.#wholeButton = toggle("Whole table", "Shrink the table until it fits", this.#whole, show);
    return [this.#wholeButton];
  }

  /** @param {boolean} on */
  #showWhole(on) {
    if (on === this.#whole) return;
    this.#whole = on;
    this.#refresh();
    if (this.#wholeButton) this.#wholeButton.ariaPressed = String(on);
  }

  /**
   * @param {Table} table
   * @param {Box} box
   */
  #density(table, box) {
    const density = this.#densities.get(table) ?? new Density(this.grid, table, box.width);
    this.#densities.set(table, density);
    return density;
  }
}
