// W_k on a row's number line, as far as it is known.

/** @import {Axes, Axis} from "./axes.js" */
/** @import {Frame} from "../stage/frame.js" */
import { clamp, counted } from "../numbers.js";

// With fewer bins than this in view, they would say nothing about where the sums are.
const FEWEST_BINS = 6n;

/**
 * @param {Frame} frame
 * @param {Axes} axes
 * @param {number} k
 * @param {Axis} axis
 * @param {number} tallest
 * @returns {string} what the row must say about its bars, unless they are exact
 */
export function drawBars(frame, axes, k, axis, tallest) {
  const { kind, width } = axes.search.layer.rows[k - 1].bars;
  if (kind === "exact") {
    drawExact(frame, axes, k, axis, tallest);
    return "";
  }
  if (axis.to - axis.from >= FEWEST_BINS * BigInt(width)) {
    drawBins(frame, axes, k, axis, tallest);
    return kind;
  }
  drawKnownSums(frame, axes, k, axis, tallest);
  return `${kind}: at this zoom, known sums only`;
}

/** @typedef {(frame: Frame, axes: Axes, k: number, axis: Axis, tallest: number) => void} Drawing */

/** @type {Drawing} */
function drawExact({ pen, targets, picture, goal }, axes, k, axis, tallest) {
  const { search } = axes;
  const { sums, counts, heights } = search.layer.rows[k - 1].bars;
  const thickest = clamp(axis.box.width / 150, 3, 5);
  const thickness = clamp(axis.box.width / (3 * heights.length), 1, thickest);
  const places = axes.barsOn(k, axis);
  for (let i = 0; i < heights.length; i++) {
    if (Number.isNaN(places[i])) continue;
    const height = Math.max(2, (tallest * heights[i]) / 100);
    const x = places[i];
    const y = axis.baseline - height;
    pen.fill({ x: x - thickness / 2, y, width: thickness, height }, "bar");
    // Nobody points at a bar while it glides.
    if (picture !== goal) continue;
    const title = () => {
      const [ways, sum] = [BigInt(counts[i]), BigInt(sums[i])];
      const drawn = search.amount(sum);
      if (k > 1)
        return `${counted(ways, "subset")} of the items left, as drawn, with the sum ${drawn}`;
      const subsets = counted(ways << BigInt(search.layer.zeros), "subset");
      const raised = search.raisedBy ? `, drawn at ${drawn}` : "";
      return `${subsets} with the sum ${search.amount(sum - search.raisedBy)}${raised}`;
    };
    targets.push({ x: x - 3, y, width: 6, height, id: -1, as: "bar", title });
  }
}

/**
 * The stored bounds in view that are proven to hold no sum.
 * @param {Frame} frame
 * @param {Axes} axes
 * @param {number} k
 * @param {Axis} axis
 * @param {number} least width
 */
function provenGaps({ run, step }, axes, k, axis, least) {
  const { ids, froms, tos } = axes.boundsOn(k, axis);
  const proven = Math.min(step, run.fault - 1);
  const gaps = [];
  for (let i = 0; i < ids.length; i++) {
    if (tos[i] - froms[i] >= least && run.nodes.closed[ids[i]] <= proven) {
      gaps.push({ id: ids[i], from: froms[i], to: tos[i] });
    }
  }
  return gaps;
}

/** @type {Drawing} */
function drawBins(frame, axes, k, axis, tallest) {
  const { heights } = axes.search.layer.rows[k - 1].bars;
  const places = axes.barsOn(k, axis);
  const gaps = provenGaps(frame, axes, k, axis, 1);
  const end = axis.x(axes.search.sums[k]);
  let next = 0;
  for (let i = 0; i < heights.length; i++) {
    let x = places[2 * i];
    if (!heights[i] || Number.isNaN(x)) continue;
    const height = Math.max(2, (tallest * heights[i]) / 100);
    const piece = (/** @type {number} */ from, /** @type {number} */ to) => {
      if (to <= from) return;
      frame.pen.fill({ x: from, y: axis.baseline - height, width: to - from, height }, "bin");
    };
    const right = Math.max(x + 1, Math.min(end, places[2 * i + 1] - 1));
    while (next < gaps.length && gaps[next].to <= x) next++;
    for (let g = next; g < gaps.length && gaps[g].from < right; g++) {
      piece(x, gaps[g].from);
      x = Math.max(x, gaps[g].to);
    }
    piece(x, right);
  }
}

/**
 * The ends of proven gaps are sums. How many subsets make each is not known, so all are one height.
 * @type {Drawing}
 */
function drawKnownSums(frame, axes, k, axis, tallest) {
  const { box, baseline } = axis;
  const { low, high } = axes.search.layer;
  const places = new Set();
  for (const { id, from, to } of provenGaps(frame, axes, k, axis, 0)) {
    if (low[id] !== null) places.add(Math.round(from));
    if (high[id] !== null) places.add(Math.round(to));
  }
  for (const x of places) {
    if (x < box.x - 1 || x > box.x + box.width + 1) continue;
    frame.pen.fill({ x: x - 1, y: baseline - tallest, width: 2, height: tallest }, "bar");
  }
}
