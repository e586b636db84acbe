// The transport: buttons, scrubber and speed.

/** @import {Clock} from "./clock.js" */
import { button, el, icon, named, readout, toggle } from "./dom.js";
import { grouped } from "./numbers.js";

const SPEEDS = [0.5, 1, 2, 4, 16, 100, 1000, 10000];
const PLAY = "M7 4v16l13-8z";
const PAUSE = "M6 4h4v16H6zm8 0h4v16h-4z";
const MARK_PLACES = 500;

/**
 * The switch that makes the buttons, the keys and Play go a row at a time.
 * @param {Clock} clock
 * @param {number[]} stops
 */
export function createRowSwitch(clock, stops) {
  return toggle("Step by row", "Go a row at a time, as the keys ↑ and ↓ do", false, (on) => {
    clock.stops = on ? stops : null;
  });
}

/**
 * @param {Clock} clock
 * @param {number[]} faults the ticks of false steps
 * @param {HTMLElement[]} backdrop what to draw behind the scrubber
 * @param {HTMLElement[]} extras more controls
 */
export function createControls(clock, faults, backdrop, extras) {
  const play = button(icon(PLAY), () => clock.togglePlay(), { class: "primary" });
  const scrubber = el("input", {
    type: "range",
    class: "scrubber",
    min: "0",
    max: String(clock.last),
    "aria-label": "Step",
  });
  scrubber.addEventListener("input", () => clock.seek(scrubber.valueAsNumber));
  const marks = el("div", { class: "marks" });
  const crosses = faults.map((tick) => {
    const style = `left:${(100 * tick) / clock.last}%`;
    const attributes = { style, ...named(`Go to the first false step, ${grouped(tick)}`) };
    return button("×", () => clock.seek(tick), attributes);
  });
  const total = grouped(clock.last);
  const position = readout(`${total} / ${total}`, { class: "position" });

  const speeds = SPEEDS.filter((speed) => speed <= Math.max(16, clock.last / 10));
  const speed = el("select", named("Speed"), ...speeds.map((s) => new Option(`${s}×`, String(s))));
  speed.value = "1";
  speed.addEventListener("change", () => {
    clock.speed = Number(speed.value);
  });

  /** @type {number[]} */
  let marked = [];
  clock.listeners.push(() => {
    const action = clock.playing ? "Pause" : "Play";
    if (play.ariaLabel !== action) {
      play.ariaLabel = action;
      play.title = `${action} (Space)`;
      play.replaceChildren(icon(clock.playing ? PAUSE : PLAY));
    }
    scrubber.value = String(clock.tick);
    position.write(`${grouped(clock.tick)} / ${total}`);
    if (marked === clock.breaks) return;
    marked = clock.breaks;
    const places = new Set(marked.map((tick) => Math.round((MARK_PLACES * tick) / clock.last)));
    marks.replaceChildren(
      ...[...places].map((place) => el("i", { style: `left:${(100 * place) / MARK_PLACES}%` })),
    );
  });

  return el(
    "div",
    { class: "controls", role: "group", "aria-label": "Playback" },
    button(icon("M5 5h3v14H5zm15 0v14L9 12z"), () => clock.seek(0), named("First step")),
    button(icon("M15 4l2 2-6 6 6 6-2 2-8-8z"), () => clock.move(-1), named("Previous step")),
    play,
    button(icon("M9 4L7 6l6 6-6 6 2 2 8-8z"), () => clock.move(1), named("Next step")),
    button(icon("M16 5h3v14h-3zM4 5v14l11-7z"), () => clock.seek(clock.last), named("Last step")),
    el(
      "div",
      { class: "track" },
      ...backdrop,
      marks,
      el("div", { class: "slider" }, scrubber),
      el("div", { class: "faults" }, ...crosses),
    ),
    position.element,
    speed,
    ...extras,
  );
}
