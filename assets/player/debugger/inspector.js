// All about one node or one stored bound.

/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { counted } from "../numbers.js";

const HITS_LISTED = 100;

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createInspector({ run, clock, stage, select }) {
  const element = el("div");
  const { opened, closed, source, take, unpruned } = run.nodes;
  const link = (/** @type {string} */ text, /** @type {() => void} */ action) =>
    button(text, action, { class: "link" });
  const stepLink = (/** @type {number} */ step) => link(`step ${step}`, () => clock.seek(step));
  const nodeLink = (/** @type {number} */ id) =>
    link(run.name(id), () => select({ id, as: "node" }));
  const boundLink = (/** @type {number} */ id) =>
    link(run.bound(id), () => select({ id, as: "bound" }));
  const saved = (/** @type {number} */ id) => BigInt(unpruned[id]) - 1n;

  /** @typedef {[string, ...(Node|string)[]]} Fact */

  /** @param {number} id */
  const nodeFacts = (id) => {
    const fate = run.fate(id, run.steps);
    const taken = run.pathTo(id).filter((node) => take[node]);
    /** @type {Fact[]} */
    const facts = [
      ["Items taken", taken.map((node) => run.item(run.level[node] - 1)).join(" + ") || "none"],
      ["Entered", stepLink(opened[id])],
      ["Closed", ...(fate ? [stepLink(closed[id]), ` (${fate})`] : ["never"])],
    ];
    if (run.hasBound(id, run.steps))
      facts.push(["Bound", fate === "store" ? boundLink(id) : run.bound(id)]);
    facts.push(["Subtree", counted(run.size[id], "node")]);
    if (source[id] >= 0)
      facts.push(["Stopped by", boundLink(source[id]), " from ", nodeLink(source[id])]);
    if (source[id] >= 0 && fate === "hit") {
      facts.push(["Work saved", `${counted(saved(id), "node")} of a search without pruning`]);
    }
    return facts;
  };

  /**
   * @param {number} id
   * @returns {Fact[]}
   */
  const boundFacts = (id) => {
    const stopped = [...source.keys()].filter((node) => source[node] === id);
    const hits = stopped
      .slice(0, HITS_LISTED)
      .map((node) => el("div", {}, nodeLink(node), " at ", stepLink(closed[node])));
    const more = stopped.length > HITS_LISTED ? [`and ${stopped.length - HITS_LISTED} more`] : [];
    return [
      ["Stored by", nodeLink(id), " at ", stepLink(closed[id])],
      ["Hit by", ...(hits.length ? [...hits, ...more] : ["no node"])],
    ];
  };

  let shown = "";
  const update = () => {
    const { id, as } = stage.selection ?? { id: run.nodeAt(clock.tick), as: "node" };
    if (shown === `${as} ${id}`) return;
    shown = `${as} ${id}`;
    if (id < 0) return refill(element, [el("p", { class: "muted" }, "Click a node or a bound.")]);
    const title =
      as === "node" ? `Node ${run.name(id)}` : `${run.bound(id)} in V[${run.level[id]}]`;
    const facts = (as === "node" ? nodeFacts : boundFacts)(id).flatMap(([term, ...value]) => [
      el("dt", {}, term),
      el("dd", {}, ...value),
    ]);
    refill(element, [el("p", { class: "subject" }, title), el("dl", {}, ...facts)]);
  };
  return { element, update };
}
