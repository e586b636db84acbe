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
function drawExact({ pen, targets }, axes, k, axis, tallest) {
  const { search } = axes;
  const { sums, counts, heights } = search.layer.rows[k - 1].bars;
  const thickest = clamp(axis.box.width / 150, 3, 5);
  const thickness = clamp(axis.box.width / (3 * heights.length), 1, thickest);
  const places = axes.barsOn(k, axis);
  const bars = [];
  const heightOf = (/** @type {number} */ i) => Math.max(2, (tallest * heights[i]) / 100);
  for (let i = 0; i < heights.length; i++) {
    if (!Number.isNaN(places[i])) bars.push(places[i] - thickness / 2, thickness, heightOf(i));
  }
  pen.bars(bars, axis.baseline, "bar");

  /** @param {number} i */
  const describe = (i) => {
    const [ways, sum] = [BigInt(counts[i]), BigInt(sums[i])];
    const drawn = search.amount(sum);
    if (k > 1)
      return `${counted(ways, "subset")} of the items left, as drawn, with the sum ${drawn}`;
    const subsets = counted(ways << BigInt(search.layer.zeros), "subset");
    const raised = search.raisedBy ? `, drawn at ${drawn}` : "";
    return `${subsets} with the sum ${search.amount(sum - search.raisedBy)}${raised}`;
  };
  targets.push(() =>
    places.flatMap((x, i) => {
      const box = { x: x - 3, y: axis.baseline - heightOf(i), width: 6, height: heightOf(i) };
      return Number.isNaN(x) ? [] : [{ ...box, id: -1, as: "bar", title: () => describe(i) }];
    }),
  );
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
  /** @type {number[]} */
  const bars = [];
  let next = 0;
  for (let i = 0; i < heights.length; i++) {
    let x = places[2 * i];
    if (!heights[i] || Number.isNaN(x)) continue;
    const height = Math.max(2, (tallest * heights[i]) / 100);
    const right = Math.max(x + 1, Math.min(end, places[2 * i + 1] - 1));
    while (next < gaps.length && gaps[next].to <= x) next++;
    for (let g = next; g < gaps.length && gaps[g].from < right; g++) {
      if (gaps[g].from > x) bars.push(x, gaps[g].from - x, height);
      x = Math.max(x, gaps[g].to);
    }
    if (right > x) bars.push(x, right - x, height);
  }
  frame.pen.bars(bars, axis.baseline, "bin");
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
  const shown = [...places].filter((x) => x >= box.x - 1 && x <= box.x + box.width + 1);
  frame.pen.bars(
    shown.flatMap((x) => [x - 1, 2, tallest]),
    baseline,
    "bar",
  );
}
