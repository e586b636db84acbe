// The part of a run that knows subset sum: items, residuals, bounds and V[k].

/** @import {Run} from "./run.js" */
/** @import {SearchLayer} from "./types.js" */
import { amount } from "./numbers.js";

export class Search {
  /**
   * @param {SearchLayer} layer
   * @param {Run} run
   */
  constructor(layer, run) {
    /** @type {SearchLayer} */
    this.layer = layer;
    /** @type {Run} */
    this.run = run;
    this.v = layer.v.map(BigInt);
    this.items = layer.items.map(BigInt);
    this.target = BigInt(layer.target);
    this.negative = new Set(layer.negative);
    /** By how much the negative items raise every sum of all the items. */
    this.raisedBy = layer.negative.reduce((sum, k) => sum + this.item(k), 0n);

    /** @type {bigint[]} S_k at index k */
    this.sums = Array(layer.rows.length + 3).fill(0n);
    for (let k = this.items.length; k > 0; k--) this.sums[k] = this.sums[k + 1] + this.item(k);

    const { low, high } = layer;
    for (const [id, from] of run.nodes.source.entries()) {
      if (from >= 0 && low[id] === null && high[id] === null) {
        [low[id], high[id]] = [low[from], high[from]];
      }
    }
  }

  /** @param {number} k */
  item(k) {
    return this.items[k - 1] ?? 0n;
  }

  /**
   * A number of the search as text.
   * @param {bigint} value
   */
  amount(value, most = Infinity) {
    return amount(value, this.layer.places, most);
  }

  /**
   * a_k as text, which shows if it was given as negative.
   * @param {number} k
   */
  itemText(k, most = Infinity) {
    const item = this.item(k);
    return this.negative.has(k) ? `|${this.amount(-item, most)}|` : this.amount(item, most);
  }

  /**
   * Half the size of a number, exactly.
   * @param {bigint} twice
   */
  halved(twice, most = Infinity) {
    const size = twice < 0n ? -twice : twice;
    if (size % 2n === 0n) return this.amount(size / 2n, most);
    return amount(5n * size, this.layer.places + 1, most);
  }

  /** @param {number} id */
  residual(id, most = Infinity) {
    return this.amount(this.v[id], most);
  }

  /**
   * The ends of a node's bound as text.
   * @param {number} id
   * @param {{plus?: bigint, most?: number}} [how] what to add to them; how long each may be
   */
  ends(id, { plus = 0n, most = Infinity } = {}) {
    const [low, high, standIn] = [this.layer.low[id], this.layer.high[id], this.layer.standIn];
    const end = (/** @type {string|bigint} */ value) => this.amount(BigInt(value) + plus, most);
    const open = standIn ? this.amount(BigInt(standIn), most) : "∞";
    return [low === null ? "−∞" : end(low), high === null ? open : end(high)];
  }

  /**
   * A node's bound as text. Ends that would be rounded to the same number give way to the width.
   * @param {number} id
   * @param {{plus?: bigint, most?: number}} [how]
   */
  bound(id, how = {}) {
    const [low, high] = this.ends(id, how);
    if (low !== high || !low.startsWith("≈")) return `[${low}, ${high}]`;
    return `a gap of ${this.amount(this.width(id), how.most)}`;
  }

  /**
   * How wide a node's bound is, or 0 if it has an open end.
   * @param {number} id
   */
  width(id) {
    const [low, high] = [this.layer.low[id], this.layer.high[id]];
    return low === null || high === null ? 0n : BigInt(high) - BigInt(low);
  }

  /**
   * What V[k] holds for a node: its bound, and in a memo the one residual that this answers.
   * @param {number} id
   */
  entry(id, most = Infinity) {
    const bound = this.bound(id, { most });
    return this.layer.memo ? `${this.residual(id, most)} → ${bound}` : bound;
  }

  /**
   * The nodes whose bounds are in V[k] at a step, by residual.
   * @param {number} k
   * @param {number} step
   */
  stored(k, step) {
    return this.layer.rows[k - 1].stored.filter((id) => this.run.nodes.closed[id] <= step);
  }

  /**
   * Skip's and take's residual below a node, and twice its offset from the centre of what is left.
   * @param {number} id
   */
  branches(id) {
    const k = this.run.level[id];
    const of = (/** @type {string} */ name, /** @type {bigint} */ v) => ({
      name,
      v,
      offset: 2n * v - this.sums[k + 1],
    });
    return [of("skip", this.v[id]), of("take", this.v[id] - this.item(k))];
  }

  /**
   * The user's items that the choices above a node have put in the subset.
   * @param {number} id
   */
  chosen(id) {
    return this.run.pathTo(id).flatMap((node, k, path) => {
      if (!k) return [];
      const taken = this.v[node] !== this.v[path[k - 1]];
      if (taken === this.negative.has(k)) return [];
      return [taken ? this.amount(this.item(k)) : `(${this.amount(-this.item(k))})`];
    });
  }

  /**
   * The negative items from a level on, which are in the subset until they are taken.
   * @param {number} first
   */
  negativesFrom(first) {
    const levels = [...this.negative].filter((k) => k >= first);
    return levels.map((k) => `(${this.amount(-this.item(k))})`);
  }
}
