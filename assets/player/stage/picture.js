// Where everything in the tree stands at one moment, and gliding from one such picture to the next.

/** @import {Run} from "../run.js" */
/** @import {Box} from "../types.js" */
/** @import {Levels} from "./levels.js" */
/** @import {Metrics} from "./metrics.js" */

/**
 * @typedef {object} Spot
 * @property {number} x
 * @property {number} y
 * @property {number} type the size of its lettering, which sets the node's own size
 * @property {number} [fold] its subtree is a triangle, whose base is this far to the side
 * @property {{left: number, width: number, bottom: number}} [stroke] its subtree is one stroke
 * @property {number} [unseen] how many of its first children are left out
 * @property {number} [opacity]
 */

/**
 * @typedef {object} Picture
 * @property {Levels} levels
 * @property {number} lit the current node's level, or 0
 * @property {number} column in pixels
 * @property {Map<number, Spot>} spots by node, parents first
 * @property {number[]} ahead how far to the side the current node's places for children are
 */

/**
 * What an arrangement has to work with.
 * @typedef {object} Setting
 * @property {Run} run
 * @property {number} step
 * @property {number} focus the node whose path must be readable
 * @property {Box} pane
 * @property {Levels} levels
 * @property {Metrics} metrics
 */

/**
 * The spot of a node, or of the nearest ancestor that has one.
 * @param {Picture} picture
 * @param {Run} run
 * @param {number} id
 */
export function spotFor({ spots }, run, id) {
  let at = id;
  while (at >= 0 && !spots.has(at)) at = run.nodes.parent[at];
  return spots.get(at);
}

/**
 * A picture part of the way to another. New nodes come out of their ancestors, and the nodes that
 * go fade into theirs.
 * @param {Picture} from
 * @param {Picture} to
 * @param {Run} run
 * @param {number} progress
 * @returns {Picture}
 */
export function glide(from, to, run, progress) {
  if (progress >= 1) return to;
  const part = (/** @type {number} */ a, /** @type {number} */ b) => a + (b - a) * progress;
  /** @type {(look: Spot, a: Spot, b: Spot, opacity: number) => Spot} */
  const between = (look, a, b, opacity) => ({
    ...look,
    x: part(a.x, b.x),
    y: part(a.y, b.y),
    opacity,
  });

  /** @type {Map<number, Spot>} */
  const spots = new Map();
  for (const [id, spot] of from.spots) {
    const opacity = part(spot.opacity ?? 1, 0);
    if (to.spots.has(id) || opacity < 0.1) continue;
    spots.set(id, between(spot, spot, spotFor(to, run, id) ?? spot, opacity));
  }
  for (const [id, spot] of to.spots) {
    const before = from.spots.get(id);
    const start = spotFor(from, run, id) ?? spot;
    const moving = between(spot, start, spot, part(before ? (before.opacity ?? 1) : 0.3, 1));
    spots.set(id, before ? { ...moving, type: part(before.type, spot.type) } : moving);
  }
  const levels = from.levels.towards(to.levels, progress);
  return {
    ...to,
    levels,
    lit: part(from.lit, to.lit),
    column: part(from.column, to.column),
    spots,
  };
}
