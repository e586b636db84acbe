// Two canvases in one place. One is seen, and a picture can be made ready on the other.

import { el } from "../dom.js";
import { Pen } from "./pen.js";

export class Easel {
  #back = new Pen(el("canvas"));
  #isBackReset = false;

  /**
   * @param {string} label for a screen reader
   * @param {() => void} refresh called when the picture has a new size, or has been lost
   */
  constructor(label, refresh) {
    this.front = new Pen(el("canvas", { class: "front" }));
    const canvases = [this.#back.canvas, this.front.canvas];
    this.element = el("div", { class: "easel", role: "img", "aria-label": label }, ...canvases);
    for (const canvas of canvases) canvas.addEventListener("contextrestored", refresh);
    this.observer = new ResizeObserver(() => {
      const { canvas, pixels } = this.front;
      if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) refresh();
    });
    this.observer.observe(this.element);
  }

  /** The pen of the hidden canvas, which takes little memory until this is asked for. */
  get back() {
    if (!this.#isBackReset) this.#back.reset();
    this.#isBackReset = true;
    return this.#back;
  }

  /** Take up the present size and theme. Returns the size in drawing units. */
  reset() {
    this.#isBackReset = false;
    return this.front.reset();
  }

  /** Show the other canvas. */
  flip() {
    [this.front, this.#back] = [this.#back, this.front];
    for (const { canvas } of [this.front, this.#back]) canvas.classList.toggle("front");
  }
}
