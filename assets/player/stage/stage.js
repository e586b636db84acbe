// One run's picture on one canvas: the tree and the rows, as far as the run has them.

/** @import {Run} from "../run.js" */
/** @import {Box, Point, Selection, View} from "../types.js" */
/** @import {Frame, Target} from "./frame.js" */
/** @import {Picture} from "./picture.js" */
import { GLIDE_MS, prefersStillness } from "../clock.js";
import { assign, el } from "../dom.js";
import { drawHeadings, drawStripes, drawTrail, gutterWidth } from "./draw-levels.js";
import { drawFlight, drawPointers } from "./draw-links.js";
import { drawTree } from "./draw-tree.js";
import { contains } from "./geometry.js";
import { Metrics } from "./metrics.js";
import { Pen } from "./pen.js";
import { glide } from "./picture.js";
import { listenToPointer } from "./pointer.js";
import { createRows } from "./rows.js";
import { createViewButtons } from "./toolbar.js";
import { Viewpoint } from "./viewpoint.js";

export class Stage {
  #step = 0;
  #frame = 0;
  #isFirstPicture = false;
  #size = { width: 0, height: 0 };
  /** @type {Box} */
  #pane = { x: 0, y: 0, width: 1, height: 1 };
  /** @type {Metrics|null} */
  #metrics = null;
  /** @type {Picture|null} what is on the canvas, which may be in mid-glide */
  #drawn = null;
  /** @type {Frame["targets"]} */
  #targets = [];
  /** @type {Target[]|null} */
  #listed = null;

  /**
   * @param {Run} run
   * @param {HTMLElement} heading what stands left of the view buttons
   * @param {View} view
   * @param {(selection: Selection) => void} select
   */
  constructor(run, heading, view, select) {
    this.run = run;
    this.view = view;
    this.select = select;
    /** @type {Selection|null} */
    this.selection = null;
    /** @type {Picture|null} where this step's glide ends */
    this.picture = null;
    this.viewpoint = new Viewpoint(run, view);
    this.rows = createRows(run, view, select);
    this.hasTree = run.hasTree && view.only !== "rows";
    const parts = [this.hasTree && `the tree of ${run.scene.words.node}s`, this.rows?.description];
    const label = `A picture of ${parts.filter(Boolean).join(" beside ")}. The narration describes each step.`;
    this.canvas = el("canvas", { role: "img", "aria-label": label });
    this.pen = new Pen(this.canvas);
    this.buttons = createViewButtons(this);
    const full = run.grid?.tables.filter(({ data }) => !data.lengths) ?? [];
    const tableRows = full.reduce((sum, { rows }) => sum + rows.count + 4, 0);
    const levels = this.hasTree ? run.levels : Math.max(run.levels, tableRows);
    const style = `--levels: ${levels}; --panes: ${this.rows && this.hasTree ? 2 : 1}`;
    this.element = el(
      "div",
      { class: "stage" },
      el("div", { class: "toolbar" }, heading, this.buttons.element),
      el("div", { class: "picture", style }, this.canvas, this.rows?.cover ?? ""),
    );
    listenToPointer(this);
    this.observer = new ResizeObserver(() => {
      const { width, height } = this.canvas;
      const [wide, high] = this.pen.pixels;
      if (width !== wide || height !== high) this.refresh();
    });
    this.observer.observe(this.canvas);
    this.canvas.addEventListener("contextrestored", () => this.refresh());
  }

  /** Take up a new size, theme or font. */
  refresh() {
    const { run, pen, rows, hasTree } = this;
    const { width, height } = pen.reset();
    const { levels } = this.view;
    const headless = !hasTree && (run.grid || width < 480 || (levels && levels[0] === levels[1]));
    const gutter = headless ? 0 : gutterWidth(run, pen);
    // The style sheet makes the canvas tall where the rows must go under the tree.
    const stacked = rows && hasTree && width < 480 && height > width;
    const beside = hasTree ? Math.round((rows?.treeShare(width) ?? 1) * width) : gutter;
    const split = stacked ? width : beside;
    const high = stacked ? Math.floor(height / 2) - 3 : height;
    const forRows = stacked
      ? { x: 0, y: height - high, width, height: high }
      : { x: split, y: 0, width: width - split, height };
    const [above, below] = rows?.place(forRows, pen, hasTree && !stacked) ?? [0, 0];
    const wide = Math.max(1, split - gutter - 2);
    this.#pane = { x: gutter, y: above, width: wide, height: high - above - below };
    this.#metrics = new Metrics(run, pen, this.#pane.width);
    this.#size = { width, height };
    this.show(this.#step, 0, 0);
  }

  /**
   * Start to glide to a step, and to animate it.
   * @param {number} step
   * @param {number} [animationMs] for what happens in the step
   * @param {number} [glideMs] for the nodes
   */
  show(step, animationMs = 0, glideMs = GLIDE_MS) {
    const animates = step !== this.#step && animationMs > 0;
    // A click on a cell goes to its step, and other steps have cells of their own.
    if (step !== this.#step && this.selection?.as === "cell") this.selection = null;
    this.#step = step;
    if (!this.#metrics || !this.#size.width || !this.#size.height) return;
    const [from, to] = [this.#drawn, this.viewpoint.arrange(step, this.#pane, this.#metrics)];
    const glides = from && this.run.count && glideMs > 0 && !prefersStillness();
    const metrics = this.#metrics;
    this.buttons.update();
    // The nodes keep their places in a step's first picture, which then has little to paint. But
    // when steps come faster than frames they need a lead, or they would never move.
    const lead = this.#isFirstPicture && from !== this.picture ? 16 : 0;
    const start = performance.now() - lead;
    this.picture = to;
    const advance = (isFirst = false) => {
      this.#isFirstPicture = isFirst;
      const elapsed = isFirst ? lead : performance.now() - start;
      const glided = glides ? Math.min(1, elapsed / glideMs) : 1;
      const played = animates ? Math.min(1, elapsed / animationMs) : 1;
      this.#drawn = from ? glide(from, to, this.run, 1 - (1 - glided) ** 2) : to;
      this.#draw(this.#drawn, metrics, played < 1 ? (1 - Math.cos(Math.PI * played)) / 2 : 1);
      const moving = glided < 1 || played < 1;
      assign(this.canvas, "ariaBusy", String(moving));
      const again = () => {
        this.#frame = requestAnimationFrame(() => advance());
      };
      // The first picture may not be on the screen yet when the next frame begins.
      if (moving && isFirst) this.#frame = requestAnimationFrame(again);
      else if (moving) again();
    };
    cancelAnimationFrame(this.#frame);
    advance(true);
  }

  /**
   * Change how the run is looked at.
   * @param {() => void} change
   */
  adjust(change, glideMs = GLIDE_MS) {
    change();
    this.show(this.#step, 0, glideMs);
  }

  /**
   * @param {number} dx
   * @param {number} dy
   * @param {Point} [at] where the pointer holds the picture
   */
  pan(dx, dy, at) {
    const { rows } = this;
    const onRows = rows && (at ? contains(rows.pane, at) : !this.hasTree);
    if (onRows) rows.pan(dx, dy, at);
    const deep = this.picture?.levels.uneven ?? false;
    this.adjust(() => this.viewpoint.pan(onRows ? 0 : dx, dy, deep), dy && deep && !dx ? 120 : 0);
  }

  get step() {
    return this.#step;
  }

  /** What answers the pointer, the uppermost last. */
  get targets() {
    this.#listed ??= this.#targets.flatMap((each) => (typeof each === "function" ? each() : each));
    return this.#listed;
  }

  destroy() {
    cancelAnimationFrame(this.#frame);
    this.observer.disconnect();
  }

  /**
   * @param {Picture} picture
   * @param {Metrics} metrics
   * @param {number} progress
   */
  #draw(picture, metrics, progress) {
    const { run, pen, rows, hasTree, selection, step } = this;
    const [current, pane] = [run.nodeAt(step), this.#pane];
    [this.#targets, this.#listed] = [[], null];
    /** @type {Frame} */
    const frame = {
      ...{ run, step, progress, current, selection, pen, pane, picture, metrics },
      path: run.pathTo(current),
      goal: this.picture ?? picture,
      size: this.#size,
      view: this.view,
      targets: this.#targets,
    };
    const left = { ...pane, x: 0, width: pane.x + pane.width + 2 };
    const { trail } = picture.levels;

    if (pane.x) {
      pen.within(left, () => {
        drawStripes(frame, left);
        pen.textLast(() => drawHeadings(frame));
        drawTrail(frame);
      });
    }
    if (rows) pen.within(rows.pane, () => rows.draw(frame));
    if (hasTree) {
      drawPointers(frame, rows);
      const [y, height] = [pane.y + trail, pane.height - trail];
      pen.within({ x: pane.x - 4, y, width: pane.width + 6, height }, () => drawTree(frame));
      drawFlight(frame, rows);
    }
    if (rows && pane.x) {
      pen.fill(rows.pane.y ? { ...rows.pane, height: 1 } : { ...rows.pane, width: 1 }, "rule");
    }
    pen.show();
    this.canvas.classList.toggle("windowed", picture.levels.windowed);
  }
}
