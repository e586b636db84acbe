// One sort of touch on cells, by step.

/** @import {Track as TrackData} from "../types.js" */
import { unpacked } from "../ints.js";
import { firstIndex } from "../numbers.js";

const ROLES = { write: "written", read: "read", hit: "hit", path: "traceback", pointer: "pointer" };

export class Track {
  /** @param {TrackData} data */
  constructor({ name, role, label, dashed = false, step, cell, value = [] }) {
    this.name = name;
    this.role = role;
    this.label = label || ROLES[role];
    this.dashed = dashed;
    this.step = unpacked(step);
    this.cell = unpacked(cell);
    this.value = unpacked(value);
  }

  /**
   * How many entries there are by the end of a step.
   * @param {number} step
   */
  countAt(step) {
    return firstIndex(this.step.length, (index) => this.step[index] > step);
  }

  /**
   * The cells that a step touches.
   * @param {number} step
   */
  at(step) {
    return this.cell.slice(this.countAt(step - 1), this.countAt(step));
  }

  /**
   * The cells that are marked at a step: a whole path, a pointer's place, or those touched.
   * @param {number} step
   */
  marked(step) {
    const count = this.countAt(step);
    if (this.role === "path") return this.cell.slice(0, count);
    if (this.role === "pointer") return this.cell.slice(Math.max(0, count - 1), count);
    return step ? this.at(step) : [];
  }

  /**
   * The steps that touch a cell.
   * @param {number} cell
   */
  stepsOn(cell) {
    return this.step.filter((_, index) => this.cell[index] === cell);
  }
}
