// What V[k] holds, on its row.

/** @import {Row} from "./draw-rows.js" */
import { clamp } from "../numbers.js";
import { lookOf } from "../stage/shapes.js";

const MOST_LABELLED = 8;

/**
 * A block bound fills its gap. A memo's entry answers one residual, so it is a point.
 * @param {Row} row
 */
export function drawEntries({ frame, axes, k, axis, most, below }) {
  const { run, step, current, pen } = frame;
  const { search } = axes;
  const { memo } = search.layer;
  const { closed, source } = run.nodes;
  const inFlight = run.kind(step) === "store" && frame.progress < 1 ? current : -1;
  const isStored = (/** @type {number} */ id) => closed[id] <= step && id !== inFlight;
  const height = clamp(0.14 * axis.box.height, 4, axis.box.height > 160 ? 24 : 13);
  const y = axis.baseline - height;
  const r = Math.max(6, 0.5 * height);
  const { ids, froms, tos, points } = axes.boundsOn(k, axis);
  // In a crowd, each point's pale outline would rub out its neighbours.
  const isCrowded = ids.length * r > 0.5 * axis.box.width;

  /**
   * @param {number[]} entries each one's node, start and end in turn
   * @param {string} color
   */
  const draw = (entries, color, small = false) => {
    const [size, stroke] = small ? [3, undefined] : [r, "paper"];
    const diamond = `M0 ${-size}L${size - 1} 0L0 ${size}L${1 - size} 0z`;
    /** @type {number[]} */
    const bars = [];
    for (let i = 0; i < entries.length; i += 3) {
      const room = entries[i + 2] - entries[i + 1];
      const inset = room > 10 ? 2 : 0;
      const x = entries[i + 1] + inset;
      bars.push(x, Math.max(2, room - 2 * inset), height);
      if (memo)
        pen.shape(diamond, { x, y: axis.baseline + 2 - r }, { fill: color, stroke, width: 1 });
    }
    if (!memo) pen.bars(bars, axis.baseline, color);
    frame.targets.push(() =>
      Array.from({ length: entries.length / 3 }, (_, i) => {
        const [id, x, width] = [entries[3 * i], bars[3 * i], bars[3 * i + 1]];
        const title = () => search.entry(id);
        return { x, y: y - 4, width, height: height + 8, id, as: "bound", title };
      }),
    );
  };
  const shade = (/** @type {number} */ id, /** @type {string} */ color) =>
    closed[id] === run.fault ? "fault" : color;
  const label = (/** @type {number} */ id, /** @type {string} */ color) => {
    const style = { color: shade(id, color), bold: true };
    if (memo) return below(search.residual(id, most), axis.x(search.v[id]), style);
    const [from, to] = axis.span(search, id);
    const [low, high] = search.ends(id, { most });
    if (low === high || to - from < pen.measure(low + high, style) / 2 + 6) {
      return below(search.bound(id, { most }), (from + to) / 2, style);
    }
    below(low, from, style);
    return below(high, to, style);
  };

  const drawn = [];
  let covered = -Infinity;
  for (let i = 0; i < ids.length; i++) {
    const point = memo ? points[i] : null;
    // Thousands of entries can share a pixel, and the first of them is enough.
    if ((ids.length > 50 && (point ?? tos[i]) <= covered) || !isStored(ids[i])) continue;
    if (memo && !axis.shows(search.v[ids[i]])) continue;
    drawn.push(ids[i], point ?? froms[i], point ?? tos[i]);
    // Points stay apart, or a crowd of them would look like one bound.
    covered = point === null ? Math.max(tos[i], froms[i] + 2) + 1 : point + 6;
  }
  draw(drawn, "done", isCrowded);

  const stopper = closed[current] === step ? source[current] : -1;
  /** @type {[number, string][]} */
  const stressed = [
    [stopper, lookOf(run.kind(step))],
    [frame.selection?.as === "bound" ? frame.selection.id : -1, "path"],
    [run.kind(step) === "store" ? current : -1, "done"],
    [run.falseNode, "fault"],
    [axes.anchorAt(step), "done"],
  ];
  for (const [id, color] of stressed) {
    if (run.level[id] !== k || !isStored(id) || run.fate(id, step) !== "store") continue;
    const [from, to] = memo ? Array(2).fill(axis.x(search.v[id])) : axis.span(search, id);
    if (!memo && (to < axis.box.x || from > axis.box.x + axis.box.width)) continue;
    draw([id, from, to], shade(id, color));
    label(id, color);
  }
  if (!axis.lettered || drawn.length > 3 * MOST_LABELLED) return;
  for (let i = 0; i < drawn.length; i += 3) label(drawn[i], "done");
}
