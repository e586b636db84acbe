// The words beside the picture: narration, verdict, counts and code.

/** @import {Run} from "./run.js" */
import { el } from "./dom.js";
import { narrate } from "./narration.js";
import { counted, grouped } from "./numbers.js";

/**
 * What is to be said about the whole run at this step, and in which tone.
 * @param {Run} run
 * @param {number} step
 * @param {(step: number) => number} tickOf where the scrubber has a step
 * @returns {[string, string]}
 */
function outcome(run, step, tickOf) {
  const { verdict, answer } = run.scene;
  if (verdict && step >= run.fault) {
    const lead =
      step === run.fault ? "First false step." : `Step ${grouped(tickOf(run.fault))} was false.`;
    return [`${lead} ${verdict.message}`, "fault"];
  }
  if (step < run.steps) return ["", ""];
  if (verdict?.status === "fault") {
    const where = verdict.step ? `Step ${grouped(verdict.step)}, past this replay, is false. ` : "";
    return [where + verdict.message, "fault"];
  }
  if (verdict?.status === "unfinished") return [verdict.message, "fault"];
  return verdict?.status === "unjudged" ? [verdict.message, "notice"] : [answer, "answer"];
}

/**
 * Text in which no short bound is split over two lines.
 * @param {string} text
 */
function unbroken(text) {
  return text.split(/(\[[^\]]{1,24}\])/).map((part, i) => (i % 2 ? el("span", {}, part) : part));
}

/**
 * @param {Run} run
 * @param {number} step
 */
function work(run, step) {
  const { node, looks } = run.scene.words;
  const nodes = counted(run.tally("node", step), node);
  if (!run.search) return looks.hit ? [nodes, counted(run.tally("hit", step), looks.hit)] : [nodes];
  return [
    nodes,
    counted(run.tally("expansion", step), "expansion"),
    counted(run.tally("hit", step), "hit"),
    `${grouped(run.tally("stored", step))} stored`,
  ];
}

/**
 * @param {Run} run
 * @param {(step: number) => number} tickOf where the scrubber has a step
 */
export function createNarration(run, tickOf) {
  const sentence = el("p", { "data-testid": "narration" });
  const result = el("p", { "data-testid": "outcome" });
  const spoken = el("div", { class: "spoken", role: "status", tabindex: "0" }, result, sentence);
  const counts = el("span", { "data-testid": "counts" });
  const footnote = el("p", { class: "footnote" }, counts);
  if (run.scene.notice) footnote.append(el("span", { class: "notice" }, run.scene.notice));
  return {
    element: el("div", { class: "narration" }, spoken, footnote),
    /**
     * @param {number} step
     * @param {boolean} hurried too fast for a screen reader to keep up
     */
    update(step, hurried) {
      spoken.ariaBusy = String(hurried);
      sentence.replaceChildren(...unbroken(narrate(run, step)));
      [result.textContent, result.className] = outcome(run, step, tickOf);
      const length = sentence.textContent.length + result.textContent.length;
      spoken.classList.toggle("long", length > 200);
      counts.textContent = work(run, step).join(" · ");
    },
  };
}

/** @param {Run} run */
export function createCode(run) {
  const { code, codeTitle } = run.scene;
  const lines = code.map((line) => el("li", {}, line));
  const list = el("ol", {}, ...lines);
  const element = el(
    "div",
    { class: "code", role: "region", "aria-label": codeTitle || "Pseudo-code" },
    list,
  );
  if (codeTitle) {
    element.classList.add("listing");
    element.prepend(el("p", { class: "subject" }, codeTitle));
    list.tabIndex = 0;
  }
  /** @type {HTMLElement|undefined} */
  let marked;
  const reveal = () => {
    if (!marked || !codeTitle) return;
    const top = marked.offsetTop - list.scrollTop;
    if (top >= 0 && top + marked.offsetHeight <= list.clientHeight) return;
    list.scrollTop = marked.offsetTop - list.clientHeight / 2;
  };
  new ResizeObserver(reveal).observe(list);
  return {
    element,
    /** @param {number} step */
    update(step) {
      if (marked) marked.ariaCurrent = null;
      marked = lines[run.phrase(step).line - 1];
      if (marked) marked.ariaCurrent = "step";
      lines[run.phrase(Math.min(run.fault, run.steps)).line - 1]?.classList.toggle(
        "false",
        step >= run.fault,
      );
      reveal();
    },
  };
}
