// Drawing a picture. Each call notes a mark, and `show` paints those that have changed.

/** @import {Box, Point} from "../types.js" */
import { Brush } from "./brush.js";
import { around, grown } from "./geometry.js";
import { mix, mixBox, mixText } from "./hash.js";
import { boundsOf } from "./shapes.js";
import { Tiles } from "./tiles.js";

/**
 * @typedef {object} Lettering
 * @property {string} [color]
 * @property {number} [size]
 * @property {boolean} [bold]
 * @property {"left"|"center"|"right"} [align]
 * @property {boolean} [halo] clear a margin, so that lines do not run through the text
 */

const WIDTHS_KEPT = 2000;
const FEW_LINES = 100;
const PATHS_KEPT = 500;
// As a multiple of the type's size.
const LARGEST_CHARACTER = 1.4;
const HALO = 5;
/** @type {number[]} */
const SOLID = [];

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

/**
 * The most room that a text can take, which is far quicker to know than its width.
 * @param {string} text
 * @param {Lettering} lettering
 */
function widestOf(text, lettering) {
  return text.length * LARGEST_CHARACTER * Math.abs(fontOf(lettering));
}

/**
 * @param {string} color
 * @param {number} width
 * @param {number[]} dash
 */
function strokeHash(color, width, dash) {
  return dash.reduce(mix, mix(mixText(1, color), width));
}

export class Pen {
  #brush;
  #tiles;
  #scale = 1;
  /** @type {Map<number, Map<string, number>>} by font and text */
  #widths = new Map();
  /** @type {Map<string, {path: Path2D, hash: number, bounds: Box}>} */
  #figures = new Map();
  /** @type {Box|null} */
  #clip = null;
  /** @type {Box|null} the same on whole pixels */
  #snappedClip = null;
  #clipHash = 0;
  /** @type {{text: string, at: Point, lettering: Lettering, font: number}[]|null} */
  #waiting = null;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.#brush = new Brush(canvas);
    this.#tiles = new Tiles(this.#brush, 1);
    /** How much larger than usual the page's type is, as in presenter mode. */
    this.magnification = 1;
    this.opacity = 1;
  }

  /** The canvas's size on the screen. */
  get pixels() {
    const { clientWidth, clientHeight } = this.canvas;
    return [clientWidth, clientHeight].map((length) => Math.round(length * devicePixelRatio));
  }

  /** Take up the canvas's present size and theme. Returns its size in drawing units. */
  reset() {
    this.#widths.clear();
    this.magnification = Number.parseFloat(getComputedStyle(this.canvas).fontSize) / 16 || 1;
    const { clientWidth, clientHeight } = this.canvas;
    [this.canvas.width, this.canvas.height] = this.pixels;
    this.#scale = devicePixelRatio * this.magnification;
    this.#brush.reset(this.#scale);
    this.#tiles = new Tiles(this.#brush, this.#scale);
    return { width: clientWidth / this.magnification, height: clientHeight / this.magnification };
  }

  /** Replace the picture on the canvas by what has been drawn since. */
  show() {
    this.#tiles.paint();
  }

  /**
   * The red, green and blue of a colour that the theme gives as #rrggbb.
   * @param {string} name
   */
  rgb(name) {
    const hex = this.#brush.color(name).trim();
    return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  }

  /**
   * @template T
   * @param {Box} box
   * @param {() => T} draw
   */
  within(box, draw) {
    this.#clip = box;
    this.#snappedClip = this.#snapped(box);
    this.#clipHash = mixBox(0, this.#snappedClip);
    const drawn = draw();
    this.#clip = this.#snappedClip = null;
    this.#clipHash = 0;
    return drawn;
  }

  /**
   * @param {Box} box
   * @param {string} color
   */
  fill(box, color) {
    const to = this.#snapped(box);
    this.#mark(to, mixBox(mixText(0, color), to), (brush) => {
      brush.setFill(color);
      brush.context.fillRect(to.x, to.y, to.width, to.height);
    });
  }

  /**
   * Bars that stand on one line. They are one mark, since a picture can have thousands.
   * @param {number[]} bars each one's left edge, width and height in turn
   * @param {number} foot
   * @param {string} color
   */
  bars(bars, foot, color) {
    if (!bars.length) return;
    const scale = this.#scale;
    const bottom = Math.round(foot * scale);
    const pixels = new Int32Array(bars.length);
    let [left, right, tallest, hash] = [Infinity, -Infinity, 0, mixText(bottom, color)];
    for (let i = 0; i < bars.length; i += 3) {
      const x = Math.round(bars[i] * scale);
      const width = Math.max(1, Math.round((bars[i] + bars[i + 1]) * scale) - x);
      const height = Math.max(1, bottom - Math.round((foot - bars[i + 2]) * scale));
      pixels[i] = x;
      pixels[i + 1] = width;
      pixels[i + 2] = height;
      left = Math.min(left, x);
      right = Math.max(right, x + width);
      tallest = Math.max(tallest, height);
      hash = mix(mix(mix(hash, x), width), height);
    }
    const [y, width, height] = [bottom - tallest, right - left, tallest].map((px) => px / scale);
    this.#mark({ x: left / scale, y, width, height }, hash, (brush) => {
      brush.setFill(color);
      for (let i = 0; i < pixels.length; i += 3) {
        const top = (bottom - pixels[i + 2]) / scale;
        brush.context.fillRect(
          pixels[i] / scale,
          top,
          pixels[i + 1] / scale,
          pixels[i + 2] / scale,
        );
      }
    });
  }

  /**
   * @param {Box} box
   * @param {string} color
   * @param {{width: number, dash?: number[]}} style
   */
  ring(box, color, { width, dash = SOLID }) {
    const to = this.#snapped(box);
    const hash = mixBox(strokeHash(color, width, dash), to);
    this.#mark(grown(to, width), hash, (brush) => {
      brush.setStroke(color, width, dash);
      brush.context.strokeRect(to.x, to.y, to.width, to.height);
    });
  }

  /**
   * An image, or one line of it, stretched over a box with its pixels kept sharp.
   * @param {{canvas: HTMLCanvasElement, edits: Int32Array}} image with a count, for each line, that
   *   rises whenever the line changes
   * @param {Box} box
   * @param {number} [line]
   */
  image({ canvas, edits }, box, line) {
    const [top, height] = line === undefined ? [0, canvas.height] : [line, 1];
    const to = this.#snapped(box);
    const hash = edits.subarray(top, top + height).reduce(mix, mixBox(top, to));
    this.#mark(to, hash, ({ context }) => {
      context.imageSmoothingEnabled = false;
      context.drawImage(canvas, 0, top, canvas.width, height, to.x, to.y, to.width, to.height);
    });
  }

  /**
   * @param {Point} from
   * @param {Point} to
   * @param {string} color
   * @param {{width?: number, dash?: number[], via?: Point}} [style] `via` bends the line
   */
  line(from, to, color, { width = 1, dash = SOLID, via } = {}) {
    this.#strokeThrough(via ? [from, via, to] : [from, to], color, width, dash, (context) => {
      context.moveTo(from.x, from.y);
      if (via) context.quadraticCurveTo(via.x, via.y, to.x, to.y);
      else context.lineTo(to.x, to.y);
    });
  }

  /**
   * @param {[Point, Point][]} segments
   * @param {string} color
   * @param {{width: number, dash?: number[]}} style
   */
  lines(segments, color, style) {
    // A few lines are quicker one by one, and a thicket as one path.
    if (segments.length < FEW_LINES) {
      for (const [from, to] of segments) this.line(from, to, color, style);
      return;
    }
    this.#strokeThrough(segments.flat(), color, style.width, style.dash ?? SOLID, (context) => {
      for (const [from, to] of segments) {
        context.moveTo(from.x, from.y);
        context.lineTo(to.x, to.y);
      }
    });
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
  shape(outline, { x, y }, { fill = "", stroke = "", width = 1.5, dash = SOLID }) {
    if (this.#figures.size > PATHS_KEPT) this.#figures.clear();
    let figure = this.#figures.get(outline);
    if (!figure) {
      figure = { path: new Path2D(outline), hash: mixText(0, outline), bounds: boundsOf(outline) };
      this.#figures.set(outline, figure);
    }
    const { path, bounds } = figure;
    const hash = mix(mix(mixText(figure.hash ^ strokeHash(stroke, width, dash), fill), x), y);
    const placed = { ...bounds, x: x + bounds.x, y: y + bounds.y };
    this.#mark(grown(placed, width / 2 + 1), hash, (brush) => {
      const { context } = brush;
      context.translate(x, y);
      if (fill) {
        brush.setFill(fill);
        context.fill(path);
      }
      if (stroke) {
        brush.setStroke(stroke, width, dash);
        context.stroke(path);
      }
      context.translate(-x, -y);
    });
  }

  /**
   * @param {string} text
   * @param {Lettering} lettering
   */
  measure(text, lettering) {
    const font = fontOf(lettering);
    let widths = this.#widths.get(font);
    if (!widths || widths.size > WIDTHS_KEPT) {
      widths = new Map();
      this.#widths.set(font, widths);
    }
    let width = widths.get(text);
    if (width === undefined) {
      this.#brush.setFont(font);
      width = this.#brush.context.measureText(text).width;
      widths.set(text, width);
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
    const fits = (/** @type {number} */ width) => {
      if (!this.#clip) return true;
      const left = leftOf(at.x, width, lettering) - this.#clip.x;
      return left >= -0.5 && left + width <= this.#clip.width + 0.5;
    };
    if (fits(widestOf(text, lettering)) || fits(this.measure(text, lettering))) {
      this.write(text, at, lettering);
    }
  }

  /**
   * Write text that is known to have room.
   * @param {string} text
   * @param {Point} at
   * @param {Lettering} lettering
   */
  write(text, at, lettering) {
    const font = fontOf(lettering);
    if (this.#waiting) {
      this.#waiting.push({ text, at, lettering, font });
      return;
    }
    const { x, y } = at;
    const { align = "center", color = "ink", halo = false } = lettering;
    const look = mixText(mixText(mix(Number(halo), font), align), color);
    const width = widestOf(text, lettering);
    const height = LARGEST_CHARACTER * Math.abs(font);
    const bounds = { x: leftOf(x, width, lettering), y: y - height / 2, width, height };
    this.#mark(grown(bounds, HALO / 2), mix(mix(mixText(look, text), x), y), (brush) => {
      brush.setFont(font);
      brush.setAlign(align);
      if (halo) {
        brush.setStroke("paper", HALO, SOLID);
        brush.context.strokeText(text, x, y);
      }
      brush.setFill(color);
      brush.context.fillText(text, x, y);
    });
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

  /**
   * @param {Point[]} points which the path keeps between
   * @param {string} color
   * @param {number} width
   * @param {number[]} dash
   * @param {(context: CanvasRenderingContext2D) => void} trace
   */
  #strokeThrough(points, color, width, dash, trace) {
    let hash = strokeHash(color, width, dash);
    for (const { x, y } of points) hash = mix(mix(hash, x), y);
    this.#mark(grown(around(points), width / 2 + 1), hash, (brush) => {
      brush.setStroke(color, width, dash);
      brush.context.beginPath();
      trace(brush.context);
      brush.context.stroke();
    });
  }

  /**
   * @param {Box} bounds
   * @param {number} hash of all that `paint` depends on
   * @param {(brush: Brush) => void} paint
   */
  #mark(bounds, hash, paint) {
    const { opacity } = this;
    const mark = { bounds, opacity, clip: this.#snappedClip, paint };
    this.#tiles.add(mark, mix(hash ^ this.#clipHash, opacity));
  }
}
