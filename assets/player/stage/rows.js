// The pane beside the tree: EnumPlus's number lines, or a run's tables.

/** @import {Run} from "../run.js" */
/** @import {Box, Point, Selection, View} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Pen} from "./pen.js" */
/** @import {Stage} from "./stage.js" */
import { GridRows } from "../grid/grid-rows.js";
import { NumberLines } from "../lines/number-lines.js";

/**
 * @typedef {object} Rows
 * @property {string} name for its group of buttons
 * @property {string} description for a screen reader
 * @property {Box} pane
 * @property {HTMLElement} [cover] an element that lies over the canvas
 * @property {(width: number) => number} treeShare how much of the width to leave to the tree
 * @property {(pane: Box, pen: Pen, beside: boolean) => number[]} place take up a new pane, theme
 *   or font. It returns the room that a tree beside it must leave above and below its levels.
 * @property {(frame: Frame) => DrawnRows} draw
 * @property {(dx: number, dy: number, at?: Point) => void} pan
 * @property {(direction: number) => void} zoom
 * @property {(point: Point) => void} [lookAt] answer a click on a target that is a map
 * @property {(stage: Stage) => HTMLElement[]} buttons
 */

/**
 * @typedef {object} DrawnRows
 * @property {(id: number) => Point|null} entryOf where what a node stored is drawn
 * @property {() => void} keep the picture is on the screen, so match the buttons and drags to it
 */

/**
 * @param {Run} run
 * @param {View} view
 * @param {(selection: Selection) => void} select
 * @returns {Rows|null}
 */
export function createRows({ search, grid }, view, select) {
  if (view.only === "tree") return null;
  if (search) return new NumberLines(search, view.zoom ?? 0, select);
  return grid && new GridRows(grid);
}
