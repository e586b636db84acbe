// Painting only what has changed. A picture is first a list of marks. The canvas is cut into tiles,
// and a tile is painted again only if the sum of the hashes of the marks that touch it is new.

/** @import {Box} from "../types.js" */
/** @import {Brush} from "./brush.js" */
import { stretches } from "../numbers.js";
import { meetsAny, overlap } from "./geometry.js";

/**
 * @typedef {object} Mark
 * @property {Box} bounds it paints nothing outside these
 * @property {number} opacity
 * @property {Box|null} clip on whole pixels
 * @property {(brush: Brush) => void} paint
 */

// In pixels of the canvas, so that no pixel is in two tiles.
const WIDTH = 64;
const HEIGHT = 16;
// Past this share of the canvas, it is quicker to paint all of it than to clip.
const MOST_STALE = 0.6;

export class Tiles {
  /** @type {Mark[]} */
  #marks = [];
  /** @type {Int32Array|null} the hashes of what is on the canvas */
  #painted = null;
  #wanted;

  /**
   * @param {Brush} brush on a blank canvas
   * @param {number} scale pixels in a drawing unit
   */
  constructor(brush, scale) {
    this.brush = brush;
    this.width = WIDTH / scale;
    this.height = HEIGHT / scale;
    this.columns = Math.ceil(brush.canvas.width / WIDTH);
    this.rows = Math.ceil(brush.canvas.height / HEIGHT);
    this.#wanted = new Int32Array(this.rows * this.columns);
  }

  /**
   * @param {Mark} mark
   * @param {number} hash of all that decides how it looks
   */
  add(mark, hash) {
    const { x, y, width, height } = mark.bounds;
    const left = Math.max(0, Math.floor(x / this.width));
    const right = Math.min(this.columns, Math.ceil((x + width) / this.width));
    const bottom = Math.min(this.rows, Math.ceil((y + height) / this.height));
    for (let row = Math.max(0, Math.floor(y / this.height)); row < bottom; row++) {
      for (let column = left; column < right; column++) {
        this.#wanted[row * this.columns + column] += hash;
      }
    }
    this.#marks.push(mark);
  }

  /** Make the canvas show the marks that were added since the last time, and no others. */
  paint() {
    const { brush } = this;
    const stale = this.#stale();
    const marks = this.#marks.filter(({ bounds }) => meetsAny(bounds, stale));
    this.#painted = this.#wanted;
    this.#wanted = new Int32Array(this.#painted.length);
    this.#marks = [];
    brush.setOpacity(1);
    brush.setFill("paper");
    for (const { x, y, width, height } of stale) {
      // The paper would cover it, but if all is cleared a browser can drop what it has yet to paint.
      brush.context.clearRect(x, y, width, height);
      brush.context.fillRect(x, y, width, height);
    }
    for (let next = 0; next < marks.length; ) {
      const { clip } = marks[next];
      brush.within(clip ? stale.map((box) => overlap(box, clip)) : stale, () => {
        for (; next < marks.length && marks[next].clip === clip; next++) {
          brush.setOpacity(marks[next].opacity);
          marks[next].paint(brush);
        }
      });
    }
  }

  /** A few boxes that hold every tile that has changed. */
  #stale() {
    const { rows, columns, width, height } = this;
    const [wanted, painted] = [this.#wanted, this.#painted];
    const all = { x: 0, y: 0, width: columns * width, height: rows * height };
    if (!painted) return [all];
    const changed = wanted.map((hash, tile) => Number(hash !== painted[tile]));
    const inRow = (/** @type {number} */ row) =>
      changed.subarray(row * columns, (row + 1) * columns);
    const boxes = stretches(rows, (row) => inRow(row).includes(1)).flatMap(([top, high]) => {
      const isStale = (/** @type {number} */ column) => {
        for (let row = top; row < top + high; row++)
          if (changed[row * columns + column]) return true;
        return false;
      };
      return stretches(columns, isStale).map(([left, wide]) => ({
        x: left * width,
        y: top * height,
        width: wide * width,
        height: high * height,
      }));
    });
    const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
    return area > MOST_STALE * all.width * all.height ? [all] : boxes;
  }
}
