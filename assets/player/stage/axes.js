// The number line of each V[k] row, exact at any zoom.

/** @import {Run} from "../run.js" */
/** @import {Box} from "../types.js" */
import { clamp, firstIndex } from "../numbers.js";

// With few items all rows share one scale, so that adding a_k shows as a shift to the right.
const SHARED_UP_TO = 8;
const PRECISION = 2 ** 20;
const HEAD = 58;
const TAIL = 22;

export class Axis {
  /**
   * @param {bigint} from
   * @param {bigint} span
   * @param {Box} box the row, without its heading
   */
  constructor(from, span, box) {
    this.from = from;
    this.to = from + span;
    this.box = box;
    this.baseline = box.y + box.height - clamp(0.26 * box.height, 3, 26);
  }

  /**
   * Where a value stands. One that is off the line stands just beyond its end.
   * @param {bigint} value
   */
  x(value) {
    const share =
      Number(((value - this.from) * BigInt(PRECISION)) / (this.to - this.from)) / PRECISION;
    return this.box.x + clamp(share * this.box.width, -12, this.box.width + 12);
  }

  /**
   * Where a node's bound starts and ends.
   * @param {Run} run
   * @param {number} id
   */
  span(run, id) {
    const [low, high] = [run.nodes.low[id], run.nodes.high[id] ?? run.scene.standIn];
    const { x, width } = this.box;
    return [
      low === null ? x - 12 : this.x(BigInt(low)),
      high === null ? x + width + 12 : this.x(BigInt(high)),
    ];
  }
}

export class Axes {
  /** @type {Map<number, {view: string, ids: number[], froms: number[], tos: number[]}>} */
  #placed = new Map();

  /**
   * @param {Run} run
   * @param {import("./camera.js").Camera} camera
   */
  constructor(run, camera) {
    this.run = run;
    this.camera = camera;
    /** @type {Box} */
    this.pane = { x: 0, y: 0, width: 1, height: 1 };
    /** Each row is magnified 2 ** doublings times, around its residual. */
    this.doublings = 0;
    /** How far the user has dragged, in row widths. */
    this.offset = 0;
  }

  /** @param {number} doublings */
  zoom(doublings) {
    const most = Math.max(0, this.run.sums[1].toString(2).length - 3);
    this.doublings = clamp(this.doublings + doublings, 0, most);
    this.offset = 0;
  }

  /**
   * Zoom until a node's bound fills a good part of its row.
   * @param {number} id
   */
  zoomToBound(id) {
    const [low, high] = [this.run.nodes.low[id], this.run.nodes.high[id]];
    const gap = low === null || high === null ? 0n : BigInt(high) - BigInt(low);
    const times = gap > 0n ? this.#whole(this.run.level[id]) / gap : 0n;
    this.zoom(times.toString(2).length - 2 - this.doublings);
  }

  /** @param {number} dx pixels */
  pan(dx) {
    if (this.doublings) this.offset += dx / this.pane.width;
  }

  /**
   * @param {number} k
   * @param {number[]} path
   */
  of(k, path) {
    const { run, camera, pane } = this;
    const whole = this.#whole(k);
    const least = whole < 8n ? whole : 8n;
    const zoomed = whole >> BigInt(this.doublings);
    const span = zoomed > least ? zoomed : least;
    const focus = k <= path.length ? run.v[path[k - 1]] : run.sums[k] / 2n;
    let from = focus - span / 2n + (span * BigInt(Math.round(this.offset * 1000))) / 1000n;
    if (from > whole - span) from = whole - span;
    if (from < 0n) from = 0n;
    const [x, y] = [pane.x + HEAD, pane.y + camera.depth(k)];
    return new Axis(from, span, { x, y, width: pane.width - HEAD - TAIL, height: camera.row });
  }

  /**
   * The bounds that V[k] ever holds on this part of its line, and their places. Exact arithmetic
   * is slow, so the answer is kept until the row's view changes.
   * @param {number} k
   * @param {Axis} axis
   */
  boundsOn(k, axis) {
    const view = [axis.from, axis.to, axis.box.x, axis.box.width].join();
    let placed = this.#placed.get(k);
    if (placed?.view !== view) {
      const { stored } = this.run.scene.rows[k - 1];
      const past = (/** @type {bigint} */ value) =>
        firstIndex(stored.length, (i) => this.run.v[stored[i]] > value);
      placed = { view, ids: [], froms: [], tos: [] };
      // The bounds are in order of their residuals, so one on each side may still reach in.
      for (const id of stored.slice(Math.max(0, past(axis.from) - 1), past(axis.to) + 1)) {
        const [from, to] = axis.span(this.run, id);
        if (to < axis.box.x || from > axis.box.x + axis.box.width) continue;
        placed.ids.push(id);
        placed.froms.push(from);
        placed.tos.push(to);
      }
      this.#placed.set(k, placed);
    }
    return placed;
  }

  /** @param {number} k */
  #whole(k) {
    return this.run.sums[this.run.items.length <= SHARED_UP_TO ? 1 : k] || 1n;
  }
}
