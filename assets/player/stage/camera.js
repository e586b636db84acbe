// Which part of the tree is in view. The V[k] rows share its vertical part, so they line up.

/** @import {Box} from "../types.js" */
/** @import {Layout} from "./layout.js" */
import { clamp } from "../numbers.js";

const READABLE_ROW = 58;
const TALLEST_ROW = 150;
const WIDEST_COLUMN = 150;

export class Camera {
  /** @param {Layout} layout */
  constructor(layout) {
    const longest = layout.run.nodes.v.reduce((most, v) => Math.max(most, v.length), 2);
    this.layout = layout;
    /** How many characters a node has room for, and its width at full size. */
    this.characters = Math.min(longest, 15);
    this.nodeWidth = 20 + 10.5 * this.characters;
    /** @type {Box} */
    this.pane = { x: 0, y: 0, width: 1, height: 1 };
    this.column = WIDEST_COLUMN;
    this.row = READABLE_ROW;
    /** The column at the pane's middle, and the levels scrolled off its top. */
    this.centre = 0;
    this.top = 0;
  }

  /** The size of nodes, where 1 is normal. */
  get scale() {
    return Math.min(this.column / (this.nodeWidth + 14), this.row / 70, 1.25);
  }

  get scrolls() {
    return this.row * this.layout.run.levels > this.pane.height + 1;
  }

  /** The first and last level in view. */
  get levels() {
    const last = Math.ceil(this.top + this.pane.height / this.row - 0.01);
    return [Math.floor(this.top) + 1, Math.min(this.layout.run.levels, last)];
  }

  /** @param {number} column */
  x(column) {
    return this.pane.x + this.pane.width / 2 + (column - this.centre) * this.column;
  }

  /**
   * How far a level's top edge is below the top of a pane.
   * @param {number} k
   */
  depth(k) {
    return (k - 1 - this.top) * this.row;
  }

  /** @param {number} k */
  y(k) {
    return this.pane.y + this.depth(k) + 0.42 * this.row;
  }

  /** Show the whole tree, however small that makes it. */
  fit() {
    const [left, right] = this.#span();
    this.column = Math.min(this.pane.width / (right - left + 1.2), this.#widest());
    this.row = Math.min(this.pane.height / this.layout.run.levels, TALLEST_ROW);
    this.pan(0, 0);
  }

  /** Show as much as stays readable. */
  home() {
    this.fit();
    const readable = (this.nodeWidth + 14) * (this.layout.folding ? 0.85 : 0.62);
    this.column = Math.max(this.column, Math.min(readable, this.pane.width / 2.2));
    if (this.row < 0.75 * READABLE_ROW) {
      this.row = this.pane.height / Math.max(1, Math.floor(this.pane.height / READABLE_ROW));
    }
    this.pan(0, 0);
  }

  /** @param {number} factor */
  zoom(factor) {
    const [left, right] = this.#span();
    const narrowest = Math.min(this.pane.width / (right - left + 1.2), this.nodeWidth / 2);
    const lowest = Math.min(this.pane.height / this.layout.run.levels, TALLEST_ROW);
    const row = clamp(this.row * factor, lowest, TALLEST_ROW);
    this.top += (this.pane.height / this.row - this.pane.height / row) / 2;
    this.row = row;
    this.column = clamp(this.column * factor, narrowest, 2 * this.#widest());
    this.pan(0, 0);
  }

  /**
   * Move the view by some pixels, but never off the tree.
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const [left, right] = this.#span();
    const reach = this.pane.width / 2 / this.column - 0.6;
    const [least, most] = [left + reach, right - reach];
    const centre = this.centre + dx / this.column;
    // A folded tree changes its span as it goes, so centring it would make the nodes jump.
    if (least < most) this.centre = clamp(centre, least, most);
    else this.centre = this.layout.folding ? clamp(centre, most, least) : (left + right) / 2;
    const hidden = this.layout.run.levels - this.pane.height / this.row;
    this.top = clamp(this.top + dy / this.row, 0, Math.max(0, hidden));
  }

  /**
   * Move as little as brings a node and its children into view.
   * @param {number} id
   */
  follow(id) {
    const [column, k] = id < 0 ? [0, 1] : [this.layout.x[id], this.layout.run.level[id]];
    const slack = Math.max(0, this.pane.width / 2 / this.column - 1.6);
    const inView = this.pane.height / this.row;
    this.centre = clamp(this.centre, column - slack, column + slack);
    this.top = clamp(this.top, Math.min(k + 1 - inView, k - 1), Math.max(k - 2, k + 1 - inView));
    this.top = Math.min(this.top, k - 1);
    this.pan(0, 0);
  }

  #span() {
    return [Math.min(this.layout.left[0] ?? 0, -0.5), Math.max(this.layout.right[0] ?? 0, 0.5)];
  }

  #widest() {
    return Math.max(WIDEST_COLUMN, this.nodeWidth + 30);
  }
}
