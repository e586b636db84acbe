// Which rows or columns to show when not all fit.

import { clamp } from "../numbers.js";

/** It stands for the indices that are left out between two stretches. */
export const BREAK = -1;

/**
 * At most `slots` indices below `count`, in order, around those that matter. Places that are far
 * apart each get a stretch of their own. The stretches turn a page at a time, and all at once, so
 * that the picture keeps still between most steps.
 * @param {number} count
 * @param {number} slots
 * @param {number[]} foci the first is never left out
 * @param {boolean} [centred] keep the first in the middle, and no other in view
 */
export function windowOf(count, slots, foci, centred = false) {
  if (count <= slots) return stretch(0, count);
  const [main = 0] = foci;
  if (centred) return stretch(clamp(main - (slots >> 1), 0, count - slots), slots);

  /** @type {(places: number[], from: number, to: number, room: number) => number[]} */
  const fill = (places, from, to, room) => {
    if (to - from <= room) return stretch(from, to - from);
    const [least, most] = [places[0], places[places.length - 1]];
    const spare = room - (most - least + 1);
    if (spare >= 0) {
      const margin = Math.min(2, Math.floor(spare / 3));
      const page = spare - 2 * margin + 1;
      return stretch(clamp(least - margin - (main % page), from, to - room), room);
    }
    const gaps = places.slice(1).map((place, i) => place - places[i]);
    const cut = gaps.indexOf(Math.max(...gaps)) + 1;
    const [left, right] = [places.slice(0, cut), places.slice(cut)];
    if (room < 2 * places.length - 1) {
      const furthest = main - least > most - main ? least : most;
      return fill(
        places.filter((place) => place !== furthest),
        from,
        to,
        room,
      );
    }
    const middle = Math.ceil((left[cut - 1] + right[0]) / 2);
    const fair = Math.floor(((room - 1) * cut) / places.length);
    const share = clamp(fair, 2 * cut - 1, room - 2 * right.length);
    const before = fill(left, from, middle, Math.max(share, room - 1 - (to - middle)));
    const after = fill(right, middle, to, room - 1 - before.length);
    return [...before, ...(before.at(-1) === after[0] - 1 ? [] : [BREAK]), ...after];
  };
  const places = [...new Set([main, ...foci])].sort((a, b) => a - b);
  return fill(places, 0, count, Math.max(1, slots));
}

/**
 * @param {number} from
 * @param {number} length
 */
function stretch(from, length) {
  return Array.from({ length }, (_, i) => from + i);
}
