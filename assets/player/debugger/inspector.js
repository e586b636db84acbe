// All about one node, stored bound or cell.

/** @import {Fact} from "./cell-facts.js" */
/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { counted } from "../numbers.js";
import { cellFacts } from "./cell-facts.js";

const HITS_LISTED = 100;

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createInspector({ run, clock, stage, select }) {
  const element = el("div");
  const { opened, closed, source } = run.nodes;
  const { search, grid } = run;
  const { words, texts, facts: columns = [] } = run.scene;
  const link = (/** @type {string} */ text, /** @type {() => void} */ action) =>
    button(text, action, { class: "link" });
  const stepLink = (/** @type {number} */ step) => link(`step ${step}`, () => clock.seek(step));
  const nodeLink = (/** @type {number} */ id) =>
    link(run.name(id), () => select({ id, as: "node" }));
  const boundLink = (/** @type {number} */ id) =>
    link(search?.bound(id) ?? "", () => select({ id, as: "bound" }));
  const cellLink = (/** @type {number} */ id) =>
    link(grid?.name(id) ?? "", () => select({ id, as: "cell" }));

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
    const cell = grid?.cellOf(id);
    if (cell !== undefined) facts.push(["Cell", cellLink(cell)]);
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

  /** What the step is about. */
  const current = () =>
    grid && !run.hasTree
      ? { id: grid.touched(clock.tick)[0] ?? -1, as: "cell" }
      : { id: run.nodeAt(clock.tick), as: "node" };

  /**
   * @param {number} id
   * @param {string} as
   * @returns {[string, Fact[]]}
   */
  const about = (id, as) => {
    const links = { step: stepLink, node: nodeLink, cell: cellLink };
    if (grid && as === "cell") return [grid.name(id), cellFacts(grid, id, clock.tick, links)];
    if (as === "bound") return [`${search?.entry(id)} in V[${run.level[id]}]`, boundFacts(id)];
    return [`${run.nodes.label ? "" : "Node "}${run.name(id)}`, nodeFacts(id)];
  };

  let shown = "";
  const update = () => {
    const { id, as } = stage.selection ?? current();
    const state = `${as} ${id} ${as === "cell" && clock.tick}`;
    if (shown === state) return;
    shown = state;
    if (id < 0) {
      const things = [run.hasTree && words.node, search && "bound", grid && "cell"].filter(Boolean);
      return refill(element, [el("p", { class: "muted" }, `Click a ${things.join(" or a ")}.`)]);
    }
    const [title, listed] = about(id, as);
    const facts = listed.flatMap(([term, ...value]) => [
      el("dt", {}, term),
      el("dd", {}, ...value),
    ]);
    refill(element, [el("p", { class: "subject" }, title), el("dl", {}, ...facts)]);
  };
  return { element, update };
}
