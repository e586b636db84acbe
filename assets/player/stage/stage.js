// One run's picture: the tree beside its V[k] rows, on one canvas.

/** @import {Run} from "../run.js" */
/** @import {Selection, View} from "../types.js" */
/** @import {Frame, Target} from "./frame.js" */
import { el } from "../dom.js";
import { Axes } from "./axes.js";
import { createBoundTable } from "./bound-table.js";
import { Camera } from "./camera.js";
import { drawLevelLabels, drawStripes, gutterWidth } from "./draw-levels.js";
import { drawFlight, drawPointers } from "./draw-links.js";
import { drawRows } from "./draw-rows.js";
import { drawTree } from "./draw-tree.js";
import { Layout } from "./layout.js";
import { Pen } from "./pen.js";
import { listenToPointer } from "./pointer.js";
import { createViewButtons } from "./toolbar.js";

export class Stage {
  #step = 0;
  #following = true;
  #frame = 0;
  #size = { width: 0, height: 0 };

  /**
   * @param {Run} run
   * @param {HTMLElement} heading what stands left of the view buttons
   * @param {View} view
   * @param {(selection: Selection) => void} select
   */
  constructor(run, heading, view, select) {
    this.run = run;
    this.quiz = Boolean(view.quiz);
    this.whole = Boolean(view.whole);
    this.select = select;
    /** @type {Selection|null} */
    this.selection = null;
    /** @type {Target[]} */
    this.targets = [];
    const label = "The search tree beside the V[k] rows. The narration describes each step.";
    this.canvas = el("canvas", { role: "img", "aria-label": label });
    this.pen = new Pen(this.canvas);
    this.layout = new Layout(run);
    if (this.whole) this.layout.setFolding(false);
    this.camera = new Camera(this.layout);
    this.axes = new Axes(run, this.camera);
    this.table = createBoundTable(select);
    this.buttons = createViewButtons(this);
    this.element = el(
      "div",
      { class: "stage" },
      el("div", { class: "toolbar" }, heading, this.buttons.element),
      el("div", { class: "picture" }, this.canvas, this.table.element),
    );
    listenToPointer(this);
    this.observer = new ResizeObserver(() => this.refresh());
    this.observer.observe(this.canvas);
  }

  /** Take up a new size or theme. */
  refresh() {
    const { width, height } = this.pen.reset();
    if (width !== this.#size.width || height !== this.#size.height) {
      this.#size = { width, height };
      const gutter = gutterWidth(this.run);
      // The style sheet makes the canvas tall where the rows must go under the tree.
      const stacked = width < 480 && height > width;
      const split = stacked ? width : Math.round((width < 800 ? 0.62 : 0.56) * width);
      const high = stacked ? Math.floor(height / 2) - 3 : height;
      this.camera.pane = { x: gutter, y: 0, width: split - gutter, height: high };
      this.axes.pane = stacked
        ? { x: 0, y: height - high, width, height: high }
        : { x: split, y: 0, width: width - split, height };
      this.layout.update(this.run.nodeAt(this.#step));
      if (width && height) this.whole ? this.camera.fit() : this.camera.home();
    }
    this.show(this.#step);
  }

  /**
   * Draw a step now, and go on to animate it.
   * @param {number} step
   */
  show(step, animationMs = 0) {
    const { camera } = this;
    const moved = step !== this.#step;
    this.#step = step;
    this.layout.update(this.run.nodeAt(step));
    const before = { centre: camera.centre, top: camera.top };
    if (this.#following) camera.follow(this.run.nodeAt(step));
    else camera.pan(0, 0);
    const after = { centre: camera.centre, top: camera.top };
    const start = performance.now();
    const advance = () => {
      const elapsed = moved && animationMs ? (performance.now() - start) / animationMs : 1;
      const progress = elapsed >= 1 ? 1 : (1 - Math.cos(Math.PI * elapsed)) / 2;
      camera.centre = before.centre + (after.centre - before.centre) * progress;
      camera.top = before.top + (after.top - before.top) * progress;
      this.#draw(progress);
      if (elapsed < 1) this.#frame = requestAnimationFrame(advance);
    };
    cancelAnimationFrame(this.#frame);
    advance();
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const { centre, top } = this.camera;
    this.camera.pan(dx, dy);
    const moved = centre !== this.camera.centre || top !== this.camera.top;
    this.setFollowing(this.#following && !moved);
  }

  /** @param {number} factor */
  zoom(factor) {
    this.camera.zoom(factor);
    this.show(this.#step);
  }

  fit() {
    this.camera.fit();
    this.show(this.#step);
  }

  /** @param {boolean} following */
  setFollowing(following) {
    this.#following = following;
    this.buttons.follow.ariaPressed = String(following);
    this.show(this.#step);
  }

  /** @param {boolean} folding */
  setFolding(folding) {
    this.layout.setFolding(folding);
    this.layout.update(this.run.nodeAt(this.#step));
    this.camera.home();
    this.show(this.#step);
  }

  /** @param {number} id */
  unfold(id) {
    this.layout.unfold(id);
    this.layout.update(this.run.nodeAt(this.#step));
    this.camera.follow(id);
    this.setFollowing(false);
  }

  /** @param {number} doublings */
  zoomRows(doublings) {
    this.axes.zoom(doublings);
    this.show(this.#step);
  }

  zoomToGap() {
    let step = this.#step;
    while (step > 0 && !["store", "hit"].includes(this.run.kind(step) ?? "")) step--;
    if (this.axes.doublings || !step) this.axes.zoom(-Infinity);
    else this.axes.zoomToBound(this.run.nodeAt(step));
    this.show(this.#step);
  }

  /** @param {boolean} shown */
  showTable(shown) {
    this.table.element.hidden = !shown;
    this.show(this.#step);
  }

  destroy() {
    cancelAnimationFrame(this.#frame);
    this.observer.disconnect();
  }

  /** @param {number} progress */
  #draw(progress) {
    const { run, pen, camera, layout, axes, selection, quiz } = this;
    const { width, height } = this.#size;
    if (!width || !height) return;
    const step = this.#step;
    const current = run.nodeAt(step);
    const path = run.pathTo(current);
    this.targets = [];
    /** @type {Frame} */
    const frame = {
      run,
      step,
      progress,
      current,
      path,
      selection,
      quiz,
      pen,
      camera,
      layout,
      axes,
      targets: this.targets,
    };
    const lines = Boolean(this.table.element.hidden);
    const levels = { ...camera.pane, x: 0, width: camera.pane.x + camera.pane.width };

    pen.fill({ x: 0, y: 0, width, height }, "paper");
    pen.within(levels, () => {
      drawStripes(frame, levels);
      drawLevelLabels(frame);
    });
    pen.within(axes.pane, () => drawStripes(frame, axes.pane));
    drawPointers(frame, lines);
    pen.within(camera.pane, () => drawTree(frame));
    pen.within(axes.pane, () => drawRows(frame, !lines));
    pen.fill(axes.pane.y ? { ...axes.pane, height: 1 } : { ...axes.pane, width: 1 }, "rule");
    drawFlight(frame);
    this.table.update(frame);
    this.canvas.style.touchAction = camera.scrolls ? "none" : "pan-y";
  }
}
