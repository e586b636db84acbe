// The state-space tree that a student draws. It grows as they say, whether that is right or not.

/** @import {Board, TreeBoard} from "../types.js" */
/** @import {Twig} from "./outline.js" */
import { button, el } from "../../dom.js";
import { centreOn, outline } from "./outline.js";

const BRANCH = "branch";
/** @type {Record<string, string>} the others are dead ends */
const LOOKS = { [BRANCH]: "ex-branch", solution: "ex-solution" };

/**
 * @param {TreeBoard} board
 * @param {string} [answer]
 * @returns {Board}
 */
export function treeBoard({ items, fates, decided, more }, answer) {
  const chosen = answer?.split(", ") ?? [];
  const scroller = el("div", { class: "ex-scroller", tabindex: "0", role: "group" });
  scroller.ariaLabel = "The tree so far";
  const status = el("p", { role: "status" });
  /** @type {{i: number, s: number}|undefined} */
  let current;

  /** @param {string} fate */
  const allows = (fate) => Boolean(current && (fate !== BRANCH || current.i < items.length));
  const choices = fates.map((fate) =>
    button(fate, () => allows(fate) && chosen.push(fate) && redraw()),
  );
  const undo = button("Undo", () => chosen.pop() && redraw(), { class: "link" });

  const grow = () => {
    const given = [...decided, ...chosen];
    let entered = 0;
    current = undefined;
    /**
     * @param {number} i
     * @param {number} s
     * @returns {Twig}
     */
    const node = (i, s) => {
      const number = entered++;
      const fate = given[number];
      const element = el("div", { class: "ex-node" }, el("b", {}, String(s)));
      element.classList.add(fate ? (LOOKS[fate] ?? "ex-dead") : "ex-waiting");
      element.classList.toggle("ex-fresh", Boolean(fate) && number >= decided.length);
      if (fate && fate !== BRANCH) element.append(el("small", {}, fate));
      if (number === given.length && chosen.length < more && !answer) {
        current = { i, s };
        element.ariaCurrent = "true";
      }
      const children = fate === BRANCH ? [node(i + 1, s + items[i]), node(i + 1, s)] : [];
      return { element, children };
    };
    return node(0, 0);
  };

  const reveal = () => {
    const marked = [...scroller.querySelectorAll(".ex-fresh")].pop() ?? null;
    centreOn(scroller, scroller.querySelector("[aria-current]") ?? marked);
  };

  const redraw = () => {
    const headings = [...items.map((item) => `decide ${item}`), "no item"];
    const levels = headings.map((heading, i) => `i = ${i}\n${heading}`);
    scroller.replaceChildren(outline(grow(), levels, ["take", "skip"]));
    for (const [index, choice] of choices.entries()) {
      choice.ariaDisabled = String(!allows(fates[index]));
    }
    undo.ariaDisabled = String(!chosen.length);
    status.textContent = current
      ? `What is (${current.i}, ${current.s})?`
      : `You chose: ${chosen.join(", ")}.`;
    reveal();
  };

  redraw();
  const key = el("p", { class: "muted" }, "A solid edge takes; a dashed one skips.");
  return {
    element: el("div", { class: "ex-board ex-tree" }, scroller, key),
    controls: [
      status,
      el("div", { class: "ex-row ex-draw" }, ...choices),
      el("span", { class: "ex-draw ex-undo" }, undo),
    ],
    value: () => chosen.join(", "),
    reveal,
  };
}
