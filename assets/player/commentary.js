// The words beside the picture: narration, verdict and counts.

/** @import {Run} from "./run.js" */
import { assign, el, readout, unbroken } from "./dom.js";
import { narrate } from "./narration.js";
import { counted, firstIndex, grouped } from "./numbers.js";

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
  if (verdict?.status === "unjudged") return [verdict.message, "notice"];
  return [
    answer,
    `answer ${run.search || run.answerColor === "solution" ? run.answerColor : "plain"}`,
  ];
}

/**
 * @param {Run} run
 * @param {number} step
 */
function work(run, step) {
  if (run.counts) {
    return run.counts.map(({ noun, plural = `${noun}s`, steps }) => {
      const count = firstIndex(steps.length, (index) => steps[index] > step);
      return `${grouped(count)} ${count === 1 ? noun : plural}`;
    });
  }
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
  // A count of one has no plural, but an earlier count of none has.
  const longest = work(run, run.steps).join(" · ").replace(/\b1 /g, "00 ");
  const counts = readout(longest, { "data-testid": "counts" });
  const footnote = el("p", { class: "footnote" }, counts.element);
  if (run.scene.notice) footnote.append(el("span", { class: "notice" }, run.scene.notice));
  return {
    element: el("div", { class: "narration" }, spoken, footnote),
    /**
     * @param {number} step
     * @param {boolean} hurried too fast for a screen reader to keep up
     */
    update(step, hurried) {
      assign(spoken, "ariaBusy", String(hurried));
      sentence.replaceChildren(...unbroken(narrate(run, step)));
      const [said, tone] = outcome(run, step, tickOf);
      if (said !== result.textContent) result.replaceChildren(...unbroken(said));
      assign(result, "className", tone);
      const length = sentence.textContent.length + result.textContent.length;
      spoken.classList.toggle("long", length > (said ? 130 : 200));
      counts.write(work(run, step).join(" · "));
    },
  };
}
