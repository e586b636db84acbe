// Points and boxes.

/** @import {Box, Point} from "../types.js" */

/**
 * @param {Box} box
 * @param {Point} point
 */
export function contains({ x, y, width, height }, point, slack = 0) {
  const [dx, dy] = [point.x - x + slack, point.y - y + slack];
  return dx >= 0 && dx <= width + 2 * slack && dy >= 0 && dy <= height + 2 * slack;
}

/**
 * The point that lies a share of the way from one point to another.
 * @param {Point} from
 * @param {Point} to
 * @param {number} share
 */
export function between(from, to, share) {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/**
 * @param {Box} box
 * @param {number} by
 */
export function grown({ x, y, width, height }, by) {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}
