// Filling in Python's wording with one step's numbers. _scene/narration.py is its twin.

/** @import {Grid} from "./grid/grid.js" */
/** @import {Run} from "./run.js" */
/** @import {Search} from "./search.js" */
import { labelOf } from "./grid/table.js";

const ITEMS_NAMED = 6;
const CHARACTERS_NAMED = 48;
// A longer number would not fit on a phone's line. Inspect has all its digits.
const most = 40;

/**
 * A_k as text.
 * @param {Search} search
 * @param {number} k
 */
function itemsFrom(search, k, afterCount = "") {
  const count = search.items.length - k + 1;
  const named = search.items.slice(k - 1, k - 1 + ITEMS_NAMED);
  const text = named.map((_, i) => search.itemText(k + i, most)).join(", ");
  if (count < 1) return "nothing";
  const tooMany = count > ITEMS_NAMED || (count > 1 && text.length > CHARACTERS_NAMED);
  return tooMany ? `the ${count} items${afterCount}` : `{${text}}`;
}

/**
 * @param {Search} search
 * @param {number} id
 * @returns {Record<string, () => string>}
 */
function searchValues(search, id) {
  const { run } = search;
  const k = run.level[id];
  const [parent, source] = [run.nodes.parent[id], run.nodes.source[id]];
  const returned = (/** @type {number} */ place, plus = 0n) => {
    const child = run.places(id)[place] ?? -1;
    return child < 0 ? "nothing" : search.bound(child, { plus, most });
  };
  return {
    k: () => String(k),
    v: () => search.residual(id, most),
    a: () => search.amount(search.item(k), most),
    total: () => search.amount(search.sums[k], most),
    left: () => itemsFrom(search, k),
    rest: () => itemsFrom(search, k, " left"),
    parentV: () => search.residual(parent, most),
    parentItem: () => search.amount(search.item(k - 1), most),
    sourceV: () => search.residual(source, most),
    sourceBound: () => search.bound(source, { most }),
    centre: () => search.halved(search.sums[k + 1], most),
    take: () => search.amount(search.branches(id)[1].v, most),
    skipDistance: () => search.halved(search.branches(id)[0].offset, most),
    takeDistance: () => search.halved(search.branches(id)[1].offset, most),
    skipBound: () => returned(0),
    takeRaw: () => returned(1),
    takeBound: () => returned(1, search.item(k)),
  };
}

/**
 * The cells that a track has at a step, or one part of each, such as "row" or "value".
 * @param {Grid} grid
 * @param {number} step
 * @param {string} name the track's
 * @param {string|undefined} part
 */
function ofCells(grid, step, name, part) {
  const track = grid.tracks.find((other) => other.name === name);
  const say = (/** @type {number} */ cell) => {
    const table = grid.tableOf(cell);
    const [row, column] = [table.row(cell), table.column(cell)];
    if (!part) return table.name(cell);
    if (part === "row") return labelOf(table.rows, row);
    if (part === "column") return labelOf(table.columns, column);
    if (part === "value") return grid.textAt(cell, track?.role === "read" ? step - 1 : step);
    return table.rows.texts?.[part]?.[row] ?? table.columns.texts?.[part]?.[column];
  };
  return (track?.role === "pointer" ? track.marked(step) : track?.at(step))?.map(say).join(", ");
}

/**
 * @param {Run} run
 * @param {number} step
 */
export function narrate(run, step) {
  const id = run.nodeAt(step);
  const { text } = run.phrase(step);
  /** @type {Record<string, () => string>} */
  const values =
    id < 0
      ? {}
      : {
          name: () => run.name(id),
          label: () => run.label(id, most),
          result: () => run.result(id, run.steps, most) ?? "nothing",
          edge: () => run.edge(id).label,
          parentName: () => run.name(run.nodes.parent[id]),
          sourceName: () => run.name(run.nodes.source[id]),
          ...(run.search && searchValues(run.search, id)),
        };
  const { texts, stepTexts } = run.scene;
  return text.replace(
    /\{([a-z]\w*)(?:\.(\w+))?\}/gi,
    (whole, name, part) =>
      (run.grid && ofCells(run.grid, step, name, part)) ??
      stepTexts?.[name]?.[step] ??
      texts?.[name]?.[id] ??
      values[name]?.() ??
      whole,
  );
}
