// The player: one or two stages under one clock.

import { keepInAddress } from "./address.js";
/** @import {Selection, Show, View} from "./types.js" */
import { Clock } from "./clock.js";
import { createCode, createNarration } from "./commentary.js";
import { createControls } from "./controls.js";
import { createDrawer } from "./debugger/drawer.js";
import { createDifferences } from "./differences.js";
import { el } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { createOverview } from "./overview.js";
import { Run } from "./run.js";
import { Stage } from "./stage/stage.js";
import { createLegend, isLarge } from "./stage/toolbar.js";

const OVERVIEW_FROM_STEPS = 100;
const PAN_BY_KEY = 120;

/**
 * Something that is on the page.
 * @typedef {object} Mounted
 * @property {() => void} refresh take up a new theme
 * @property {() => void} destroy
 */

/**
 * @param {HTMLElement} host
 * @param {Show} show
 * @param {View} view
 * @returns {Mounted}
 */
export function mountPlayer(host, show, view) {
  const runs = show.runs.map((scene) => new Run(scene));
  const { timeline } = show;
  const clock = new Clock(timeline ? timeline[0].length - 1 : runs[0].steps);
  const stepOf = (/** @type {number} */ side) => timeline?.[side][clock.tick] ?? clock.tick;
  const full = !timeline && !view.plain && !view.quiz;
  const root = el("div", { class: "player", "data-testid": "player", tabindex: "-1" });
  root.classList.toggle("compared", Boolean(timeline));

  const sides = runs.map((run, side) => {
    const select = (/** @type {Selection} */ selection) => {
      if (!full) return;
      stage.selection = selection;
      drawer.open("Inspect");
      clock.refresh();
    };
    const heading = timeline
      ? el("p", { class: "subject" }, `${"AB"[side]}: ${run.scene.title}`)
      : createLegend(isLarge(run), false);
    const stage = new Stage(run, heading, view, select);
    const narration = createNarration(run);
    clock.listeners.push((animationMs) => {
      stage.show(stepOf(side), animationMs);
      narration.update(stepOf(side), clock.playing && clock.speed > 1);
    });
    return { stage, narration, select };
  });
  const stages = sides.map((side) => side.stage);
  const drawer = createDrawer({ run: runs[0], clock, ...sides[0] }, !full);

  if (timeline) {
    const halves = sides.map(({ stage, narration }) =>
      el("div", { class: "half" }, stage.element, narration.element),
    );
    const legend = createLegend(runs.some(isLarge), true);
    const controls = createControls(clock, [], [legend]);
    root.append(
      el("div", { class: "upper" }, ...halves),
      controls,
      createDifferences(show, runs, clock),
    );
  } else {
    const backdrop = runs[0].steps >= OVERVIEW_FROM_STEPS ? [createOverview(runs[0])] : [];
    const controls = createControls(clock, backdrop, [drawer.opener]);
    const lower = el(
      "div",
      { class: "lower" },
      el("div", { class: "telling" }, sides[0].narration.element, controls),
    );
    if (full) {
      const code = createCode(runs[0]);
      clock.listeners.push(() => code.update(clock.tick));
      lower.append(code.element);
    }
    root.append(el("div", { class: "upper" }, stages[0].element, drawer.element), lower);
  }

  const life = new AbortController();
  listenForKeys(keyActions(clock, stages), life.signal);
  // After a click, Space should play and not press that button again.
  root.addEventListener("click", ({ detail, target }) => {
    if (detail && target instanceof Element && target.closest("button"))
      root.focus({ preventScroll: true });
  });
  const address = view.address ? keepInAddress("step", life.signal) : null;
  clock.listeners.push(() => {
    root.dataset.step = String(clock.tick);
    root.dataset.steps = String(clock.last);
    address?.(clock.tick);
  });

  host.replaceChildren(root);
  const refresh = () => {
    for (const stage of stages) stage.refresh();
  };
  refresh();
  document.fonts.ready.then(() => life.signal.aborted || refresh());
  const opening = view.step ?? (timeline ? 0 : (runs[0].scene.verdict?.step ?? 0));
  if (view.animate) clock.seek(opening - 1);
  clock.seek(opening);
  return {
    refresh,
    destroy() {
      life.abort();
      clock.stop();
      for (const stage of stages) stage.destroy();
      root.remove();
    },
  };
}

/**
 * @param {Clock} clock
 * @param {Stage[]} stages
 */
function keyActions(clock, stages) {
  const onStages = (/** @type {(stage: Stage) => void} */ action) => () => stages.forEach(action);
  return {
    " ": () => clock.togglePlay(),
    ArrowLeft: () => clock.move(-1),
    ArrowRight: () => clock.move(1),
    Home: () => clock.seek(0),
    End: () => clock.seek(clock.last),
    "Shift+ArrowLeft": onStages((stage) => stage.pan(-PAN_BY_KEY, 0)),
    "Shift+ArrowRight": onStages((stage) => stage.pan(PAN_BY_KEY, 0)),
    "Shift+ArrowUp": onStages((stage) => stage.pan(0, -PAN_BY_KEY)),
    "Shift+ArrowDown": onStages((stage) => stage.pan(0, PAN_BY_KEY)),
  };
}
