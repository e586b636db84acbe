// What a question shows: the player, or a histogram.

/** @import {Mounted} from "../player.js" */
/** @import {Picture} from "./types.js" */
import { el } from "../dom.js";
import { mountPlayer } from "../player.js";

export function createFigure() {
  const element = el("div", { class: "ex-figure" });
  /** @type {Mounted|undefined} */
  let player;
  let shown = "";
  return {
    element,
    refresh: () => player?.refresh(),

    /**
     * The same picture again is left alone, so that the player keeps its place.
     * @param {Picture|null} picture
     */
    show(picture) {
      const text = JSON.stringify(picture);
      if (text === shown) return;
      shown = text;
      player?.destroy();
      player = undefined;
      element.hidden = !picture;
      if (!picture) element.replaceChildren();
      else if ("bars" in picture) element.replaceChildren(histogram(picture.bars));
      else player = mountPlayer(element, picture.show, picture.view);
    },
  };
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
