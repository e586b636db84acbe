// The number line of each V[k] row, exact at any zoom.

/** @import {Search} from "../search.js" */
/** @import {Box} from "../types.js" */
/** @import {Frame} from "../stage/frame.js" */
import { clamp, firstIndex } from "../numbers.js";

// All rows share one scale, so that adding a_k shows as a shift to the right, unless that would make
// the last row more than this many times shorter than the first.
const SHARED_UP_TO = 14n;
const PRECISION = 2 ** 20;
const HEAD = 58;
const TAIL = 22;
const MARGIN = 12;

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
    /** Axes with the same view put each value in the same place. */
    this.view = `${from} ${span} ${box.x} ${box.width}`;
    /** Whether the row has room for a line of labels below, and for one above as well. */
    this.lettered = box.height >= 40;
    this.headed = box.height >= 49;
    this.baseline = box.y + box.height - (this.lettered ? clamp(0.26 * box.height, 15, 26) : 3);
  }

  /**
   * Where a value stands. One that is off the line stands just beyond its end.
   * @param {bigint} value
   */
  x(value) {
    const share =
      Number(((value - this.from) * BigInt(PRECISION)) / (this.to - this.from)) / PRECISION;
    return this.box.x + clamp(share * this.box.width, -MARGIN, this.box.width + MARGIN);
  }

  /**
   * −1 or 1 if a value is too far off an end of the line to be drawn in its place, or else 0.
   * @param {bigint} value
   */
  beyond(value) {
    const x = this.x(value) - this.box.x;
    return x <= 0.01 - MARGIN ? -1 : Number(x >= this.box.width + MARGIN - 0.01);
  }

  /** @param {bigint} value */
  shows(value) {
    return this.from <= value && value <= this.to;
  }

  /**
   * Where a node's bound starts and ends.
   * @param {Search} search
   * @param {number} id
   */
  span({ layer }, id) {
    const [low, high] = [layer.low[id], layer.high[id] ?? layer.standIn];
    const { x, width } = this.box;
    return [
      low === null ? x - MARGIN : this.x(BigInt(low)),
      high === null ? x + width + MARGIN : this.x(BigInt(high)),
    ];
  }
}

export class Axes {
  /** @type {Map<number, {view: string, ids: number[], froms: number[], tos: number[], points: number[]}>} */
  #placed = new Map();
  /** @type {Map<number, {view: string, places: number[]}>} */
  #bars = new Map();
  /** @type {{step: number, id: number}|null} the bound that was zoomed to */
  #anchor = null;

  /** @param {Search} search */
  constructor(search) {
    this.search = search;
    /** @type {Box} */
    this.pane = { x: 0, y: 0, width: 1, height: 1 };
    /** Each row is magnified 2 ** doublings times, around its residual. */
    this.doublings = 0;
    /** How far the user has dragged, in row widths. */
    this.offset = 0;
    const { sums, items } = search;
    /** Whether a length means the same in every row. */
    this.shareScale = sums[1] <= SHARED_UP_TO * sums[items.length];
  }

  /** @param {number} doublings */
  zoom(doublings) {
    const most = Math.max(0, this.search.sums[1].toString(2).length - 3);
    this.doublings = clamp(this.doublings + doublings, 0, most);
    this.offset = 0;
  }

  /**
   * Zoom until the latest bound with two ends fills a good part of its row, or else back out.
   * @param {number} step
   */
  toggleGap(step) {
    const { search } = this;
    const { run } = search;
    const isGap = (/** @type {number} */ at) =>
      ["store", "hit"].includes(run.kind(at) ?? "") && search.width(run.nodeAt(at)) > 0n;
    let latest = step;
    while (latest > 0 && !isGap(latest)) latest--;
    if (this.doublings || !latest) return this.zoom(-Infinity);
    const id = run.nodeAt(latest);
    this.#anchor = { step, id };
    this.zoom((this.#whole(run.level[id]) / search.width(id)).toString(2).length - 3);
  }

  /**
   * The bound that was zoomed to at this step, or -1.
   * @param {number} step
   */
  anchorAt(step) {
    return this.doublings && this.#anchor?.step === step ? this.#anchor.id : -1;
  }

  /** @param {number} dx pixels */
  pan(dx) {
    if (this.doublings) this.offset += dx / this.pane.width;
  }

  /**
   * @param {number} k
   * @param {Frame} frame
   * @param {number} [height] of the row, if not the level's own
   */
  of(k, frame, height = frame.picture.levels.height(k)) {
    const { pane } = this;
    const whole = this.#whole(k);
    const least = whole < 8n ? whole : 8n;
    const zoomed = whole >> BigInt(this.doublings);
    const span = zoomed > least ? zoomed : least;
    const dragged = (span * BigInt(Math.round(this.offset * 1000))) / 1000n;
    let from = this.doublings ? this.#focus(k, frame) - span / 2n + dragged : 0n;
    if (from > whole - span) from = whole - span;
    if (from < 0n) from = 0n;
    const [x, y] = [pane.x + HEAD, pane.y + frame.picture.levels.top(k)];
    return new Axis(from, span, { x, y, width: pane.width - HEAD - TAIL, height });
  }

  /**
   * Where a node's entry in V[k] is drawn.
   * @param {number} id
   * @param {Frame} frame
   */
  middleOf(id, frame) {
    const { search } = this;
    const axis = this.of(search.run.level[id], frame);
    const [from, to] = axis.span(search, id);
    return { x: search.layer.memo ? axis.x(search.v[id]) : (from + to) / 2, y: axis.baseline - 6 };
  }

  /**
   * The bounds that V[k] ever holds on this part of its line, and their places. Exact arithmetic
   * is slow, so the answer is kept until the row's view changes.
   * @param {number} k
   * @param {Axis} axis
   */
  boundsOn(k, axis) {
    const { search } = this;
    const { view } = axis;
    let placed = this.#placed.get(k);
    if (placed?.view !== view) {
      const { stored } = search.layer.rows[k - 1];
      const past = (/** @type {bigint} */ value) =>
        firstIndex(stored.length, (i) => search.v[stored[i]] > value);
      placed = { view, ids: [], froms: [], tos: [], points: [] };
      // The bounds are in order of their residuals, so one on each side may still reach in.
      for (const id of stored.slice(Math.max(0, past(axis.from) - 1), past(axis.to) + 1)) {
        const [from, to] = axis.span(search, id);
        if (to < axis.box.x || from > axis.box.x + axis.box.width) continue;
        placed.ids.push(id);
        placed.froms.push(from);
        placed.tos.push(to);
        if (search.layer.memo) placed.points.push(axis.x(search.v[id]));
      }
      this.#placed.set(k, placed);
    }
    return placed;
  }

  /**
   * Where each exact bar stands, or where each bin starts and ends; NaN for those out of view.
   * These too are kept.
   * @param {number} k
   * @param {Axis} axis
   */
  barsOn(k, axis) {
    const kept = this.#bars.get(k);
    if (kept?.view === axis.view) return kept.places;
    const { kind, sums, heights, width } = this.search.layer.rows[k - 1].bars;
    const ends = (/** @type {bigint} */ start, end = start + BigInt(width)) =>
      start > axis.to || end <= axis.from ? [NaN, NaN] : [axis.x(start), axis.x(end)];
    const places =
      kind === "exact"
        ? sums.map(BigInt).map((sum) => (axis.shows(sum) ? axis.x(sum) : NaN))
        : heights.flatMap((_, i) => ends(BigInt(i) * BigInt(width)));
    this.#bars.set(k, { view: axis.view, places });
    return places;
  }

  /**
   * What a zoomed row keeps in its middle: the residual there now, or else the latest one.
   * @param {number} k
   * @param {Frame} frame
   */
  #focus(k, { run, step, path }) {
    const { search } = this;
    const anchor = this.anchorAt(step);
    if (run.level[anchor] === k)
      return BigInt(search.layer.low[anchor] ?? 0) + search.width(anchor) / 2n;
    if (k <= path.length) return search.v[path[k - 1]];
    const latest = run.level.lastIndexOf(k, Math.max(0, run.tally("node", step) - 1));
    return latest < 0 ? search.sums[k] / 2n : search.v[latest];
  }

  /** @param {number} k */
  #whole(k) {
    return this.search.sums[this.shareScale ? 1 : k] || 1n;
  }
}
