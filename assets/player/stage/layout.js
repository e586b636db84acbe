// Where nodes stand: a tidy layout in the manner of Reingold and Tilford, in columns.
//
// Unfolded, the finished tree is laid out once, so nothing moves as it grows. Folded, only the
// path and its siblings are laid out. A node's place then depends on its own branches alone, so
// again nothing moves, until the user unfolds a subtree.

/** @import {Run} from "../run.js" */

const FOLD_ABOVE = 400;

/**
 * The outermost columns of a subtree at each depth, deepest first, less `shift`.
 * @typedef {{left: number[], right: number[], shift: number}} Contour
 */

export class Layout {
  /** @type {number|null} the current node at the last layout; null if a new one is due */
  #laidOutFor = null;
  /** @type {Set<number>} */
  #unfolded = new Set();

  /** @param {Run} run */
  constructor(run) {
    this.run = run;
    this.folding = run.count > FOLD_ABOVE;
    this.current = -1;
    this.x = new Float64Array(run.count);
    /** The span of each subtree, in columns and levels. */
    this.left = new Float64Array(run.count);
    this.right = new Float64Array(run.count);
    this.bottom = new Int32Array(run.count);
  }

  /** @param {boolean} folding */
  setFolding(folding) {
    this.folding = folding;
    this.#unfolded.clear();
    this.#laidOutFor = null;
  }

  /** @param {number} id */
  unfold(id) {
    for (const above of this.run.pathTo(id)) this.#unfolded.add(above);
    this.#laidOutFor = null;
  }

  /** @param {number} id */
  showsChildren(id) {
    return !this.folding || this.run.holds(id, this.current) || this.#unfolded.has(id);
  }

  /**
   * A node, or the folded subtree that hides it.
   * @param {number} id
   */
  standInFor(id) {
    return this.run.pathTo(id).find((above) => !this.showsChildren(above)) ?? id;
  }

  /** @param {number} current */
  update(current) {
    this.current = current;
    if (this.#laidOutFor === current || (this.#laidOutFor !== null && !this.folding)) return;
    this.#laidOutFor = current;
    const { run, x, left, right, bottom } = this;
    const order = run.count ? [0] : [];
    for (const id of order) if (this.showsChildren(id)) order.push(...run.children(id));

    /** @type {Map<number, Contour>} */
    const contours = new Map();
    for (const id of order.toReversed()) contours.set(id, this.#placeChildren(id, contours));
    for (const id of order) {
      x[id] = id ? x[id] + x[run.nodes.parent[id]] : 0;
      [left[id], right[id], bottom[id]] = [x[id], x[id], run.level[id]];
    }
    for (const id of order.slice(1).reverse()) {
      const parent = run.nodes.parent[id];
      left[parent] = Math.min(left[parent], left[id]);
      right[parent] = Math.max(right[parent], right[id]);
      bottom[parent] = Math.max(bottom[parent], bottom[id]);
    }
  }

  /**
   * Set the children's columns relative to their parent, as close as their contours allow.
   * @param {number} id
   * @param {Map<number, Contour>} contours
   */
  #placeChildren(id, contours) {
    const children = [this.run.skipChild[id], this.run.takeChild[id]];
    const [skip, take] = children.map((child) => {
      const contour = contours.get(child) ?? { left: [0], right: [0], shift: 0 };
      contours.delete(child);
      return contour;
    });
    if (!this.showsChildren(id) || Math.max(...children) < 0)
      return { left: [0], right: [0], shift: 0 };

    const shared = Math.min(skip.left.length, take.left.length);
    let gap = 1;
    for (let up = 1; up <= shared; up++) {
      const skipEdge = skip.right[skip.right.length - up] + skip.shift;
      const takeEdge = take.left[take.left.length - up] + take.shift;
      gap = Math.max(gap, skipEdge - takeEdge + 1);
    }
    for (const [side, child] of children.entries())
      if (child >= 0) this.x[child] = (side - 0.5) * gap;
    skip.shift -= gap / 2;
    take.shift += gap / 2;

    // The deeper contour is kept and the other is written over one side of it.
    const [deep, shallow] = skip.left.length > take.left.length ? [skip, take] : [take, skip];
    const side = deep === skip ? "right" : "left";
    for (let up = 1; up <= shared; up++) {
      deep[side][deep[side].length - up] = shallow[side][shared - up] + shallow.shift - deep.shift;
    }
    deep.left.push(-deep.shift);
    deep.right.push(-deep.shift);
    return deep;
  }
}
