// One run's picture: the tree and the rows, as far as the run has them.

/** @import {Run} from "../run.js" */
/** @import {Box, Point, Selection, View} from "../types.js" */
/** @import {Frame, Target} from "./frame.js" */
/** @import {Pen} from "./pen.js" */
/** @import {Picture} from "./picture.js" */
/** @import {Arrangement} from "./viewpoint.js" */
import { GLIDE_MS, prefersStillness } from "../clock.js";
import { assign, el } from "../dom.js";
import { gutterWidth } from "./draw-levels.js";
import { drawStage } from "./draw-stage.js";
import { Easel } from "./easel.js";
import { contains } from "./geometry.js";
import { Metrics } from "./metrics.js";
import { glide } from "./picture.js";
import { listenToPointer } from "./pointer.js";
import { createRows } from "./rows.js";
import { createViewButtons } from "./toolbar.js";
import { Viewpoint } from "./viewpoint.js";

// The next step is prepared once the nodes have stood still this long, and so not during a drag.
const REST_MS = 100;
// A step forward in which nothing glides need only have reached the screen.
const SHOWN_MS = 40;

/**
 * A step whose first picture waits on the hidden canvas.
 * @typedef {object} Prepared
 * @property {number} step
 * @property {boolean} animates
 * @property {boolean} glides
 * @property {Arrangement} arrangement
 * @property {() => void} keep
 */

export class Stage {
  #step = 0;
  #frame = 0;
  #timer = 0;
  /** @type {Prepared|null} */
  #next = null;
  #isFirstPicture = false;
  #size = { width: 0, height: 0 };
  /** @type {Box} */
  #pane = { x: 0, y: 0, width: 1, height: 1 };
  /** @type {Metrics|null} */
  #metrics = null;
  /** @type {Picture|null} what is on the screen, which may be in mid-glide */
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
    /** The step to paint ahead. */
    this.upcoming = 0;
    this.viewpoint = new Viewpoint(run, view);
    this.rows = createRows(run, view, select);
    this.hasTree = run.hasTree && view.only !== "rows";
    const parts = [this.hasTree && `the tree of ${run.scene.words.node}s`, this.rows?.description];
    const label = `A picture of ${parts.filter(Boolean).join(" beside ")}. The narration describes each step.`;
    this.easel = new Easel(label, () => this.refresh());
    this.buttons = createViewButtons(this);
    const full = run.grid?.tables.filter(({ data }) => !data.lengths) ?? [];
    const tableRows = full.reduce((sum, { rows }) => sum + rows.count + 4, 0);
    const levels = this.hasTree ? run.levels : Math.max(run.levels, tableRows);
    const style = `--levels: ${levels}; --panes: ${this.rows && this.hasTree ? 2 : 1}`;
    this.element = el(
      "div",
      { class: "stage" },
      el("div", { class: "toolbar" }, heading, this.buttons.element),
      el("div", { class: "picture", style }, this.easel.element, this.rows?.cover ?? ""),
    );
    listenToPointer(this);
  }

  /** Take up a new size, theme or font. */
  refresh() {
    const { run, easel, rows, hasTree } = this;
    const { width, height } = easel.reset();
    const pen = easel.front;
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
    const glides = this.#drawn !== null && glideMs > 0 && this.#canGlide;
    const next = this.#next;
    const ready =
      next?.step === step && next.animates === animates && next.glides === glides ? next : null;
    this.#stop();
    // What the tooltip tells of may no longer be under the pointer.
    if (step !== this.#step) this.easel.element.removeAttribute("title");
    this.selection = this.#selectionAt(step);
    this.#step = step;
    if (!this.#metrics || !this.#size.width || !this.#size.height) return;
    const arrangement =
      ready?.arrangement ?? this.viewpoint.arrange(step, this.#pane, this.#metrics);
    const motion = { step, from: this.#drawn, to: arrangement.picture, metrics: this.#metrics };
    arrangement.keep();
    this.buttons.update();
    // The nodes keep their places in a step's first picture, which then has little to paint. But
    // when steps come faster than frames they need a lead, or they would never move.
    const lead = this.#isFirstPicture && this.#drawn !== this.picture ? 16 : 0;
    const start = performance.now() - lead;
    this.picture = arrangement.picture;
    const advance = (isFirst = false) => {
      this.#isFirstPicture = isFirst;
      const elapsed = isFirst ? lead : performance.now() - start;
      const glided = glides ? Math.min(1, elapsed / glideMs) : 1;
      const played = animates ? Math.min(1, elapsed / animationMs) : 1;
      if (isFirst && ready) {
        this.easel.flip();
        ready.keep();
      } else this.#draw(this.easel.front, motion, glided, played).keep();
      const moving = glided < 1 || played < 1;
      assign(this.easel.element, "ariaBusy", String(moving));
      const again = () => {
        this.#frame = requestAnimationFrame(() => advance());
      };
      // The first picture may not be on the screen yet when the next frame begins.
      if (moving && isFirst) this.#frame = requestAnimationFrame(again);
      else if (moving) again();
    };
    advance(true);
    const rest = glides ? glideMs + REST_MS : animates ? SHOWN_MS : REST_MS;
    this.#timer = window.setTimeout(() => this.#prepare(motion.metrics), rest);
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
    this.#stop();
    this.easel.observer.disconnect();
  }

  get #canGlide() {
    return this.run.hasTree && this.run.count > 0 && !prefersStillness();
  }

  /** Drop what was planned for the step on the screen. */
  #stop() {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#next = null;
  }

  /**
   * A click on a cell goes to its step, and other steps have cells of their own.
   * @param {number} step
   */
  #selectionAt(step) {
    return step !== this.#step && this.selection?.as === "cell" ? null : this.selection;
  }

  /**
   * Paint the upcoming step's first picture out of sight, while this one is being read.
   * @param {Metrics} metrics
   */
  #prepare(metrics) {
    const step = this.upcoming;
    if (step === this.#step || this.view.plain) return;
    const [animates, glides] = [step === this.#step + 1 && !prefersStillness(), this.#canGlide];
    const arrangement = this.viewpoint.arrange(step, this.#pane, metrics);
    const motion = { step, from: this.picture, to: arrangement.picture, metrics };
    const { keep } = this.#draw(this.easel.back, motion, glides ? 0 : 1, animates ? 0 : 1);
    this.#next = { step, animates, glides, arrangement, keep };
  }

  /**
   * Paint one moment of a step.
   * @param {Pen} pen
   * @param {{step: number, from: Picture|null, to: Picture, metrics: Metrics}} motion
   * @param {number} glided how much of the glide's time has passed, from 0 to 1
   * @param {number} played the same for the animation
   * @returns {{keep: () => void}} to be called once it is on the screen
   */
  #draw(pen, { step, from, to, metrics }, glided, played) {
    const { run, view } = this;
    const current = run.nodeAt(step);
    const picture = from ? glide(from, to, run, 1 - (1 - glided) ** 2) : to;
    /** @type {Frame} */
    const frame = {
      ...{ run, view, step, current, pen, picture, metrics },
      progress: played < 1 ? (1 - Math.cos(Math.PI * played)) / 2 : 1,
      selection: this.#selectionAt(step),
      path: run.pathTo(current),
      pane: this.#pane,
      goal: to,
      size: this.#size,
      targets: [],
    };
    const rows = drawStage(frame, this.rows, this.hasTree);
    const keep = () => {
      [this.#drawn, this.#targets, this.#listed] = [picture, frame.targets, null];
      rows?.keep();
      this.easel.element.classList.toggle("windowed", picture.levels.windowed);
    };
    return { keep };
  }
}
