// The position in a replay, and playing by elapsed time.

import { clamp, firstIndex } from "./numbers.js";

const STEP_MS = 1200;
const ANIMATION_MS = 800;
export const GLIDE_MS = 350;
const QUICKEST_GLIDE_MS = 100;

const stillness = matchMedia("(prefers-reduced-motion: reduce)");

export function prefersStillness() {
  return stillness.matches;
}

export class Clock {
  /** @param {number} last the final tick */
  constructor(last) {
    this.last = last;
    this.tick = 0;
    /** The tick that is likely to be wanted next: the last move, made again. */
    this.upcoming = 0;
    this.speed = 1;
    this.playing = false;
    this.startedAt = 0;
    /** @type {number[]} ticks at which playing pauses, in order */
    this.breaks = [];
    /** @type {number[]|null} the only ticks at which to stop, if not at every one */
    this.stops = null;
    /** @type {((animationMs: number) => void)[]} */
    this.listeners = [];
    this.frame = 0;
  }

  /** How long nodes take to reach new places. */
  get glideMs() {
    return this.playing ? clamp(GLIDE_MS / this.speed, QUICKEST_GLIDE_MS, GLIDE_MS) : GLIDE_MS;
  }

  /**
   * Pause, and show a tick.
   * @param {number} tick
   */
  seek(tick) {
    this.stop();
    this.#show(tick);
  }

  /** @param {number} steps */
  move(steps, stops = this.stops) {
    this.stop();
    this.#show(this.#after(steps, stops), steps, stops);
  }

  /** Tell the listeners that something other than the tick has changed. */
  refresh() {
    this.#show(this.tick);
  }

  togglePlay() {
    if (this.playing) return this.seek(this.tick);
    if (this.tick === this.last) this.#show(0);
    this.playing = true;
    this.startedAt = performance.now();
    let before = this.startedAt;
    let due = 1;
    const advance = () => {
      const now = performance.now();
      // A tab that was hidden carries on where it was.
      due += (Math.min(now - before, 250) * this.speed) / STEP_MS;
      before = now;
      if (due >= 1) {
        const limit = this.breaks.find((tick) => tick > this.tick) ?? this.last;
        const next = Math.min(limit, this.#after(Math.floor(due), this.stops));
        due %= 1;
        this.playing = next < limit;
        this.#show(next);
      }
      if (this.playing) this.frame = requestAnimationFrame(advance);
    };
    advance();
  }

  stop() {
    this.playing = false;
    cancelAnimationFrame(this.frame);
  }

  /**
   * The tick some steps or some stops away.
   * @param {number} steps
   * @param {number[]|null} stops
   */
  #after(steps, stops) {
    const { tick } = this;
    if (!stops) return tick + steps;
    const next = firstIndex(stops.length, (i) => stops[i] >= tick + Number(steps > 0));
    return stops[next + steps - Number(steps > 0)] ?? (steps > 0 ? this.last : 0);
  }

  /** @param {number} wanted */
  #show(wanted, steps = 1, stops = this.stops) {
    const tick = clamp(wanted, 0, this.last);
    const still = prefersStillness() || this.speed > 8;
    const animationMs = tick === this.tick + 1 && !still ? ANIMATION_MS / this.speed : 0;
    this.tick = tick;
    this.upcoming = clamp(this.#after(steps, stops), 0, this.last);
    for (const listener of this.listeners) listener(animationMs);
  }
}
