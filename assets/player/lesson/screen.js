// A stop's pictures: each a still of the player, which can be opened up and stepped through.

/** @import {Mounted} from "../player.js" */
/** @import {View} from "../types.js" */
/** @import {Lesson, Picture} from "./types.js" */
import { button, el, refill, toggle } from "../dom.js";
import { mountPlayer } from "../player.js";

export class Screen {
  /** @type {Picture[]} */
  #pictures = [];
  #index = 0;
  /** @type {Mounted[]} */
  #players = [];
  #captions = el("div", { class: "captions" });
  #host = el("div", { class: "shown" });
  #stepper = toggle("Step through", "Show the whole search, with its controls", false, () =>
    this.#mount(false),
  );
  element = el(
    "div",
    { class: "screen" },
    el("div", { class: "above" }, this.#captions, this.#stepper),
    this.#host,
  );

  /** @param {Lesson["shows"]} shows */
  constructor(shows) {
    this.shows = shows;
  }

  /** Whether the player has its controls, and so its keys. */
  get stepping() {
    return this.#stepper.ariaPressed === "true";
  }

  /**
   * @param {Picture[]} pictures
   * @param {number} index
   */
  show(pictures, index, animate = false) {
    [this.#pictures, this.#index] = [pictures, index];
    this.#stepper.ariaPressed = "false";
    const tabs = pictures.map(({ caption }, i) =>
      button(caption, () => this.show(pictures, i), { "aria-pressed": String(i === index) }),
    );
    refill(this.#captions, tabs.length > 1 ? tabs : [el("p", {}, pictures[0].caption)]);
    this.#mount(animate);
  }

  /**
   * Go to a neighbouring picture, if there is one.
   * @param {1|-1} by
   */
  turn(by) {
    const exists = this.#index + by in this.#pictures;
    if (exists) this.show(this.#pictures, this.#index + by);
    return exists;
  }

  refresh() {
    for (const player of this.#players) player.refresh();
  }

  destroy() {
    for (const player of this.#players) player.destroy();
  }

  /** @param {boolean} animate */
  #mount(animate) {
    const { run, views } = this.#pictures[this.#index];
    const [{ step, code }] = views;
    /** @type {View[]} */
    const shown = this.stepping ? [{ step, code, only: code ? "tree" : undefined }] : views;
    const hosts = shown.map(({ only, levels }) =>
      el("div", levels ? { class: `excerpt ${only}` } : {}),
    );
    this.destroy();
    this.#host.classList.toggle("still", !this.stepping);
    this.#host.replaceChildren(...hosts);
    this.#players = shown.map((view, i) =>
      mountPlayer(hosts[i], this.shows[run], { ...view, plain: true, animate }),
    );
  }
}
