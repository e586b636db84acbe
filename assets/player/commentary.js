// The words beside the picture: narration, verdict, counts and pseudo-code.

/** @import {Run} from "./run.js" */
import { el } from "./dom.js";
import { narrate } from "./narration.js";
import { counted, grouped } from "./numbers.js";

/**
 * What is to be said about the whole run at this step, and in which tone.
 * @param {Run} run
 * @param {number} step
 * @returns {[string, string]}
 */
function outcome(run, step) {
  const { verdict, answer } = run.scene;
  if (verdict?.status === "fault" && step >= (verdict.step ?? 0)) {
    const lead = step === verdict.step ? "First false step." : `Step ${verdict.step} was false.`;
    return [`${lead} ${verdict.message}`, "fault"];
  }
  if (step < run.steps) return ["", ""];
  return verdict?.status === "unfinished" ? [verdict.message, "fault"] : [answer, "answer"];
}

/**
 * Text in which no short bound is split over two lines.
 * @param {string} text
 */
function unbroken(text) {
  return text.split(/(\[[^\]]{1,24}\])/).map((part, i) => (i % 2 ? el("span", {}, part) : part));
}

/** @param {Run} run */
export function createNarration(run) {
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
      [result.textContent, result.className] = outcome(run, step);
      const length = sentence.textContent.length + result.textContent.length;
      spoken.classList.toggle("long", length > 230);
      counts.textContent = [
        counted(run.tally("node", step), "node"),
        counted(run.tally("expansion", step), "expansion"),
        counted(run.tally("hit", step), "hit"),
        `${grouped(run.tally("stored", step))} stored`,
      ].join(" · ");
    },
  };
}

/** @param {Run} run */
export function createCode(run) {
  const lines = run.scene.code.map((line) => el("li", {}, line));
  return {
    element: el("ol", { class: "code", "aria-label": "Pseudo-code" }, ...lines),
    /** @param {number} step */
    update(step) {
      for (const [index, line] of lines.entries()) {
        line.ariaCurrent = index + 1 === run.phrase(step).line ? "step" : null;
      }
    },
  };
}
