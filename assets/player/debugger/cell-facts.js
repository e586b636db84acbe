// What Inspect says of one cell.

/** @import {Grid} from "../grid/grid.js" */
import { el } from "../dom.js";
import { grouped } from "../numbers.js";

const STEPS_LISTED = 30;
const TERMS = { read: "Read", hit: "Hit", path: "Traced", pointer: "Pointed at" };

/** @typedef {[string, ...(Node|string)[]]} Fact */

/**
 * @typedef {object} Links
 * @property {(step: number) => HTMLElement} step
 * @property {(id: number) => HTMLElement} node
 * @property {(cell: number) => HTMLElement} cell
 */

/**
 * @param {Grid} grid
 * @param {number} cell
 * @param {number} now
 * @param {Links} links
 * @returns {Fact[]}
 */
export function cellFacts(grid, cell, now, links) {
  const { run, tracks, writes } = grid;
  /** @type {(steps: number[], line: (step: number) => (Node|string)[]) => (Node|string)[]} */
  const listed = (steps, line) => [
    ...steps.slice(0, STEPS_LISTED).map((step) => el("div", {}, ...line(step))),
    steps.length > STEPS_LISTED ? `and ${grouped(steps.length - STEPS_LISTED)} more` : "",
  ];
  const when = (/** @type {number} */ step) => {
    const id = run.hasTree ? run.nodeAt(step) : -1;
    return [step ? links.step(step) : "the start", ...(id < 0 ? [] : [" by ", links.node(id)])];
  };

  /** @type {Fact[]} */
  const facts = [["Holds", grid.textAt(cell, now) || "nothing yet"]];
  const blamed = grid.blamedAt(now);
  if (blamed?.cell === cell && blamed.expected) facts.push(["Should be", blamed.expected]);
  const written = writes.stepsOn(cell);
  const values = listed(written, (step) => [`${grid.textAt(cell, step)} at `, ...when(step)]);
  const never = run.scene.cut ? "not in this replay" : "never";
  facts.push(["Written", ...(written.length ? values : [never])]);

  const latest = written.findLast((step) => step <= now) ?? written[0];
  const sources = tracks.flatMap((track) =>
    (track.role === "read" && latest ? track.at(latest) : []).map((source) =>
      el("div", {}, links.cell(source), `: ${grid.textAt(source, latest - 1) || "empty"}`),
    ),
  );
  if (sources.length) facts.push(["Made from", ...sources]);

  for (const [role, term] of Object.entries(TERMS)) {
    const found = tracks.flatMap((track) => (track.role === role ? track.stepsOn(cell) : []));
    const steps = [...new Set(found)].sort((a, b) => a - b);
    const line = (/** @type {number} */ step) => {
      const [target] = role === "read" ? writes.at(step) : [];
      return [...when(step), ...(target === undefined ? [] : [" for ", links.cell(target)])];
    };
    if (steps.length) facts.push([term, ...listed(steps, line)]);
  }
  return facts;
}
