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

/** @param {Point[]} points */
export function around(points) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/**
 * @param {Box} a
 * @param {Box[]} boxes
 */
export function meetsAny(a, boxes) {
  for (const b of boxes) {
    const isLevel = a.y < b.y + b.height && b.y < a.y + a.height;
    if (isLevel && a.x < b.x + b.width && b.x < a.x + a.width) return true;
  }
  return false;
}

/**
 * @param {Box} a
 * @param {Box} b
 */
export function overlap(a, b) {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}
