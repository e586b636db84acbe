// A canvas's context in the theme's colours, which theme.css defines. Each setting is slow to
// change, so the brush remembers it.

/** @import {Box} from "../types.js" */

export class Brush {
  /** @type {Map<string, string>} */
  #colors = new Map();
  #family = "sans-serif";
  #font = 0;
  #fill = "";
  #align = "";
  #stroke = "";
  #isDashed = true;
  #opacity = 0;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  }

  /**
   * Take up the theme, on a canvas that has just been given its size.
   * @param {number} scale pixels in a drawing unit
   */
  reset(scale) {
    this.#colors.clear();
    this.#family = getComputedStyle(this.canvas).fontFamily;
    this.#forget();
    this.context.scale(scale, scale);
    this.context.textBaseline = "middle";
    this.context.lineJoin = "round";
    this.context.fontKerning = "none"; // Numbers need none, and it slows the shaping of text.
  }

  /** @param {string} name */
  color(name) {
    let color = this.#colors.get(name);
    if (color === undefined) {
      color = getComputedStyle(this.canvas).getPropertyValue(`--${name}`);
      this.#colors.set(name, color);
    }
    return color;
  }

  /**
   * @param {Box[]} boxes
   * @param {() => void} paint
   */
  within(boxes, paint) {
    const { context } = this;
    context.save();
    context.beginPath();
    for (const { x, y, width, height } of boxes) context.rect(x, y, width, height);
    context.clip();
    paint();
    context.restore();
    this.#forget();
  }

  /** @param {number} opacity */
  setOpacity(opacity) {
    if (opacity !== this.#opacity) this.context.globalAlpha = opacity;
    this.#opacity = opacity;
  }

  /** @param {string} color */
  setFill(color) {
    if (color !== this.#fill) this.context.fillStyle = this.color(color);
    this.#fill = color;
  }

  /**
   * @param {string} color
   * @param {number} width
   * @param {number[]} dash
   */
  setStroke(color, width, dash) {
    const { context } = this;
    if (color !== this.#stroke) context.strokeStyle = this.color(color);
    if (dash.length || this.#isDashed) context.setLineDash(dash);
    context.lineWidth = width;
    this.#stroke = color;
    this.#isDashed = dash.length > 0;
  }

  /** @param {number} font its size, negative if it is bold */
  setFont(font) {
    if (font === this.#font) return;
    this.context.font = `${font < 0 ? 650 : 400} ${Math.abs(font)}px ${this.#family}`;
    this.#font = font;
  }

  /** @param {CanvasTextAlign} align */
  setAlign(align) {
    if (align !== this.#align) this.context.textAlign = align;
    this.#align = align;
  }

  /** The context's settings are no longer those that were last made. */
  #forget() {
    this.#font = 0;
    this.#opacity = Number.NaN;
    this.#fill = this.#stroke = this.#align = "";
    this.#isDashed = true;
  }
}
