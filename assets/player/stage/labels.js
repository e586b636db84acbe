// Writing where there is room: a label that would run into something earlier is left out.

/** @import {Box, Point} from "../types.js" */
/** @import {Lettering, Pen} from "./pen.js" */
import { meetsAny } from "./geometry.js";
import { leftOf } from "./pen.js";

export class Labels {
  /** @type {Box[]} */
  #taken = [];

  /**
   * @param {Pen} pen
   * @param {Box} bounds a label is moved sideways to stay within these
   */
  constructor(pen, bounds) {
    this.pen = pen;
    this.bounds = bounds;
  }

  /** @param {Box} box */
  reserve(box) {
    this.#taken.push(box);
  }

  /**
   * @param {string} text
   * @param {Point} at
   * @param {Lettering & {size: number}} lettering
   * @returns {Box|null} where it would stand, if there is room
   */
  find(text, at, lettering) {
    const { pen, bounds } = this;
    const [width, height] = [pen.measure(text, lettering), 0.9 * lettering.size];
    const wanted = leftOf(at.x, width, lettering);
    const x = Math.max(bounds.x, Math.min(wanted, bounds.x + bounds.width - width));
    const y = at.y - height / 2;
    const collides = meetsAny({ x: x - 4, y, width: width + 8, height }, this.#taken);
    return width > bounds.width || collides ? null : { x, y, width, height };
  }

  /**
   * @param {string} text
   * @param {Point} at
   * @param {Lettering & {size: number}} lettering
   * @returns {boolean} whether it was written
   */
  add(text, at, lettering) {
    const box = this.find(text, at, lettering);
    if (!box) return false;
    this.reserve(box);
    this.pen.text(text, { x: box.x, y: at.y }, { halo: true, ...lettering, align: "left" });
    return true;
  }
}
