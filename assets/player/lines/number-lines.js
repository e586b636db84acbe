// The rows pane of a search: V[k] as number lines, or as a table that lies over them.

/** @import {Search} from "../search.js" */
/** @import {Rows} from "../stage/rows.js" */
/** @import {Selection} from "../types.js" */
import { button, el, named, toggle } from "../dom.js";
import { drawStripes } from "../stage/draw-levels.js";
import { Axes } from "./axes.js";
import { createBoundTable } from "./bound-table.js";
import { drawRows } from "./draw-rows.js";

/** @implements {Rows} */
export class NumberLines {
  /**
   * @param {Search} search
   * @param {number} doublings
   * @param {(selection: Selection) => void} select
   */
  constructor(search, doublings, select) {
    this.name = "V[k]";
    this.description = "the V[k] rows";
    this.axes = new Axes(search);
    this.axes.zoom(doublings);
    this.table = createBoundTable(this.axes, select);
    this.cover = this.table.element;
  }

  get pane() {
    return this.axes.pane;
  }

  /** @param {number} width */
  treeShare(width) {
    return width < 800 ? 0.64 : 0.58;
  }

  /** @type {Rows["place"]} */
  place(pane) {
    this.axes.pane = pane;
    return [0, 0];
  }

  /** @type {Rows["draw"]} */
  draw(frame) {
    drawStripes(frame, this.pane);
    frame.pen.textLast(() => drawRows(frame, this.axes, !this.cover.hidden));
    return {
      entryOf: (id) => {
        const isInRow = frame.run.level[id] === frame.path.length;
        return isInRow && this.cover.hidden ? this.axes.middleOf(id, frame) : null;
      },
      keep: () => this.table.update({ ...frame, picture: frame.goal }),
    };
  }

  /** @param {number} dx */
  pan(dx) {
    this.axes.pan(dx);
  }

  /** @param {number} direction */
  zoom(direction) {
    this.axes.zoom(direction);
  }

  /** @type {Rows["buttons"]} */
  buttons(stage) {
    const { axes, cover } = this;
    /** @type {(label: string, attributes: Record<string, string>, change: () => void) => HTMLElement} */
    const action = (label, attributes, change) =>
      button(label, () => stage.adjust(change), attributes);
    const zooms = [
      action("−", named("Zoom the number lines out"), () => axes.zoom(-2)),
      action("+", named("Zoom the number lines in"), () => axes.zoom(2)),
      action("Gap", { title: "Zoom to the latest bound, or back out" }, () =>
        axes.toggleGap(stage.step),
      ),
    ];
    const asTable = toggle("Table", "Show the bounds as a table", false, (on) =>
      stage.adjust(() => {
        cover.hidden = !on;
      }),
    );
    const scale = axes.shareScale ? "one scale" : "scaled by row";
    const title = axes.shareScale
      ? "A length means the same in every row"
      : "Each row is stretched to its own total, so lengths differ from row to row";
    const heading = el("span", { class: "muted", title }, `V[k], ${scale}`);
    return [heading, ...(axes.search.sums[1] > 200n ? zooms : []), asTable];
  }
}
