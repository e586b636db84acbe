// The picture as text: the tree as an outline, and V[k] as a list.

/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { counted } from "../numbers.js";
import { boundButtons } from "../stage/bound-table.js";

const NODES_LISTED = 400;
const LEVELS_LISTED = 12;

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createTextView({ run, clock, stage, select }) {
  const tree = el("ul", { class: "outline", "aria-label": "The tree" });
  const tables = el("ul", { class: "tables", "aria-label": "Stored bounds" });

  const describe = (/** @type {number} */ id) => {
    const branch = id ? (run.nodes.take[id] ? "take " : "skip ") : "";
    const bound = run.hasBound(id, clock.tick) ? ` ${run.bound(id)}` : "";
    return `${branch}${run.name(id)}: ${run.fate(id, clock.tick) ?? "open"}${bound}`;
  };
  const entry = (/** @type {number} */ id, /** @type {number} */ top) => {
    const style = `padding-left:${Math.min(run.level[id] - top, 8) * 0.7}em`;
    const link = button(describe(id), () => select({ id, as: "node" }), { class: "link" });
    if (id === run.nodeAt(clock.tick)) link.ariaCurrent = "step";
    const item = el("li", { style, "aria-level": String(run.level[id]) }, link);
    if (run.size[id] > 1 && !stage.layout.showsChildren(id)) {
      const unfold = () => {
        stage.unfold(id);
        update();
      };
      item.append(
        " ",
        button(`unfold ${counted(run.size[id], "node")}`, unfold, { class: "link" }),
      );
    }
    return item;
  };

  const update = () => {
    const path = run.pathTo(run.nodeAt(clock.tick));
    const top = Math.max(1, path.length - NODES_LISTED / 4);
    const entries = [];
    for (
      const pending = path.slice(top - 1, top);
      pending.length && entries.length < NODES_LISTED;
    ) {
      const id = /** @type {number} */ (pending.pop());
      if (run.nodes.opened[id] > clock.tick) continue;
      entries.push(entry(id, top));
      if (stage.layout.showsChildren(id)) pending.push(...run.children(id).sort((a, b) => b - a));
    }
    if (entries.length === NODES_LISTED)
      entries.push(el("li", {}, "Fold the tree to list the rest."));
    refill(tree, entries.length ? entries : [el("li", {}, "The search has not started.")]);

    const first = Math.max(
      1,
      Math.min(path.length - LEVELS_LISTED / 2, run.levels - LEVELS_LISTED + 1),
    );
    const levels = Array.from({ length: Math.min(LEVELS_LISTED, run.levels) }, (_, i) => first + i);
    const row = (/** @type {number} */ k) =>
      el(
        "li",
        {},
        el("b", {}, `V[${k}]`),
        ...boundButtons(run, k, clock.tick, select, path[k - 1]),
      );
    refill(tables, levels.map(row));
  };
  return { element: el("div", {}, tree, tables), update };
}
