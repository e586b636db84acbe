// One recorded search, indexed so that any step can be read without replaying the ones before it.

/** @import {Kind, Scene} from "./types.js" */
import { clipped, firstIndex, signed } from "./numbers.js";

/** @type {Kind[]} */
export const KINDS = ["enter", "expand", "choose", "leaf", "hit", "store", "return", "solution"];

export class Run {
  /** @param {Scene} scene */
  constructor(scene) {
    const { parent, take, v } = scene.nodes;
    /** @type {Scene} */
    this.scene = scene;
    this.nodes = scene.nodes;
    this.count = parent.length;
    this.steps = scene.stepNode.length - 1;
    this.levels = scene.rows.length;
    this.v = v.map(BigInt);
    this.items = scene.items.map(BigInt);

    /** @type {bigint[]} S_k at index k */
    this.sums = Array(this.items.length + 3).fill(0n);
    for (let k = this.items.length; k > 0; k--) this.sums[k] = this.sums[k + 1] + this.item(k);

    this.level = new Int32Array(this.count).fill(1);
    this.size = new Int32Array(this.count).fill(1);
    this.skipChild = new Int32Array(this.count).fill(-1);
    this.takeChild = new Int32Array(this.count).fill(-1);
    for (let id = 1; id < this.count; id++) {
      this.level[id] = this.level[parent[id]] + 1;
      (take[id] ? this.takeChild : this.skipChild)[parent[id]] = id;
    }
    const { low, high, source } = scene.nodes;
    for (const [id, from] of source.entries()) {
      if (from >= 0) [low[id], high[id]] = [low[from], high[from]];
    }
    for (let id = this.count - 1; id > 0; id--) this.size[parent[id]] += this.size[id];

    /** @type {Record<"node"|"expansion"|"hit"|"stored", number[]>} the steps that add one */
    this.tallies = { node: scene.nodes.opened, expansion: [], hit: [], stored: [] };
    const expanded = new Uint8Array(this.count);
    for (let step = 1; step <= this.steps; step++) {
      const [kind, id] = [this.kind(step), this.nodeAt(step)];
      const expands = kind === "expand" ? id : kind === "enter" ? parent[id] : -1;
      if (expands >= 0 && !expanded[expands]++) this.tallies.expansion.push(step);
      if (kind === "hit") this.tallies.hit.push(step);
      if (kind === "store") this.tallies.stored.push(step);
    }
  }

  /** @param {number} k */
  item(k) {
    return this.items[k - 1] ?? 0n;
  }

  /** @param {number} step */
  phrase(step) {
    return this.scene.phrases[this.scene.stepPhrase[step]];
  }

  /** @param {number} step */
  kind(step) {
    return this.phrase(step).kind;
  }

  /** @param {number} step */
  nodeAt(step) {
    return this.scene.stepNode[step];
  }

  /**
   * How a node has ended by a step, or null while it is open.
   * @param {number} id
   * @param {number} step
   */
  fate(id, step) {
    const closed = this.nodes.closed[id];
    return closed && closed <= step ? this.kind(closed) : null;
  }

  /**
   * Whether a node has handed back a bound by a step.
   * @param {number} id
   * @param {number} step
   */
  hasBound(id, step) {
    return id >= 0 && ![null, "solution"].includes(this.fate(id, step));
  }

  /** @param {number} id */
  children(id) {
    return [this.skipChild[id], this.takeChild[id]].filter((child) => child >= 0);
  }

  /**
   * Whether a node is in the subtree of `top`.
   * @param {number} top
   * @param {number} id
   */
  holds(top, id) {
    return top <= id && id < top + this.size[top];
  }

  /**
   * The nodes from the root down to one.
   * @param {number} id
   */
  pathTo(id) {
    const path = [];
    for (let at = id; at >= 0; at = this.nodes.parent[at]) path.push(at);
    return path.reverse();
  }

  /**
   * @param {keyof Run["tallies"]} what
   * @param {number} step
   */
  tally(what, step) {
    const steps = this.tallies[what];
    return firstIndex(steps.length, (index) => steps[index] > step);
  }

  /**
   * The nodes whose bounds are in V[k] at a step, in the order of the bounds.
   * @param {number} k
   * @param {number} step
   */
  stored(k, step) {
    return this.scene.rows[k - 1].stored.filter((id) => this.nodes.closed[id] <= step);
  }

  /** @param {number} id */
  name(id) {
    return `(${this.level[id]}, ${signed(this.v[id])})`;
  }

  /**
   * A node's bound as text.
   * @param {number} id
   * @param {{plus?: bigint, most?: number}} [how] what to add to it; how long an end may be
   */
  bound(id, { plus = 0n, most = Infinity } = {}) {
    const [low, high] = [this.nodes.low[id], this.nodes.high[id]];
    const end = (/** @type {string} */ value) => clipped(BigInt(value) + plus, most);
    const open = this.scene.standIn ? clipped(this.scene.standIn, most) : "∞";
    return `[${low === null ? "−∞" : end(low)}, ${high === null ? open : end(high)}]`;
  }
}
