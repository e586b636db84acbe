// How the height is shared between levels. The tree and the V[k] rows both follow it.
//
// Few levels get equal rows. Among many, a lens gives room to one level and its neighbours. When
// even the lowest readable rows do not fit, the levels above a window become a trail.

import { clamp } from "../numbers.js";

/** The lowest row that holds a lettered node. */
export const LOWEST_ROW = 22;
const TRAIL = 26;
const TALLEST_ROW = 150;
// Equal rows of this height need no lens.
const ROOMY_ROW = 49;
// The rows before, at and after the focus.
const LENS = [46, 66, 56];
const LEAST_LENS = 30;

export class Levels {
  /** @param {Float64Array} tops level k's row runs from `tops[k - 1]` to `tops[k]` */
  constructor(tops) {
    this.tops = tops;
    this.first = Math.max(
      1,
      tops.findIndex((top) => top > tops[0]),
    );
    this.last = Math.max(this.first, tops.indexOf(tops[tops.length - 1]));
    /** The height of the trail, if there is one. */
    this.trail = tops[0];
  }

  /**
   * @param {number} count how many levels there are
   * @param {number} height
   * @param {number} focus the level under the lens
   * @param {{all?: boolean, range?: [number, number], trail?: boolean}} how `all` shows every
   *   level, however low that makes them; `range` shows no others
   */
  static of(count, height, focus, { all = false, range, trail = true }) {
    let [first, last] = range?.map((k) => clamp(k, 1, count)) ?? [1, count];
    if (!all && (last - first + 1) * LOWEST_ROW + LEAST_LENS > height) {
      const shown = Math.max(3, Math.floor((height - TRAIL - 2 * LEAST_LENS) / (LOWEST_ROW + 4)));
      last = clamp(focus + Math.min(2, shown - 2), Math.min(last, first + shown - 1), last);
      first = Math.max(first, last - shown + 1);
    }
    const above = first > 1 && trail ? TRAIL : 0;
    const lens = clamp(focus, first, last) - first;
    const heights = share(last - first + 1, height - above, lens, range ? Infinity : TALLEST_ROW);
    const tops = new Float64Array(count + 1).fill(above);
    for (let k = first; k <= count; k++) tops[k] = tops[k - 1] + (heights[k - first] ?? 0);
    return new Levels(tops);
  }

  /** Whether some levels have no row. */
  get windowed() {
    return this.first > 1 || this.last < this.tops.length - 1;
  }

  /** Whether there is a lens. */
  get uneven() {
    const even = (this.top(this.last + 1) - this.trail) / (this.last - this.first + 1);
    return this.windowed || even < ROOMY_ROW;
  }

  /** @param {number} k */
  top(k) {
    return this.tops[clamp(k - 1, 0, this.tops.length - 1)];
  }

  /** @param {number} k */
  height(k) {
    return this.top(k + 1) - this.top(k);
  }

  /**
   * Where a level's nodes stand. A taller row keeps room under them for their results.
   * @param {number} k
   */
  y(k) {
    return this.top(k) + this.height(k) / 2 - clamp(0.3 * (this.height(k) - 26), 0, 8);
  }

  /**
   * Rows to write in. Where levels are too low for that, one of them speaks for its neighbours.
   * @param {number} least height
   */
  bands(least) {
    const starts = [];
    for (let k = this.first, free = 0; k <= this.last; k++) {
      if (this.top(k) < free && this.height(k) < least) continue;
      starts.push(k);
      free = this.top(k) + least;
    }
    return starts
      .map((k, i, all) => ({
        k,
        y: this.top(k),
        height: this.top(all[i + 1] ?? Infinity) - this.top(k),
      }))
      .filter(({ height }) => height >= least - 0.01);
  }

  /**
   * @param {Levels} other
   * @param {number} progress
   */
  towards(other, progress) {
    return new Levels(this.tops.map((top, i) => top + (other.tops[i] - top) * progress));
  }
}

/**
 * @param {number} count
 * @param {number} height
 * @param {number} focus from 0
 * @param {number} tallest
 * @returns {number[]}
 */
function share(count, height, focus, tallest) {
  const even = height / count;
  if (even >= ROOMY_ROW) return Array(count).fill(Math.min(even, tallest));
  const wanted = Array.from({ length: count }, (_, i) => LENS[i - focus + 1] ?? 0);
  const lens = wanted.filter(Boolean);
  const total = lens.reduce((sum, row) => sum + row);
  const others = count - lens.length;
  // The other rows stay readable if they can, and else give up a quarter of the height.
  const least = even >= LOWEST_ROW ? LOWEST_ROW : 0.75 * even;
  const base = others ? Math.max(least, (height - total) / others) : least;
  const extras = wanted.map((row) => Math.max(0, row - base));
  const part = (height - count * base) / extras.reduce((sum, extra) => sum + extra);
  return extras.map((extra) => base + extra * part);
}
