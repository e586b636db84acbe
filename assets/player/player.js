// The player: one or two stages under one clock.

/** @import {Selection, Show, View} from "./types.js" */
import { keepInAddress } from "./address.js";
import { Clock } from "./clock.js";
import { createNarration } from "./commentary.js";
import { createControls, createRowSwitch } from "./controls.js";
import { createDrawer } from "./debugger/drawer.js";
import { createDifferences } from "./differences.js";
import { el } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { createCode } from "./listing.js";
import { firstIndex } from "./numbers.js";
import { createOverview } from "./overview.js";
import { createPresenter } from "./present.js";
import { Run } from "./run.js";
import { Stage } from "./stage/stage.js";
import { createLegend } from "./stage/toolbar.js";

const OVERVIEW_FROM_STEPS = 100;
const MOMENT_MS = 3000;
const PAN_BY_KEY = 120;
const LEVELS_BY_KEY = 44;

/**
 * Something that is on the page.
 * @typedef {object} Mounted
 * @property {() => void} refresh take up a new theme
 * @property {() => boolean} [hasJustStarted] whether Play was pressed a moment ago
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
  const bare = Boolean(view.plain || view.quiz);
  const full = !timeline && !bare;
  const root = el("div", { class: "player", "data-testid": "player", tabindex: "-1" });
  root.dataset.steps = String(clock.last);
  root.classList.add(timeline ? "compared" : bare ? "bare" : "full");
  root.classList.toggle("tabular", Boolean(runs[0].grid));
  const { codeLanguage, verdict } = runs[0].scene;
  root.classList.toggle("judged", Boolean(codeLanguage && verdict?.status === "fault"));
  const rowEnds = (!timeline && runs[0].grid?.layer.stops) || [];
  const life = new AbortController();

  const sides = runs.map((run, side) => {
    const steps = timeline?.[side];
    const tickOf = (/** @type {number} */ step) =>
      steps ? firstIndex(steps.length, (tick) => steps[tick] >= step) : step;
    const select = (/** @type {Selection} */ selection) => {
      const isCell = selection.as === "cell";
      const written = isCell ? run.grid?.stepFor(selection.id, stage.step) : undefined;
      if (written !== undefined) clock.seek(tickOf(written));
      if (!full || (isCell && drawer.element.hidden)) return;
      stage.selection = selection;
      if (!isCell || !drawer.shows("Text")) drawer.open("Inspect");
      clock.refresh();
    };
    const heading = timeline
      ? el("p", { class: "subject" }, `${"AB"[side]}: ${run.scene.title}`)
      : createLegend(view.only === "rows" && run.search ? [] : runs);
    const stage = new Stage(run, heading, view, select);
    const narration = createNarration(run, tickOf);
    clock.listeners.push((animationMs) => {
      const step = timeline?.[side][clock.tick] ?? clock.tick;
      stage.upcoming = timeline?.[side][clock.upcoming] ?? clock.upcoming;
      stage.show(step, animationMs, clock.glideMs);
      narration.update(step, clock.playing && clock.speed > 1);
    });
    return { stage, narration, select, fault: run.fault <= run.steps ? [tickOf(run.fault)] : [] };
  });
  const stages = sides.map((side) => side.stage);
  const refresh = () => {
    for (const stage of stages) stage.refresh();
  };
  const drawer = createDrawer({ run: runs[0], clock, ...sides[0] }, !full);
  const faults = sides.flatMap((side) => side.fault);
  const presenter = bare
    ? []
    : [createPresenter(root, "Full screen; Space plays", refresh, life.signal)];

  if (timeline) {
    const matched = runs.every((run) => run.scene.alone);
    const halves = sides.map(({ stage, narration }, side) => {
      const legend = matched ? "" : createLegend([runs[side]]);
      return el("div", { class: "half" }, stage.element, legend, narration.element);
    });
    const legend = matched ? [createLegend(runs)] : [];
    const controls = createControls(clock, faults, [], [...presenter, ...legend]);
    const differences = createDifferences(show, runs, clock);
    root.append(el("div", { class: "halves" }, ...halves), controls, differences);
  } else {
    const isLong = runs[0].hasTree && runs[0].steps >= OVERVIEW_FROM_STEPS;
    const backdrop = isLong ? [createOverview(runs[0])] : [];
    const controls = createControls(clock, faults, backdrop, [drawer.opener, ...presenter]);
    if (rowEnds.length) stages[0].buttons.element.append(createRowSwitch(clock, rowEnds));
    const telling = el("div", { class: "telling" }, sides[0].narration.element, controls);
    const panes = el("div", { class: "panes" }, stages[0].element, drawer.element, telling);
    if ((full || view.code) && runs[0].scene.code.length) {
      const code = createCode(runs[0]);
      clock.listeners.push(() => code.update(clock.tick));
      panes.append(code.element);
    }
    root.append(panes);
  }

  listenForKeys(keyActions(clock, stages, rowEnds), life.signal);
  // After a click, Space should play and not press that button again.
  root.addEventListener("click", ({ detail, target }) => {
    if (detail && target instanceof Element && target.closest("button"))
      root.focus({ preventScroll: true });
  });
  const address = view.address ? keepInAddress("step", life.signal) : null;
  clock.listeners.push(() => {
    root.dataset.step = String(clock.tick);
    root.classList.toggle("ended", clock.tick === clock.last);
    address?.(clock.tick);
  });

  host.replaceChildren(root);
  const stops = timeline ? 0 : (runs[0].scene.verdict?.step ?? 0);
  const opening = view.step ?? show.opening ?? stops;
  clock.seek(view.animate ? opening - 1 : opening);
  refresh();
  if (view.animate) clock.seek(opening);
  if (view.play) clock.togglePlay();
  document.fonts.addEventListener("loadingdone", refresh, { signal: life.signal });
  // Not every browser sends that event.
  if (document.fonts.status === "loading") {
    document.fonts.ready.then(() => life.signal.aborted || refresh());
  }
  return {
    refresh,
    hasJustStarted: () => clock.playing && performance.now() - clock.startedAt < MOMENT_MS,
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
 * @param {number[]} rowEnds
 */
function keyActions(clock, stages, rowEnds) {
  const pan = (/** @type {number} */ dx, /** @type {number} */ dy) => () => {
    for (const stage of stages) stage.pan(dx, dy);
  };
  const byRow = { ArrowUp: () => clock.move(-1, rowEnds), ArrowDown: () => clock.move(1, rowEnds) };
  return {
    " ": () => clock.togglePlay(),
    ArrowLeft: () => clock.move(-1),
    ArrowRight: () => clock.move(1),
    Home: () => clock.seek(0),
    End: () => clock.seek(clock.last),
    "Shift+ArrowLeft": pan(-PAN_BY_KEY, 0),
    "Shift+ArrowRight": pan(PAN_BY_KEY, 0),
    "Shift+ArrowUp": pan(0, -LEVELS_BY_KEY),
    "Shift+ArrowDown": pan(0, LEVELS_BY_KEY),
    ...(rowEnds.length > 0 && byRow),
  };
}
