// A whole table as an image, for any step. Each pixel counts the cells that it stands for.

/** @import {Pen} from "../stage/pen.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Table} from "./table.js" */

const MOST_LINES = 256;

export class Density {
  /** How many writes the counts take in. */
  #counted = 0;
  #lines = 0;

  /**
   * @param {Grid} grid
   * @param {Table} table
   * @param {number} width in pixels
   */
  constructor(grid, table, width) {
    const { writes, lit } = grid;
    const { rows, columns, data } = table;
    this.grid = grid;
    this.table = table;
    this.canvas = document.createElement("canvas");
    this.canvas.width = this.width = Math.max(1, Math.min(columns.count, Math.floor(width / 2)));
    this.canvas.height = this.height = Math.min(rows.count, MOST_LINES);
    this.image = new ImageData(this.width, this.height);
    /** By line, how often a pixel of it has changed. */
    this.edits = new Int32Array(this.height);
    /** By pixel, how many writes have fallen on it, and how many cells they have lit. */
    this.written = new Int32Array(this.width * this.height);
    this.lit = new Int32Array(this.width * this.height);
    /** By write, its pixel or -1, and whether it lights its cell (1) or puts it out (-1). */
    this.pixel = new Int32Array(writes.cell.length).fill(-1);
    this.change = new Int8Array(writes.cell.length);
    this.blank = lit[data.blank ?? -1] ?? 0;

    /** @type {Map<number, number>} */
    const held = new Map();
    for (const [i, cell] of writes.cell.entries()) {
      if (!table.holds(cell)) continue;
      const x = Math.floor((table.column(cell) * this.width) / columns.count);
      this.pixel[i] = Math.floor((table.row(cell) * this.height) / rows.count) * this.width + x;
      this.change[i] = lit[writes.value[i]] - (held.get(table.slot(cell)) ?? this.blank);
      if (this.change[i]) held.set(table.slot(cell), lit[writes.value[i]]);
    }
  }

  /**
   * @param {number} step
   * @param {Pen} pen
   */
  at(step, pen) {
    const count = this.grid.writes.countAt(step);
    const sign = count > this.#counted ? 1 : -1;
    const end = Math.max(count, this.#counted);
    const lines = Math.ceil((this.table.rowsAt(step) * this.height) / this.table.rows.count);
    // Only the columns of pixels that change are painted again.
    let [left, right] = lines === this.#lines ? [this.width, 0] : [0, this.width];
    for (let i = Math.min(count, this.#counted); i < end; i++) {
      const pixel = this.pixel[i];
      if (pixel < 0) continue;
      this.written[pixel] += sign;
      this.lit[pixel] += sign * this.change[i];
      left = Math.min(left, pixel % this.width);
      right = Math.max(right, (pixel % this.width) + 1);
    }
    this.#counted = count;
    this.#lines = lines;
    if (left < right) this.#paint(left, right, pen);
    return this;
  }

  /**
   * One lit cell is enough to show, and more of them make a deeper colour. A memo has few, so each
   * cell that it stores gets the deepest.
   * @param {number} left
   * @param {number} right
   * @param {Pen} pen
   */
  #paint(left, right, pen) {
    const { width, table, written, lit, image } = this;
    const { data } = image;
    const colors = new Uint32Array(data.buffer);
    let isChanged = false;
    const { overlays, isMemo } = this.grid;
    // Overlays must stand out from the cells.
    const [dull, bright] = [
      pen.rgb("strip-false"),
      pen.rgb(isMemo ? "path" : overlays.length ? "strip-true" : "done"),
    ];
    const cells =
      (table.columns.count / width) * (table.data.begun ? 1 : table.rows.count / this.height);
    const isHistory = Boolean(table.data.begun);
    for (let x = left; x < right; x++) {
      for (let line = 0, count = 0; line < this.height; line++) {
        const pixel = line * width + x;
        const before = colors[pixel];
        count = isHistory ? count + lit[pixel] : lit[pixel];
        const share = Math.min(1, isMemo ? written[pixel] : count / cells + this.blank);
        const mix = share > 0 ? 0.5 + 0.5 * share : 0;
        for (let c = 0; c < 3; c++) data[4 * pixel + c] = dull[c] + (bright[c] - dull[c]) * mix;
        const isKnown = share > 0 || written[pixel] || (isHistory && line < this.#lines - 1);
        data[4 * pixel + 3] = isKnown && line < this.#lines ? 255 : 0;
        if (colors[pixel] === before) continue;
        this.edits[line]++;
        isChanged = true;
      }
    }
    if (!isChanged) return;
    this.canvas.getContext("2d")?.putImageData(image, 0, 0, left, 0, right - left, this.height);
  }
}
