// The finished tree, laid out once so that nothing moves as it grows. Where its nodes are too small
// to read, the paths that matter keep their full size and the rest makes room for them.

/** @import {Run} from "../run.js" */
/** @import {Picture, Setting, Spot} from "./picture.js" */
import { clamp } from "../numbers.js";
import { tidy } from "./layout.js";
import { LOWEST_ROW } from "./levels.js";
import { SMALLEST_TYPE } from "./metrics.js";

const WIDEST_COLUMN = 150;
// A subtree that is fewer pixels wide than this is drawn as one stroke.
const THINNEST_SUBTREE = 3;
// The room for a kept path where most rows are too low for its nodes, and only its line shows.
const LINE = 10;
// The levels of a crowded tree that have few nodes can have this type.
const SPARSE_TYPE = 15;

export class WholeTree {
  /** @param {Run} run */
  constructor(run) {
    const { x, left, right } = tidy(0, (id) => (run.size[id] > 1 ? run.places(id) : []));
    const least = left.reduce((a, b) => Math.min(a, b), -0.5);
    /** How many columns it has. */
    this.span = right.reduce((a, b) => Math.max(a, b), 0.5) - least + 1;
    this.x = Float64Array.from(
      { length: run.count || 1 },
      (_, id) => (x.get(id) ?? 0) - least + 0.5,
    );
    /** The span of each subtree, in columns and levels. */
    this.left = this.x.slice();
    this.right = this.x.slice();
    this.bottom = run.level.slice();
    for (let id = run.count - 1; id > 0; id--) {
      const parent = run.nodes.parent[id];
      this.left[parent] = Math.min(this.left[parent], this.left[id]);
      this.right[parent] = Math.max(this.right[parent], this.right[id]);
      this.bottom[parent] = Math.max(this.bottom[parent], this.bottom[id]);
    }
    /** By level, the least distance between two of its nodes, or twice that from one to the side. */
    this.room = new Float64Array(run.levels + 1).fill(Infinity);
    const previous = new Float64Array(run.levels + 1).fill(-Infinity);
    for (let id = 0; id < run.count; id++) {
      const [k, at] = [run.level[id], this.x[id]];
      this.room[k] = Math.min(this.room[k], 2 * at, 2 * (this.span - at));
    }
    for (const [id, at] of x) {
      const k = run.level[id];
      this.room[k] = Math.min(this.room[k], at - previous[k]);
      previous[k] = at;
    }
    this.zoom = 1;
    /** The share of the width that lies left of the pane's middle. */
    this.centre = 0.5;
    /** The width of the arrangement that was last kept, in pixels. */
    this.width = 1;
  }

  /**
   * @param {Setting} setting
   * @param {number[]} ends the nodes whose paths keep their size
   * @param {boolean} following whether to keep the focus in the pane
   * @returns {{picture: Omit<Picture, "lit">, keep: () => void}} `keep` makes drags start from it
   */
  arrange({ run, step, focus, pane, levels, metrics }, ends, following) {
    const widest = Math.max(WIDEST_COLUMN, metrics.column(19));
    const full = metrics.column(SMALLEST_TYPE) + 0.01;
    const fitting = Math.min(pane.width / this.span, widest);
    const zoom = clamp(this.zoom, 1, (2 * widest) / fitting);
    const kept = fitting * zoom < full ? ends.map((end) => run.pathTo(end)) : [];
    const lettered = (levels.last - levels.first + 1) * LOWEST_ROW <= pane.height;
    const lane = lettered ? full : LINE;
    const column = zoom * Math.min((pane.width - lane * kept.length) / this.span, widest);
    const width = this.span * column + lane * kept.length;

    const reach = pane.width / 2 / width;
    let { centre } = this;
    if (following) {
      const slack = Math.max(0, reach - (1.6 * Math.max(column, full)) / width);
      const place = this.x[focus] / this.span;
      centre = clamp(centre, place - slack, place + slack);
    }
    centre = reach >= 0.5 ? 0.5 : clamp(centre, reach, 1 - reach);
    const origin = pane.x + pane.width / 2 - centre * width;

    /** @type {Map<number, Spot>} */
    const spots = new Map();
    // For each kept path, a node is left of it (0), on it or under its end (½), or right of it (1).
    const pending = [{ id: 0, sides: kept.map(() => 0.5) }];
    for (const { id, sides } of pending) {
      const k = run.level[id];
      const base = origin + lane * sides.reduce((sum, side) => sum + side, 0);
      const [left, right] = [base + this.left[id] * column, base + this.right[id] * column];
      const isKept = kept.some((path) => path[k - 1] === id);
      const enlarged = isKept && levels.height(k) >= LOWEST_ROW - 0.01;
      const own = Math.max(column, Math.min(column * this.room[k], metrics.column(SPARSE_TYPE)));
      const isSparse = own >= full && levels.height(k) >= LOWEST_ROW;
      const type = metrics.type(isSparse ? own : enlarged ? full : column, levels.height(k));
      /** @type {Spot} */
      const spot = { x: base + this.x[id] * column, y: pane.y + levels.y(k), type };
      if (enlarged && zoom === 1) {
        spot.x = clamp(spot.x, pane.x + full / 2, pane.x + pane.width - full / 2);
      }
      if (k >= levels.first) spots.set(id, spot);
      if (run.size[id] === 1 || right < pane.x - full || left > pane.x + pane.width + full)
        continue;
      if (right - left < THINNEST_SUBTREE && column < 1 && !isKept && run.fate(id, step)) {
        const bottom = pane.y + levels.y(this.bottom[id]);
        spot.stroke = { left: left - spot.x, width: right - left, bottom };
        continue;
      }
      for (const child of k < levels.last ? run.children(id, step) : []) {
        const sideOf = (/** @type {number[]} */ path, /** @type {number} */ i) =>
          path[k - 1] !== id || k === path.length || path[k] === child
            ? sides[i]
            : Number(this.x[child] > this.x[path[k]]);
        pending.push({ id: child, sides: isKept ? kept.map(sideOf) : sides });
      }
    }
    const [child] = run.children(focus);
    const spread = child ? Math.abs(this.x[child] - this.x[focus]) : 0.5;
    const ahead = [-1, 1].map((side) => side * Math.max(spread * column, full / 2));
    const keep = () => void Object.assign(this, { zoom, centre, width });
    return { picture: { levels, column, spots, ahead }, keep };
  }
}
