// The stripes that join each level of the tree to its row, each level's heading, and the trail.

/** @import {Run} from "../run.js" */
/** @import {Box} from "../types.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Pen} from "./pen.js" */
import { shortened } from "../numbers.js";

const LONGEST_ITEM = 8;
const LONGEST_DECISION = 12;
const LONGEST_HEADING = 16;
const TWO_LINES_FROM = 40;
const SMALL = 12;

/**
 * @param {Run} run
 * @param {number} k
 */
function itemAt({ search }, k) {
  return search && k <= search.items.length ? search.itemText(k, LONGEST_ITEM) : "";
}

/**
 * A level's name, and what is decided there.
 * @param {Run} run
 * @param {number} k
 */
function headingAt(run, k) {
  const decided = run.search ? equated(itemAt(run, k)) : (run.scene.levels?.[k - 1] ?? "");
  return [`${run.scene.words.level} = ${run.depth(k)}`, shortened(decided, LONGEST_HEADING)];
}

/** @param {string} item */
function equated(item) {
  return item ? `a = ${item}`.replace("= ≈", "≈ ") : "no item";
}

/**
 * What was decided on the way into a node, such as "take 52".
 * @param {Run} run
 * @param {number} id
 */
function decision(run, id) {
  const { label } = run.edge(id);
  const item = run.scene.levels?.[run.level[id] - 2]?.split(" ").at(-1);
  if (run.nodes.label) return shortened(item ? `${label} ${item}` : label, LONGEST_DECISION);
  return `${label} ${itemAt(run, run.level[id] - 1)}`;
}

/**
 * The width that the headings need.
 * @param {Run} run
 * @param {Pen} pen
 */
export function gutterWidth(run, pen) {
  const width = (/** @type {string} */ text, size = SMALL) =>
    pen.measure(text, { size, bold: true });
  const digits = width(`${run.levels}  `);
  const items = Array.from({ length: Math.min(run.levels, 50) }, (_, i) => itemAt(run, i + 1));
  const widths = run.nodes.label
    ? run.scene.edges.map(({ label }) => digits + width(shortened(label, LONGEST_DECISION)))
    : items.flatMap((item) => [digits + width(`take ${item}`), width(equated(item), 15)]);
  for (const heading of run.scene.levels?.slice(0, 50) ?? []) {
    const text = shortened(heading, LONGEST_HEADING);
    widths.push(width(text, 15), digits + width(text));
  }
  return 12 + widths.reduce((a, b) => Math.max(a, b), width(`${run.scene.words.level} = 10`, 15));
}

/**
 * The current level's stripe glides with the nodes, so it can lie between two levels.
 * @param {Frame} frame
 * @param {Box} pane
 */
export function drawStripes({ picture: { levels, lit }, pen }, pane) {
  for (let k = levels.first; k <= levels.last; k++) {
    const stripe = { ...pane, y: pane.y + levels.top(k), height: levels.height(k) };
    if (k % 2 && stripe.height >= 4) pen.fill(stripe, "stripe");
  }
  const [k, share] = [Math.floor(lit), lit % 1];
  const [top, bottom] = [k, k + 1].map((at) => levels.top(at) + share * levels.height(at));
  if (bottom > top) pen.fill({ ...pane, y: pane.y + top, height: bottom - top }, "stripe-current");
}

/**
 * A tall row names its level and item. A low one has no room for words on its edges, so it tells
 * the path's decision instead.
 * @param {Frame} frame
 */
export function drawHeadings({ run, picture: { levels }, pen, pane, path }) {
  const indent = 6 + pen.measure(`${run.levels}  `, { size: SMALL });
  for (const { k, y: top, height } of levels.bands(14)) {
    const [y, [name, item]] = [pane.y + top, headingAt(run, k)];
    if (levels.height(k) >= TWO_LINES_FROM) {
      const lettering = /** @type {const} */ ({ size: 15, align: "left" });
      const middle = Math.max(pane.y + levels.y(k), y + 19);
      const at = { x: 6, y: middle - (item ? 9 : 0) };
      pen.text(name, at, { ...lettering, color: "muted" });
      pen.text(item, { x: 6, y: middle + 9 }, { ...lettering, bold: true });
      continue;
    }
    const decided = k < path.length;
    const lettering = /** @type {const} */ ({ size: SMALL, align: "left" });
    pen.text(String(run.depth(k)), { x: 6, y: y + height / 2 }, { ...lettering, color: "muted" });
    pen.text(
      decided ? decision(run, path[k]) : item,
      { x: indent, y: y + height / 2 },
      { ...lettering, bold: decided, color: decided ? "path" : "ink" },
    );
  }
}

/**
 * The decisions at the levels above the first row, from left to right. A take is solid.
 * @param {Frame} frame
 */
export function drawTrail({ run, picture: { levels }, pen, pane, path, targets }) {
  const nodes = path.slice(1, levels.first);
  if (levels.trail < 20 || !nodes.length) return;
  const [y, height] = [pane.y + 4, levels.trail - 8];
  const heading = (nodes.length > 1 ? `${run.depth(1)} to ` : "") + run.depth(nodes.length);
  pen.text(heading, { x: 6, y: y + height / 2 }, { size: SMALL, color: "muted", align: "left" });

  const pitch = Math.min((pane.width - 4) / nodes.length, 110);
  const lettering = { size: SMALL, bold: true };
  const wordings = [
    (/** @type {number} */ id) => decision(run, id),
    (/** @type {number} */ id) => run.edge(id).label,
    (/** @type {number} */ id) => run.edge(id).label.match(/^[a-z]/i)?.[0] ?? "",
  ];
  const fits = (/** @type {(id: number) => string} */ words) =>
    pitch > 9 && nodes.every((id) => pen.measure(words(id), lettering) <= pitch - 4);
  const words = wordings.find(fits);
  for (const [i, id] of nodes.entries()) {
    const box = { x: pane.x + i * pitch, y, width: pitch - (pitch > 4 ? 1 : 0), height };
    const { dashed } = run.edge(id);
    pen.fill(box, dashed ? "glow" : "path");
    const at = { x: box.x + box.width / 2, y: y + height / 2 };
    if (words) pen.text(words(id), at, { ...lettering, color: dashed ? "ink" : "paper" });
    const title = () => `${run.name(path[i])}: ${decision(run, id)}`;
    targets.push({ ...box, id: path[i], as: "node", title });
  }
}
