// Drawing on a canvas in the theme's colours, which theme.css defines.

/** @import {Box, Point} from "../types.js" */

/**
 * @typedef {object} Lettering
 * @property {string} [color]
 * @property {number} [size]
 * @property {boolean} [bold]
 * @property {"left"|"center"|"right"} [align]
 * @property {boolean} [halo] clear a margin, so that lines do not run through the text
 */

const WIDTHS_KEPT = 5000;
const FEW_LINES = 100;
const PATHS_KEPT = 500;

/**
 * Where text of some width starts.
 * @param {number} x
 * @param {number} width
 * @param {Lettering} lettering
 */
export function leftOf(x, width, { align = "center" }) {
  return align === "left" ? x : x - (align === "right" ? width : width / 2);
}

/**
 * A font as one number: its size, negative if it is bold.
 * @param {Lettering} lettering
 */
function fontOf({ size = 15, bold = false }) {
  return bold ? -Math.round(size) : Math.round(size);
}

export class Pen {
  /** @type {Map<string, string>} */
  #colors = new Map();
  /** @type {Map<string, number>} */
  #widths = new Map();
  /** @type {Map<string, Path2D>} */
  #paths = new Map();
  /** @type {Box|null} */
  #clip = null;
  #font = 0;
  #fill = "";
  #align = "";
  /** @type {{text: string, at: Point, lettering: Lettering, font: number}[]|null} */
  #waiting = null;
  #strokeColor = "";
  #isDashed = true;
  #scale = 1;
  #family = "sans-serif";

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    /** How much larger than usual the page's type is, as in presenter mode. */
    this.magnification = 1;
  }

  /** The canvas's size on the screen. */
  get pixels() {
    const { clientWidth, clientHeight } = this.canvas;
    return [clientWidth, clientHeight].map((length) => Math.round(length * devicePixelRatio));
  }

  /** Take up the canvas's present size and theme. Returns its size in drawing units. */
  reset() {
    const style = getComputedStyle(this.canvas);
    this.#colors.clear();
    this.#widths.clear();
    this.#family = style.fontFamily;
    this.#forget();
    this.magnification = Number.parseFloat(style.fontSize) / 16 || 1;
    const { clientWidth, clientHeight } = this.canvas;
    [this.canvas.width, this.canvas.height] = this.pixels;
    this.#scale = devicePixelRatio * this.magnification;
    this.context.scale(this.#scale, this.#scale);
    this.context.textBaseline = "middle";
    this.context.lineJoin = "round";
    this.context.fontKerning = "none"; // Numbers need none, and it slows the shaping of text.
    return { width: clientWidth / this.magnification, height: clientHeight / this.magnification };
  }

  /** @param {number} opacity */
  set opacity(opacity) {
    this.context.globalAlpha = opacity;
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
   * The red, green and blue of a colour that the theme gives as #rrggbb.
   * @param {string} name
   */
  rgb(name) {
    const hex = this.color(name).trim();
    return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  }

  /**
   * @param {Box} box
   * @param {() => void} draw
   */
  within(box, draw) {
    this.#clip = box;
    this.context.save();
    this.context.beginPath();
    const { x, y, width, height } = this.#snapped(box);
    this.context.rect(x, y, width, height);
    this.context.clip();
    draw();
    this.context.restore();
    this.#clip = null;
    this.#forget();
  }

  /**
   * @param {Box} box
   * @param {string} color
   */
  fill(box, color) {
    this.#setFill(color);
    const { x, y, width, height } = this.#snapped(box);
    this.context.fillRect(x, y, width, height);
  }

  /**
   * @param {Box} box
   * @param {string} color
   * @param {{width: number, dash?: number[]}} style
   */
  ring(box, color, { width, dash = [] }) {
    this.#stroke(color, width, dash);
    const { x, y, width: wide, height } = this.#snapped(box);
    this.context.strokeRect(x, y, wide, height);
  }

  /**
   * An image, or one line of it, stretched over a box with its pixels kept sharp.
   * @param {HTMLCanvasElement} image
   * @param {Box} box
   * @param {number} [line]
   */
  image(image, box, line) {
    const [top, height] = line === undefined ? [0, image.height] : [line, 1];
    this.context.imageSmoothingEnabled = false;
    const to = this.#snapped(box);
    this.context.drawImage(image, 0, top, image.width, height, to.x, to.y, to.width, to.height);
  }

  /**
   * @param {Point} from
   * @param {Point} to
   * @param {string} color
   * @param {{width?: number, dash?: number[], via?: Point}} [style] `via` bends the line
   */
  line(from, to, color, { width = 1, dash = [], via } = {}) {
    const { context } = this;
    context.beginPath();
    context.moveTo(from.x, from.y);
    if (via) context.quadraticCurveTo(via.x, via.y, to.x, to.y);
    else context.lineTo(to.x, to.y);
    this.#stroke(color, width, dash);
    context.stroke();
  }

  /**
   * @param {[Point, Point][]} segments
   * @param {string} color
   * @param {{width: number, dash?: number[]}} style
   */
  lines(segments, color, { width, dash = [] }) {
    const { context } = this;
    // A few lines are quicker one by one, and a thicket as one path.
    const apart = segments.length < FEW_LINES;
    this.#stroke(color, width, dash);
    context.beginPath();
    for (const [from, to] of segments) {
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
      if (!apart) continue;
      context.stroke();
      context.beginPath();
    }
    context.stroke();
  }

  /**
   * @param {Point} from
   * @param {Point} via
   * @param {Point} to
   * @param {string} color
   */
  arrow(from, via, to, color, { dash = [6, 4], head = 12 } = {}) {
    this.line(from, to, color, { width: 2, dash, via });
    const angle = Math.atan2(to.y - via.y, to.x - via.x);
    const barb = (/** @type {number} */ turn) =>
      `L${-head * Math.cos(angle + turn)} ${-head * Math.sin(angle + turn)}`;
    this.shape(`M0 0${barb(0.45)}${barb(-0.45)}z`, to, { fill: color });
  }

  /**
   * @param {string} outline SVG path data
   * @param {Point} at
   * @param {{fill?: string, stroke?: string, width?: number, dash?: number[]}} style
   */
  shape(outline, at, { fill, stroke, width = 1.5, dash = [] }) {
    const { context } = this;
    if (this.#paths.size > PATHS_KEPT) this.#paths.clear();
    const path = this.#paths.get(outline) ?? new Path2D(outline);
    this.#paths.set(outline, path);
    context.translate(at.x, at.y);
    if (fill) {
      this.#setFill(fill);
      context.fill(path);
    }
    if (stroke) {
      this.#stroke(stroke, width, dash);
      context.stroke(path);
    }
    context.translate(-at.x, -at.y);
  }

  /**
   * @param {string} text
   * @param {Lettering} lettering
   */
  measure(text, lettering) {
    const key = `${Math.round(lettering.size ?? 15)}${lettering.bold ? "b" : " "}${text}`;
    let width = this.#widths.get(key);
    if (width === undefined) {
      if (this.#widths.size > WIDTHS_KEPT) this.#widths.clear();
      this.#setFont(lettering);
      width = this.context.measureText(text).width;
      this.#widths.set(key, width);
    }
    return width;
  }

  /**
   * Write text, unless the pane's edge would cut it: part of a number reads as another number.
   * @param {string} text
   * @param {Point} at
   * @param {Lettering} [lettering]
   */
  text(text, at, lettering = {}) {
    if (this.#clip) {
      const width = this.measure(text, lettering);
      const left = leftOf(at.x, width, lettering) - this.#clip.x;
      if (left < -0.5 || left + width > this.#clip.width + 0.5) return;
    }
    this.write(text, at, lettering);
  }

  /**
   * Write text that is known to have room.
   * @param {string} text
   * @param {Point} at
   * @param {Lettering} lettering
   */
  write(text, at, lettering) {
    if (this.#waiting) {
      this.#waiting.push({ text, at, lettering, font: fontOf(lettering) });
      return;
    }
    const { x, y } = at;
    const { align = "center" } = lettering;
    this.#setFont(lettering);
    if (align !== this.#align) this.context.textAlign = align;
    this.#align = align;
    if (lettering.halo) {
      this.#stroke("paper", 5, []);
      this.context.strokeText(text, x, y);
    }
    this.#setFill(lettering.color ?? "ink");
    this.context.fillText(text, x, y);
  }

  /**
   * Draw, with all the text last and in order of font, since a change of font is slow.
   * @param {() => void} draw
   */
  textLast(draw) {
    this.#waiting = [];
    draw();
    const texts = this.#waiting.sort((a, b) => a.font - b.font);
    this.#waiting = null;
    for (const { text, at, lettering } of texts) this.write(text, at, lettering);
  }

  /**
   * A box on whole pixels, which is crisp and much quicker to fill or to clip by.
   * @param {Box} box
   */
  #snapped({ x, y, width, height }) {
    const scale = this.#scale;
    const left = Math.round(x * scale);
    const top = Math.round(y * scale);
    const wide = Math.max(1, Math.round((x + width) * scale) - left);
    const high = Math.max(1, Math.round((y + height) * scale) - top);
    return { x: left / scale, y: top / scale, width: wide / scale, height: high / scale };
  }

  /** The context's settings are no longer those that were last made. */
  #forget() {
    this.#font = 0;
    this.#fill = this.#strokeColor = this.#align = "";
    this.#isDashed = true;
  }

  /** @param {string} color */
  #setFill(color) {
    if (color !== this.#fill) this.context.fillStyle = this.color(color);
    this.#fill = color;
  }

  /** @param {Lettering} lettering */
  #setFont(lettering) {
    const font = fontOf(lettering);
    if (font === this.#font) return;
    this.context.font = `${font < 0 ? 650 : 400} ${Math.abs(font)}px ${this.#family}`;
    this.#font = font;
  }

  /**
   * @param {string} color
   * @param {number} width
   * @param {number[]} dash
   */
  #stroke(color, width, dash) {
    const { context } = this;
    if (color !== this.#strokeColor) context.strokeStyle = this.color(color);
    if (dash.length || this.#isDashed) context.setLineDash(dash);
    context.lineWidth = width;
    this.#strokeColor = color;
    this.#isDashed = dash.length > 0;
  }
}
