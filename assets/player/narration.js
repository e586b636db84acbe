// Filling in Python's wording with one step's numbers.

/** @import {Run} from "./run.js" */
import { halved, signed } from "./numbers.js";

const ITEMS_NAMED = 6;

/**
 * A_k as text.
 * @param {Run} run
 * @param {number} k
 */
function itemsFrom(run, k) {
  const count = run.items.length - k + 1;
  const text = run.scene.items.slice(k - 1, k - 1 + ITEMS_NAMED).join(", ");
  if (count < 1) return "nothing";
  return count > ITEMS_NAMED || (count > 1 && text.length > 48)
    ? `the ${count} items`
    : `{${text}}`;
}

/**
 * The two residuals below a node, and how far each is from the centre of the items left.
 * @param {Run} run
 * @param {number} id
 */
export function branches(run, id) {
  const k = run.level[id];
  const rest = run.sums[k + 1];
  const of = (/** @type {string} */ name, /** @type {bigint} */ v) => ({
    name,
    v,
    distance: halved(2n * v - rest),
  });
  return [of("skip", run.v[id]), of("take", run.v[id] - run.item(k))];
}

/**
 * @param {Run} run
 * @param {number} step
 */
export function narrate(run, step) {
  const id = run.nodeAt(step);
  const k = run.level[id];
  const [parent, source] = [run.nodes.parent[id], run.nodes.source[id]];
  const returned = (/** @type {number} */ child, plus = 0n) =>
    child < 0 ? "nothing" : run.bound(child, { plus });
  /** @type {Record<string, () => string|bigint|number>} */
  const values = {
    all: () => itemsFrom(run, 1),
    target: () => run.scene.target,
    k: () => k,
    v: () => run.v[id],
    a: () => run.item(k),
    total: () => run.sums[k],
    left: () => itemsFrom(run, k),
    bound: () => run.bound(id),
    parentK: () => k - 1,
    parentV: () => run.v[parent],
    parentItem: () => run.item(k - 1),
    sourceV: () => run.v[source],
    sourceBound: () => run.bound(source),
    centre: () => halved(run.sums[k + 1]),
    take: () => branches(run, id)[1].v,
    skipDistance: () => branches(run, id)[0].distance,
    takeDistance: () => branches(run, id)[1].distance,
    skipBound: () => returned(run.skipChild[id]),
    takeRaw: () => returned(run.takeChild[id]),
    takeBound: () => returned(run.takeChild[id], run.item(k)),
  };
  return run.phrase(step).text.replace(/\{(\w+)\}/g, (_, name) => signed(String(values[name]())));
}
