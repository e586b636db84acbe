// What a question shows: the player, a board to work on, a program or a histogram.

/** @import {Mounted} from "../player.js" */
/** @import {Board, Picture} from "./types.js" */
import { el } from "../dom.js";
import { codeLines } from "../listing.js";
import { mountPlayer } from "../player.js";
import { scratchTree } from "./boards/scratch.js";
import { tableBoard } from "./boards/table.js";
import { treeBoard } from "./boards/tree.js";

export function createFigure() {
  const element = el("div", { class: "ex-figure" });
  /** @type {Mounted|undefined} */
  let player;
  /** @type {Board|null} */
  let board = null;
  let shown = "";
  /** @type {Map<string, HTMLElement>} scratch work outlasts a look at another question */
  const scratches = new Map();
  return {
    element,
    refresh: () => player?.refresh(),

    /**
     * The same picture again is left alone, so that the player keeps its place and a board its entries.
     * @param {Picture|null} picture
     * @returns {Board|null}
     */
    show(picture) {
      const text = JSON.stringify(picture);
      if (text === shown) return board;
      shown = text;
      player?.destroy();
      player = undefined;
      board = null;
      element.hidden = !picture;
      if (!picture) element.replaceChildren();
      else if ("bars" in picture) element.replaceChildren(histogram(picture.bars));
      else if ("code" in picture) element.replaceChildren(listing(picture.code));
      else if ("show" in picture) player = mountPlayer(element, picture.show, picture.view);
      else if ("scratch" in picture) {
        const scratch = scratches.get(text) ?? scratchTree(picture.scratch);
        scratches.set(text, scratch);
        element.replaceChildren(scratch);
      } else {
        const { answer } = picture;
        board =
          "tree" in picture ? treeBoard(picture.tree, answer) : tableBoard(picture.table, answer);
        element.replaceChildren(board.element);
        board.reveal();
      }
      return board;
    },
  };
}

/** @param {string[]} lines */
function listing(lines) {
  const list = el("ol", { tabindex: "0" }, ...codeLines(lines, "python"));
  return el("div", { class: "code listing", role: "region", "aria-label": "The program" }, list);
}

/**
 * Each subset is one block, so a bar can be counted. The bars wrap only on a narrow screen.
 * @param {[number, number][]} bars
 */
function histogram(bars) {
  const columns = bars.map(([sum, ways]) =>
    el("div", {}, ...Array.from({ length: ways }, () => el("i")), el("span", {}, String(sum))),
  );
  const label = `Subsets by sum: ${bars.map(([sum, ways]) => `${sum}: ${ways}`).join(", ")}`;
  return el(
    "figure",
    { class: "ex-histogram", style: `--bars: ${bars.length}` },
    el("div", { role: "img", "aria-label": label }, ...columns),
    el("figcaption", { class: "muted" }, "Each block is one subset, and stands over its sum."),
  );
}
