// How the tree is looked at: folded or whole, following the search or moved by the user.

/** @import {Run} from "../run.js" */
/** @import {Box, View} from "../types.js" */
/** @import {Metrics} from "./metrics.js" */
/** @import {Picture} from "./picture.js" */
import { clamp } from "../numbers.js";
import { arrangeFolded } from "./folded.js";
import { Levels, LOWEST_ROW } from "./levels.js";
import { WholeTree } from "./whole.js";

// A finished tree whose nodes can have this type is shown whole from the start.
const WHOLE_TYPE = 13;
const MOST_NODES_WHOLE = 300;
const MOST_PATHS_KEPT = 4;

/**
 * @typedef {object} Arrangement
 * @property {Picture} picture
 * @property {() => void} keep it is on the screen, so zooms and drags start from it
 */

export class Viewpoint {
  /** @type {WholeTree|null} */
  #wholeTree = null;
  #isWhole = false;
  #foldedZoom = 1;
  #lens = 1;
  /** @type {{node: number, level: number}|null} what the user looks at, if not following */
  #held = null;
  #focus = 0;

  /**
   * @param {Run} run
   * @param {View} view
   */
  constructor(run, view) {
    this.run = run;
    this.view = view;
    this.folding = !view.whole;
  }

  get following() {
    return this.#held === null;
  }

  set following(on) {
    this.#held = on ? null : { node: this.#focus, level: this.#lens };
  }

  get #whole() {
    this.#wholeTree ??= new WholeTree(this.run);
    return this.#wholeTree;
  }

  /**
   * @param {number} step
   * @param {Box} pane
   * @param {Metrics} metrics
   * @returns {Arrangement}
   */
  arrange(step, pane, metrics) {
    const { run, view } = this;
    const current = Math.max(0, run.nodeAt(step));
    const held = this.#held;
    const focus = held && run.nodes.opened[held.node] <= step ? held.node : current;
    const small = run.count <= MOST_NODES_WHOLE;
    const fits = small && this.#whole.span * metrics.roomy(WHOLE_TYPE) <= pane.width;
    const overview = !this.folding || (run.endsAt(step) && focus === current);
    const isWhole = overview || fits || !run.count;
    const lens = held?.level ?? run.level[focus] ?? 1;

    const levels = Levels.of(run.levels, pane.height, Math.round(lens), {
      all: overview && this.#whole.zoom === 1 && Math.round(lens) === (run.level[current] ?? 1),
      range: view.levels,
      trail: view.only !== "rows",
    });
    const setting = { run, step, focus, pane, levels, metrics };
    const lit = run.level[run.nodeAt(step)] ?? 0;
    const { answerNodes } = run.scene;
    const ends =
      run.endsAt(step) && answerNodes.length ? answerNodes.slice(0, MOST_PATHS_KEPT) : [current];
    const whole = isWhole ? this.#whole.arrange(setting, ends, this.following) : null;
    return {
      picture: { ...(whole?.picture ?? arrangeFolded(setting, this.#foldedZoom)), lit },
      keep: () => {
        [this.#isWhole, this.#focus, this.#lens] = [isWhole, focus, lens];
        whole?.keep();
      },
    };
  }

  /**
   * Sideways moves a zoomed tree, and up or down moves the lens.
   * @param {number} dx
   * @param {number} dy
   * @param {boolean} deep whether there are levels that need the lens
   */
  pan(dx, dy, deep) {
    const sideways = dx && this.#isWhole && this.#whole.zoom > 1;
    if (!sideways && !(dy && deep)) return;
    const level = clamp(this.#lens + (deep ? dy / LOWEST_ROW : 0), 1, this.run.levels);
    this.#held = { node: this.#focus, level };
    if (sideways) this.#whole.centre += dx / this.#whole.width;
  }

  /** @param {number} factor */
  zoom(factor) {
    if (this.#isWhole) this.#whole.zoom = Math.max(1, this.#whole.zoom * factor);
    else this.#foldedZoom = clamp(this.#foldedZoom * factor, 1 / 1.5, 1.5 ** 2);
  }

  /** Show all of the tree. */
  fit() {
    this.folding &&= this.#isWhole;
    this.#whole.zoom = 1;
    this.#held = null;
  }

  /**
   * Look at a node and its children, until Follow is pressed.
   * @param {number} node
   */
  unfold(node) {
    this.#held = { node, level: this.run.level[node] };
  }
}
