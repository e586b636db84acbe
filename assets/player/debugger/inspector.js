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
  const { opened, closed, source } = run.nodes;
  const { search } = run;
  const { words, texts, facts: columns = [] } = run.scene;
  const link = (/** @type {string} */ text, /** @type {() => void} */ action) =>
    button(text, action, { class: "link" });
  const stepLink = (/** @type {number} */ step) => link(`step ${step}`, () => clock.seek(step));
  const nodeLink = (/** @type {number} */ id) =>
    link(run.name(id), () => select({ id, as: "node" }));
  const boundLink = (/** @type {number} */ id) =>
    link(search?.bound(id) ?? "", () => select({ id, as: "bound" }));

  /** @typedef {[string, ...(Node|string)[]]} Fact */

  /** @param {number} id */
  const nodeFacts = (id) => {
    const fate = run.fate(id, run.steps);
    const result = run.result(id, run.steps);
    /** @type {Fact[]} */
    const facts = columns.flatMap(([term, name]) => {
      const text = texts?.[name][id];
      return text ? [/** @type {Fact} */ ([term, text])] : [];
    });
    if (search && !run.nodes.label) {
      facts.push(["Items taken", search.chosen(id).join(" + ") || "none"]);
      const pending = search.negativesFrom(run.level[id]);
      if (pending.length) facts.push(["In for now", pending.join(" + ")]);
    }
    facts.push(
      ["Entered", stepLink(opened[id])],
      [
        "Closed",
        ...(fate
          ? [stepLink(closed[id]), ` (${fate})`]
          : [run.scene.cut ? "past this replay" : "never"]),
      ],
    );
    if (result) facts.push([words.result, search && fate === "store" ? boundLink(id) : result]);
    const unfinished = !fate && run.scene.cut ? "at least " : "";
    facts.push(["Subtree", unfinished + counted(run.size[id], words.node)]);
    if (source[id] < 0) return facts;
    const stored = search && run.fate(source[id], run.steps) === "store";
    const via = stored ? [boundLink(source[id]), " from "] : [];
    facts.push([words.source, ...via, nodeLink(source[id])]);
    if (search && fate === "hit") {
      const saved = counted(BigInt(search.layer.unpruned[id]) - 1n, words.node);
      facts.push(["Work saved", `${saved} of a search without pruning`]);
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
    if (id < 0)
      return refill(element, [
        el("p", { class: "muted" }, `Click a ${words.node}${search ? " or a bound" : ""}.`),
      ]);
    const title =
      as === "bound"
        ? `${search?.entry(id)} in V[${run.level[id]}]`
        : `${run.nodes.label ? "" : "Node "}${run.name(id)}`;
    const facts = (as === "node" ? nodeFacts : boundFacts)(id).flatMap(([term, ...value]) => [
      el("dt", {}, term),
      el("dd", {}, ...value),
    ]);
    refill(element, [el("p", { class: "subject" }, title), el("dl", {}, ...facts)]);
  };
  return { element, update };
}
