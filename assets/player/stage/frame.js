// What the drawing modules share for one picture.

/** @import {Run} from "../run.js" */
/** @import {Box, Selection, View} from "../types.js" */

/**
 * Something in the picture that answers the pointer.
 * @typedef {Box & {title: () => string, id: number, as: Selection["as"]|"fold"|"bar"|"map"}} Target
 */

/**
 * @typedef {object} Frame
 * @property {Run} run
 * @property {number} step
 * @property {number} progress of this step's animation, from 0 to 1
 * @property {number} current the node of this step, or -1
 * @property {number[]} path from the root to the current node
 * @property {Selection|null} selection
 * @property {View} view
 * @property {import("./pen.js").Pen} pen
 * @property {Box} pane the tree's
 * @property {import("./picture.js").Picture} picture
 * @property {import("./picture.js").Picture} goal where the picture's glide ends
 * @property {{width: number, height: number}} size the canvas's
 * @property {import("./metrics.js").Metrics} metrics
 * @property {(Target|(() => Target[]))[]} targets filled in as things are drawn. A function lists a
 *   crowd of them, if the pointer ever comes.
 */

export {};
