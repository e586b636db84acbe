// Placing a small binary tree whose nodes are elements, with a heading beside each level.

import { el } from "../../dom.js";

/**
 * @typedef {object} Twig
 * @property {HTMLElement} element
 * @property {Twig[]} children none, or the left and the right
 */

/**
 * Positions are in slots and levels, which the style sheet gives their size.
 * @param {Twig} root
 * @param {string[]} headings by level
 * @param {[left: string, right: string]} moves "take" and "skip"
 */
export function outline(root, headings, moves) {
  const { places, left, right } = spread(root);
  const shift = 0.5 - Math.min(...left);
  const slots = Math.max(...right) + shift + 0.5;
  const space = "http://www.w3.org/2000/svg";
  const edges = document.createElementNS(space, "svg");
  edges.setAttribute("viewBox", `0 0 ${slots} ${headings.length}`);
  edges.setAttribute("preserveAspectRatio", "none");
  edges.setAttribute("aria-hidden", "true");
  const field = el("div", { class: "ex-field" }, edges);

  /**
   * @param {Twig} twig
   * @param {number} level
   */
  const place = (twig, level) => {
    const x = (places.get(twig) ?? 0) + shift;
    twig.element.style.cssText = `--x: ${x}; --level: ${level}`;
    field.append(twig.element);
    for (const [side, child] of twig.children.entries()) {
      const edge = document.createElementNS(space, "path");
      edge.setAttribute("d", `M${x} ${level + 0.25}L${place(child, level + 1)} ${level + 1.25}`);
      edge.setAttribute("class", moves[side]);
      edges.append(edge);
    }
    return x;
  };
  place(root, 0);
  const gutter = el("div", { class: "ex-gutter" }, ...headings.map((text) => el("p", {}, text)));
  const style = `--slots: ${slots}; --levels: ${headings.length}`;
  return el("div", { class: "ex-outline", style }, gutter, field);
}

/**
 * Put two subtrees as close as their outlines allow, with their parent at 0 between them.
 * @param {Twig} twig
 * @returns {{places: Map<Twig, number>, left: number[], right: number[]}} the last two by level
 */
function spread(twig) {
  const places = new Map([[twig, 0]]);
  if (!twig.children.length) return { places, left: [0], right: [0] };
  const [one, other] = twig.children.map(spread);
  const overlaps = one.right.slice(0, other.left.length).map((x, level) => x - other.left[level]);
  const half = (Math.max(...overlaps) + 1) / 2;
  for (const [each, x] of one.places) places.set(each, x - half);
  for (const [each, x] of other.places) places.set(each, x + half);
  /**
   * @param {number[]} outer
   * @param {number[]} inner shows only below the outer subtree
   * @param {number} by
   */
  const side = (outer, inner, by) => [
    0,
    ...outer.map((x) => x + by),
    ...inner.slice(outer.length).map((x) => x - by),
  ];
  return {
    places,
    left: side(one.left, other.left, -half),
    right: side(other.right, one.right, half),
  };
}

/**
 * Scroll a board, and nothing around it, until an element is in its middle.
 * @param {HTMLElement} board
 * @param {Element|null} element
 */
export function centreOn(board, element) {
  if (!element) return;
  const [outer, inner] = [board, element].map((each) => each.getBoundingClientRect());
  board.scrollLeft += inner.x + inner.width / 2 - outer.x - outer.width / 2;
  board.scrollTop += inner.y + inner.height / 2 - outer.y - outer.height / 2;
}
