// A tidy layout in the manner of Reingold and Tilford, in columns, for any number of children.

/**
 * The outermost columns of a subtree at each depth, deepest first, less `shift`.
 * @typedef {{left: number[], right: number[], shift: number}} Contour
 */

/** @returns {Contour} */
const single = () => ({ left: [0], right: [0], shift: 0 });

/**
 * Put `next` as close to the right of `row` as their contours allow.
 * @param {Contour} row
 * @param {Contour} next
 * @returns {[Contour, number]} the two together, and the column of `next`
 */
function adjoin(row, next) {
  const shared = Math.min(row.left.length, next.left.length);
  let column = -Infinity;
  for (let up = 1; up <= shared; up++) {
    const edge = row.right[row.right.length - up] + row.shift;
    column = Math.max(column, edge + 1 - next.left[next.left.length - up] - next.shift);
  }
  next.shift += column;

  // The deeper contour is kept and the other is written over one side of it.
  const [deep, shallow] = row.left.length > next.left.length ? [row, next] : [next, row];
  const side = deep === row ? "right" : "left";
  for (let up = 1; up <= shared; up++) {
    deep[side][deep[side].length - up] = shallow[side][shared - up] + shallow.shift - deep.shift;
  }
  return [deep, column];
}

/**
 * Lay out the tree under `top`, which stands in column 0.
 * @param {number} top
 * @param {(id: number) => number[]} placesOf a node's children; a negative one only takes up room
 * @returns {{x: Map<number, number>, left: number[], right: number[]}} each node's column, parents
 *   first, and the outermost columns at each depth below `top`
 */
export function tidy(top, placesOf) {
  const order = [top];
  /** @type {number[][]} */
  const places = [];
  for (const id of order) {
    places.push(placesOf(id));
    for (const child of places[places.length - 1]) if (child >= 0) order.push(child);
  }

  /** @type {Map<number, Contour>} */
  const contours = new Map();
  /** @type {number[][]} each child's column relative to its parent */
  const offsets = Array(order.length);
  for (let i = order.length - 1; i >= 0; i--) {
    if (!places[i].length) continue;
    const [first, ...others] = places[i].map((child) => contours.get(child) ?? single());
    let [row, column] = [first, 0];
    const columns = [0];
    for (const next of others) {
      [row, column] = adjoin(row, next);
      columns.push(column);
    }
    offsets[i] = columns.map((child) => child - column / 2);
    row.shift -= column / 2;
    row.left.push(-row.shift);
    row.right.push(-row.shift);
    contours.set(order[i], row);
  }

  const x = new Map([[top, 0]]);
  for (const [i, id] of order.entries()) {
    for (const [place, child] of places[i].entries()) {
      if (child >= 0) x.set(child, (x.get(id) ?? 0) + offsets[i][place]);
    }
  }
  const { left, right, shift } = contours.get(top) ?? single();
  const downwards = (/** @type {number[]} */ side) => side.map((c) => c + shift).reverse();
  return { x, left: downwards(left), right: downwards(right) };
}
