// A long search of ours travels in brief. All that Python leaves out follows by arithmetic.

/** @import {Scene, SearchLayer} from "./types.js" */
import { unpacked } from "./ints.js";

/**
 * The scene with every column. A brief one has only the steps' phrases, and by node the edge and
 * the source.
 * @param {Scene} scene
 * @returns {Scene}
 */
export function completed(scene) {
  if (!scene.brief || !scene.search) return scene;
  const { source } = scene.nodes;
  const [edge, stepPhrase] = [scene.nodes.edge, scene.stepPhrase].map(unpacked);
  const items = scene.search.items.map(BigInt);
  const sums = [...items, 0n];
  for (let i = items.length - 1; i >= 0; i--) sums[i] += sums[i + 1];

  /** @type {<T>(value: T) => T[]} */
  const column = (value) => Array(edge.length).fill(value);
  const [parent, opened, closed] = [column(-1), column(0), column(0)];
  const v = column(BigInt(scene.search.target));
  const unpruned = column(1n);
  const low = column(/** @type {bigint|null} */ (null));
  const high = low.slice();

  const kinds = scene.phrases.map((phrase) => phrase.kind);
  let [id, count, depth] = [-1, 0, -1];
  const stepNode = stepPhrase.map((phrase, step) => {
    const kind = kinds[phrase];
    if (kind === "enter") {
      [parent[count], opened[count]] = [id, step];
      if (id >= 0) v[count] = edge[count] ? v[id] - items[depth] : v[id];
      id = count++;
      depth++;
    }
    if (!kind || kind === "enter" || kind === "expand" || kind === "choose") return id;
    const done = id;
    closed[done] = step;
    if (kind === "solution") return done;
    if (kind === "leaf" && v[done] < 0n) high[done] = 0n;
    else if (kind === "leaf") low[done] = sums[depth];
    else if (kind === "hit") {
      const from = source[done];
      [low[done], high[done], unpruned[done]] = [low[from], high[from], unpruned[from]];
    }
    id = parent[done];
    depth--;
    if (id >= 0) {
      const shift = edge[done] ? items[depth] : 0n;
      low[id] = tighter(low[id], low[done], shift, true);
      high[id] = tighter(high[id], high[done], shift, false);
      unpruned[id] += unpruned[done];
    }
    return done;
  });
  // A node that never closed has no bound, though one of its children has.
  for (; id >= 0; id = parent[id]) low[id] = high[id] = null;

  /** @type {SearchLayer} */
  const search = { ...scene.search, v, low, high, unpruned };
  const nodes = { ...scene.nodes, edge, parent, opened, closed };
  return { ...scene, nodes, stepNode, stepPhrase, search, brief: false };
}

/**
 * The nearer of a node's end so far and a child's, shifted. Null is an open end.
 * @param {bigint|null} known
 * @param {bigint|null} end
 * @param {bigint} shift
 * @param {boolean} isLow
 */
function tighter(known, end, shift, isLow) {
  if (end === null) return known;
  const shifted = shift ? end + shift : end;
  return known === null || shifted > known === isLow ? shifted : known;
}
