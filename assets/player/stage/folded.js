// The tree around one path. Finished subtrees are unfolded as far as they fit, nearest first.

/** @import {Run} from "../run.js" */
/** @import {Picture, Setting, Spot} from "./picture.js" */
import { clamp, firstIndex } from "../numbers.js";
import { tidy } from "./layout.js";
import { SMALLEST_TYPE } from "./metrics.js";

const USUAL_COLUMNS = 10;
const USUAL_TYPE = 19;
const MOST_UNFOLDED = 48;

/**
 * @param {Setting} setting
 * @param {number} zoom
 * @returns {Omit<Picture, "lit">}
 */
export function arrangeFolded({ run, step, focus, pane, levels, metrics }, zoom) {
  const narrowest = metrics.column(SMALLEST_TYPE) + 0.01;
  const usual = clamp(
    pane.width / USUAL_COLUMNS,
    Math.max(narrowest, metrics.reasons),
    1.2 * metrics.roomy(USUAL_TYPE),
  );
  const column = clamp(usual * zoom, narrowest, pane.width / 3.2);
  const columns = pane.width / column;
  const path = run.pathTo(focus);
  const top = path[Math.min(levels.first, path.length) - 1];

  let fan = Math.max(2, Math.floor(columns) - 1);
  // The same nodes are laid out several times over, to see how many subtrees fit.
  const allPlaces = remembered((id) => run.places(id, step));
  /** @param {number[]} unfolded */
  const layOut = (unfolded) => {
    const open = new Set([...path.slice(run.level[top] - 1), ...unfolded]);
    /** @type {Map<number, number>} */
    const unseen = new Map();
    const placesOf = (/** @type {number} */ id) => {
      if (run.level[id] >= levels.last) return [];
      if (!open.has(id)) return run.sizeAt(id, step) > 1 ? [-1] : [];
      const places = allPlaces(id);
      if (places.length <= fan) return places;
      const onPath = places.indexOf(path[run.level[id]]);
      const end = onPath < 0 ? places.length : Math.max(onPath + 1, fan - 1);
      unseen.set(id, places.length - fan + 1);
      return [-1, ...places.slice(end - fan + 1, end)];
    };
    const layout = tidy(top, placesOf);
    const width = Math.max(...layout.right) - Math.min(...layout.left) + 1;
    const widestLevel = Math.max(...layout.right.map((right, i) => right - layout.left[i] + 1));
    return { ...layout, open, unseen, width, widestLevel };
  };
  while (fan > 2 && layOut([]).widestLevel > columns) fan--;
  const candidates = nearestFirst(run, step, path, top, levels.last);
  const unfolding = remembered((count) => layOut(candidates.slice(0, count)));
  const layout = unfolding(
    firstIndex(candidates.length, (count) => unfolding(count + 1).width > columns),
  );
  const shifts = shiftsFor(layout, columns);

  /** @type {Map<number, Spot>} */
  const spots = new Map();
  /** @param {number} k */
  const slant = (k) => {
    const depth = k - run.level[top];
    return ((shifts[depth + 1] ?? shifts[depth]) - shifts[depth]) * column;
  };
  for (const [id, place] of layout.x) {
    const k = run.level[id];
    if (k < levels.first) continue;
    const folded = run.sizeAt(id, step) > 1 && (!layout.open.has(id) || k === levels.last);
    spots.set(id, {
      x: pane.x + pane.width / 2 + (place + shifts[k - run.level[top]]) * column,
      y: pane.y + levels.y(k),
      type: metrics.type(column, levels.height(k)),
      fold: folded ? slant(k) : undefined,
      unseen: layout.unseen.get(id),
    });
  }
  const ahead = [-0.5, 0.5].map((side) => side * column + slant(path.length));
  return { levels, column, spots, ahead };
}

/**
 * @template T
 * @param {(key: number) => T} compute
 * @returns {(key: number) => T}
 */
function remembered(compute) {
  /** @type {Map<number, T>} */
  const known = new Map();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/**
 * The subtrees that could be unfolded, each after its parent: those that hide what answered the
 * path's last node, and then the others by their distance from that node.
 * @param {Run} run
 * @param {number} step
 * @param {number[]} path
 * @param {number} top
 * @param {number} lastLevel
 */
function nearestFirst(run, step, path, top, lastLevel) {
  const focus = path[path.length - 1];
  const canUnfold = (/** @type {number} */ id) =>
    run.holds(top, id) && !run.holds(id, focus) && run.size[id] > 1 && run.level[id] < lastLevel;
  const source = run.fate(focus, step) ? run.nodes.source[focus] : -1;
  const found = new Set(run.pathTo(source).slice(0, -1).filter(canUnfold));
  const queue = [focus];
  for (const id of queue) {
    if (found.size >= MOST_UNFOLDED) break;
    if (canUnfold(id)) found.add(id);
    queue.push(...run.children(id, step).filter(canUnfold).slice(-MOST_UNFOLDED).reverse());
    if (id !== top && run.holds(id, focus)) queue.push(run.nodes.parent[id]);
  }
  return [...found];
}

/**
 * How far each level is moved to keep it in the pane. A tree that fits moves as one. In a wider one
 * each level gives way on its own, so that a path which leans too far straightens at the edge.
 * @param {{left: number[], right: number[], width: number}} layout
 * @param {number} columns
 */
function shiftsFor({ left, right, width }, columns) {
  const reach = (columns - 1) / 2;
  const [least, most] = [Math.min(...left), Math.max(...right)];
  let shift = width <= columns ? clamp(0, -reach - least, reach - most) : -(least + most) / 2;
  return left.map((_, depth) => {
    shift = clamp(shift, -reach - left[depth], reach - right[depth]);
    return shift;
  });
}
