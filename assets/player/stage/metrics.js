// How large nodes are. Everything follows from the size of their type.

/** @import {Run} from "../run.js" */
/** @import {Pen} from "./pen.js" */
import { clamp } from "../numbers.js";
import { LOWEST_ROW } from "./levels.js";

/** No node on the path has smaller type, and no other node is lettered below it. */
export const SMALLEST_TYPE = 12;
const LARGEST_TYPE = 23;
const GAP = 8;
const PADDING = 1.1;
const ROUND_PADDING = 0.65;
const ROUNDED_NUMBER = 9;
const LONGEST_NUMBER = 12;
const LONGEST_LABEL = 26;
// The path, a sibling and a folded subtree must fit side by side, with some slack.
const FEWEST_COLUMNS = 4.2;

export class Metrics {
  #roomyEms;
  #gap;

  /**
   * @param {Run} run
   * @param {Pen} pen
   * @param {number} width of the tree's pane
   */
  constructor(run, pen, width) {
    const ems = (/** @type {string} */ text) => pen.measure(text, { size: 100, bold: true }) / 100;
    const room = ((width / FEWEST_COLUMNS - GAP) / SMALLEST_TYPE - PADDING) / ems("0");
    const most = Math.floor(clamp(room, 7, run.nodes.label ? LONGEST_LABEL : LONGEST_NUMBER));
    const longest = longestLabels(run);
    const rounds = !run.nodes.label && longest.some((label) => label.length > most);
    /** How many characters a node has room for. */
    this.characters = rounds ? Math.min(most, ROUNDED_NUMBER) : most;
    const widths = longest.map((label) =>
      label.length > this.characters ? this.characters * ems("0") : ems(label),
    );
    this.#roomyEms = Math.max(ems("000"), ...widths) + PADDING;
    // Running sums under 100 stand in round nodes, as in the books, so that more of them fit.
    const isRound = run.nodes.label && longest.every((label) => label.length < 3);
    this.ems = isRound ? ems("00") + ROUND_PADDING : this.#roomyEms;
    this.#gap = isRound ? GAP / 2 : GAP;
    /** The column that the reasons under dead ends need, if the run gives any. */
    this.reasons = run.scene.levels
      ? Math.min(width / 5, SMALLEST_TYPE * ems(longestReason(run)) + 6)
      : 0;
  }

  /**
   * The column that a node needs with its result under it.
   * @param {number} type
   */
  roomy(type) {
    return Math.max(type * this.#roomyEms + GAP, this.reasons);
  }

  /**
   * The column that a node needs.
   * @param {number} type
   */
  column(type) {
    return type * this.ems + this.#gap;
  }

  /**
   * The largest type for a column and a row. It may be too small to write in.
   * @param {number} column
   * @param {number} row
   */
  type(column, row) {
    const low = row < LOWEST_ROW - 0.01;
    const forRow = low ? row / 2 : clamp(7 + 0.16 * row, SMALLEST_TYPE, LARGEST_TYPE);
    return Math.min(
      forRow,
      Math.max(column - this.#gap, 0.75 * Math.min(column, 2 * GAP)) / this.ems,
    );
  }

  /**
   * Half a node's width and height.
   * @param {number} type
   */
  size(type) {
    return [(type * this.ems) / 2, Math.max(0.75 * type, type - 3)];
  }
}

/** @param {Run} run */
function longestReason({ nodes }) {
  let longest = "";
  for (const text of nodes.result ?? []) if (text && text.length > longest.length) longest = text;
  return longest;
}

/**
 * Some labels among which is the widest.
 * @param {Run} run
 */
function longestLabels({ nodes, search }) {
  if (nodes.label || !search) {
    const labels = [...new Set(nodes.label)];
    return labels.sort((a, b) => b.length - a.length).slice(0, 50);
  }
  let [least, most] = [search.target, search.target];
  for (const v of search.v) {
    if (v < least) least = v;
    if (v > most) most = v;
  }
  return [search.amount(least), search.amount(most)];
}
