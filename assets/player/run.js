// One recorded run, indexed so that any step can be read without replaying the ones before it.

/** @import {Kind, Scene} from "./types.js" */
import { completed } from "./brief.js";
import { Grid } from "./grid/grid.js";
import { unpacked } from "./ints.js";
import { firstIndex, shortened } from "./numbers.js";
import { Search } from "./search.js";

export class Run {
  /** @param {Scene} sent */
  constructor(sent) {
    const scene = completed(sent);
    const { parent } = scene.nodes;
    /** @type {Scene} */
    this.scene = scene;
    this.nodes = scene.nodes;
    this.count = parent.length;
    /** @type {number[]} */
    this.stepNode = unpacked(scene.stepNode);
    /** @type {number[]} */
    this.stepPhrase = unpacked(scene.stepPhrase);
    this.steps = this.stepNode.length - 1;

    this.level = new Int32Array(this.count).fill(1);
    this.size = new Int32Array(this.count).fill(1);
    for (let id = 1; id < this.count; id++) this.level[id] = this.level[parent[id]] + 1;
    for (let id = this.count - 1; id > 0; id--) this.size[parent[id]] += this.size[id];
    /** @type {Search|null} */
    this.search = scene.search ? new Search(scene.search, this) : null;
    /** @type {Grid|null} */
    this.grid = scene.grid ? new Grid(scene.grid, this) : null;
    const { rowLevel = 0, tables = [] } = this.grid ?? {};
    const lastRow = rowLevel ? rowLevel + tables[0].rows.count - 1 : 1;
    /** @type {number} */
    this.levels = scene.search?.rows.length ?? this.level.reduce((a, b) => Math.max(a, b), lastRow);
    /** A lone call around a table says nothing as a tree. */
    this.hasTree = !this.grid || this.count > 1 || rowLevel > 0;
    const { answerNodes } = scene;
    const solves = answerNodes.some((id) => this.fate(id, this.steps) === "solution");
    /** The colour of the answer, and of its paths. Only a solution has a solution's. */
    this.answerColor = solves || scene.grid?.answerCells?.length ? "solution" : "nearest";

    /** The first false step, or Infinity. */
    this.fault = (scene.verdict?.status === "fault" && scene.verdict.step) || Infinity;
    /** The node of that step, or -1. */
    this.falseNode = this.stepNode[this.fault] ?? -1;

    this.counts = scene.counts?.map((count) => ({ ...count, steps: unpacked(count.steps) }));
    /** @type {Record<"node"|"expansion"|"hit"|"stored", number[]>} the steps that add one */
    this.tallies = { node: scene.nodes.opened, expansion: [], hit: [], stored: [] };
    const expanded = new Uint8Array(this.count);
    for (let step = 1; step <= this.steps; step++) {
      const [kind, id] = [this.kind(step), this.nodeAt(step)];
      const expands = kind === "expand" ? id : kind === "enter" ? parent[id] : -1;
      if (expands >= 0 && !expanded[expands]++) this.tallies.expansion.push(step);
      if (kind === "hit") this.tallies.hit.push(step);
      if (kind === "store") this.tallies.stored.push(step);
    }
  }

  /**
   * A level's number as the scene counts them.
   * @param {number} k
   */
  depth(k) {
    return k - 1 + (this.scene.firstLevel ?? 1);
  }

  /** @param {number} step */
  phrase(step) {
    return this.scene.phrases[this.stepPhrase[step]];
  }

  /** @param {number} step */
  kind(step) {
    return this.phrase(step).kind;
  }

  /** @param {number} step */
  nodeAt(step) {
    return this.stepNode[step];
  }

  /**
   * Whether this is the last step of a run that has had its say, and not just of an excerpt.
   * @param {number} step
   */
  endsAt(step) {
    return step === this.steps && Boolean(this.scene.answer || this.scene.verdict);
  }

  /**
   * How a node has ended by a step, or null while it is open.
   * @param {number} id
   * @param {number} step
   */
  fate(id, step) {
    const closed = this.nodes.closed[id];
    return closed && closed <= step ? this.kind(closed) : null;
  }

  /**
   * The children that have been entered by a step, in that order.
   * @param {number} id
   */
  children(id, step = this.steps) {
    const children = [];
    for (let child = id + 1; child < id + this.size[id]; child += this.size[child]) {
      if (this.nodes.opened[child] <= step) children.push(child);
    }
    return children;
  }

  /**
   * The children from left to right, with -1 for a place that is kept free.
   * @param {number} id
   */
  places(id, step = this.steps) {
    const children = this.children(id, step);
    if (!this.scene.fixedPlaces) return children;
    return this.scene.edges.map((_, i) => children.find((c) => this.nodes.edge[c] === i) ?? -1);
  }

  /** @param {number} id the child */
  edge(id) {
    return this.scene.edges[this.nodes.edge[id]];
  }

  /**
   * Whether a node is in the subtree of `top`.
   * @param {number} top
   * @param {number} id
   */
  holds(top, id) {
    return top <= id && id < top + this.size[top];
  }

  /**
   * How many nodes a subtree has at a step.
   * @param {number} id
   * @param {number} step
   */
  sizeAt(id, step) {
    return Math.min(this.size[id], this.tally("node", step) - id);
  }

  /**
   * The nodes from the root down to one.
   * @param {number} id
   */
  pathTo(id) {
    const path = [];
    for (let at = id; at >= 0; at = this.nodes.parent[at]) path.push(at);
    return path.reverse();
  }

  /**
   * @param {keyof Run["tallies"]} what
   * @param {number} step
   */
  tally(what, step) {
    const steps = this.tallies[what];
    return firstIndex(steps.length, (index) => steps[index] > step);
  }

  /**
   * What stands in a node.
   * @param {number} id
   * @returns {string}
   */
  label(id, most = Infinity) {
    const { label } = this.nodes;
    return label ? shortened(label[id], most) : (this.search?.residual(id, most) ?? "");
  }

  /**
   * What sentences call a node.
   * @param {number} id
   * @returns {string}
   */
  name(id) {
    const { name, label } = this.nodes;
    return (name ?? label)?.[id] ?? `(${this.level[id]}, ${this.label(id)})`;
  }

  /**
   * What a node has handed back by a step, if anything.
   * @param {number} id
   * @param {number} step
   * @returns {string|null}
   */
  result(id, step, most = Infinity) {
    const fate = this.fate(id, step);
    if (!fate) return null;
    const { result } = this.nodes;
    if (result) return result[id] && shortened(result[id], 2 * most);
    return fate === "solution" ? null : (this.search?.bound(id, { most }) ?? null);
  }

  /**
   * How much of a subtree the other run of a comparison never visited, from 0 to 1.
   * @param {number} id
   */
  shareAlone(id) {
    let count = 0;
    for (const alone of this.scene.alone?.slice(id, id + this.size[id]) ?? []) count += alone;
    return count / this.size[id];
  }
}
