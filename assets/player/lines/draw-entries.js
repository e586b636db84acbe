// What V[k] holds, on its row.

/** @import {Row} from "./draw-rows.js" */
import { clamp } from "../numbers.js";
import { lookOf } from "../stage/shapes.js";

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

  /** @type {(id: number, from: number, to: number, color: string, small?: boolean) => void} */
  const draw = (id, from, to, color, small = false) => {
    const inset = to - from > 10 ? 2 : 0;
    const [x, width] = [from + inset, Math.max(2, to - from - 2 * inset)];
    const shade = closed[id] === run.fault ? "fault" : color;
    if (memo) {
      const [size, stroke] = small ? [3, undefined] : [r, "paper"];
      const diamond = `M0 ${-size}L${size - 1} 0L0 ${size}L${1 - size} 0z`;
      pen.shape(diamond, { x, y: axis.baseline + 2 - r }, { fill: shade, stroke, width: 1 });
    } else pen.fill({ x, y, width, height }, shade);
    const title = () => search.entry(id);
    frame.targets.push({ x, y: y - 4, width, height: height + 8, id, as: "bound", title });
  };
  const label = (/** @type {number} */ id, /** @type {string} */ color) => {
    const style = { color: closed[id] === run.fault ? "fault" : color, bold: true };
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
    draw(ids[i], point ?? froms[i], point ?? tos[i], "done", isCrowded);
    drawn.push(ids[i]);
    // Points stay apart, or a crowd of them would look like one bound.
    covered = point === null ? Math.max(tos[i], froms[i] + 2) + 1 : point + 6;
  }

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
    draw(id, from, to, color);
    label(id, color);
  }
  if (axis.lettered && drawn.length <= 8) for (const id of drawn) label(id, "done");
}
