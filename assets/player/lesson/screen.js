// A stop's pictures: each a still of the player, which can be opened up and stepped through.

/** @import {Mounted} from "../player.js" */
/** @import {Lecture, Picture} from "./types.js" */
import { button, el, refill, toggle } from "../dom.js";
import { mountPlayer } from "../player.js";
import { mountStill } from "./still.js";

export class Screen {
  /** @type {Lecture["shows"]} */
  shows = {};
  /** @type {Picture[]} */
  #pictures = [];
  #index = 0;
  /** @type {Mounted[]} */
  #players = [];
  #captions = el("div", { class: "captions" });
  #host = el("div", { class: "shown" });
  #stepper = toggle("Step through", "Show the whole run, with its controls", false, () =>
    this.#mount(false),
  );
  element = el(
    "div",
    { class: "screen" },
    el("div", { class: "above" }, this.#captions, this.#stepper),
    this.#host,
  );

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
    // A chart has no steps.
    this.#stepper.hidden = this.shows[pictures[index].run].runs[0].phrases.length < 2;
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
    const picture = this.#pictures[this.#index];
    this.destroy();
    if (!this.stepping) {
      this.#players = mountStill(this.#host, this.shows, picture, animate);
      return;
    }
    const [[{ step, code, only: pane }], host] = [picture.views, el("div")];
    this.#host.className = "shown";
    this.#host.replaceChildren(host);
    const only = code ? pane : undefined;
    this.#players = [mountPlayer(host, this.shows[picture.run], { step, code, only, plain: true })];
  }
}
