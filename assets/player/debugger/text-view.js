// The picture as text: the tree as an outline, V[k] as a list, and tables as tables.

/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { boundButtons, howMany, nearest } from "../lines/bound-table.js";
import { counted } from "../numbers.js";
import { createTableText } from "./table-text.js";

const NODES_LISTED = 400;
const BOUNDS_LISTED = 12;
const LEVELS_LISTED = 13;

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createTextView(context) {
  const { run, clock, stage, select } = context;
  const cells = run.grid && createTableText(run.grid, context);
  if (cells && !run.hasTree) return cells;
  const tree = el("ul", { class: "outline", "aria-label": "The tree" });
  const tables = el("ul", { class: "tables", "aria-label": "Stored bounds" });

  const describe = (/** @type {number} */ id) => {
    const state = [run.fate(id, clock.tick) ?? "open", run.result(id, clock.tick)];
    if (id === run.falseNode && clock.tick >= run.fault) state.push("(the first false step)");
    return [id && run.edge(id).label, `${run.name(id)}:`, ...state].filter(Boolean).join(" ");
  };
  /** @type {(id: number, top: number, folded: boolean) => HTMLElement} */
  const entry = (id, top, folded) => {
    const style = `padding-left:${Math.min(run.level[id] - top, 8) * 0.7}em`;
    const link = button(describe(id), () => select({ id, as: "node" }), { class: "link" });
    if (id === run.nodeAt(clock.tick)) link.ariaCurrent = "step";
    const item = el("li", { style, "aria-level": String(run.level[id]) }, link);
    if (folded) {
      const unfold = () => {
        stage.adjust(() => stage.viewpoint.unfold(id));
        update();
      };
      const below = counted(run.sizeAt(id, clock.tick) - 1, run.scene.words.node);
      item.append(" ", button(`unfold ${below}`, unfold, { class: "link" }));
    }
    return item;
  };

  const outline = () => {
    const spots = clock.tick ? [...(stage.picture?.spots ?? [])] : [];
    if (!spots.length) return [el("li", {}, "The search has not started.")];
    const top = run.level[spots[0][0]];
    const entries = spots
      .slice(0, NODES_LISTED)
      .sort(([a], [b]) => a - b)
      .map(([id, { fold }]) => entry(id, top, fold !== undefined));
    if (spots.length > NODES_LISTED) entries.push(el("li", {}, "Deeper nodes are not listed."));
    return entries;
  };

  const update = () => {
    refill(tree, outline());
    cells?.update();
    const { search } = run;
    if (!search) return;
    const path = run.pathTo(run.nodeAt(clock.tick));
    const first = Math.max(1, Math.min(path.length - 6, run.levels - LEVELS_LISTED + 1));
    const levels = Array.from({ length: Math.min(LEVELS_LISTED, run.levels) }, (_, i) => first + i);
    const row = (/** @type {number} */ k) => {
      const stored = search.stored(k, clock.tick);
      const shown = nearest(search, stored, path[k - 1], BOUNDS_LISTED);
      const part = shown.length < stored.length ? `${shown.length} of ` : "";
      const count = part || !stored.length ? part + howMany(search, stored.length) : "";
      const buttons = boundButtons(search, shown, clock.tick, select);
      return el(
        "li",
        {},
        el("b", {}, `V[${k}]`),
        el("span", { class: "muted" }, count),
        ...buttons,
      );
    };
    refill(tables, levels.map(row));
  };
  return { element: el("div", {}, tree, run.search ? tables : (cells?.element ?? "")), update };
}
