// A whole picture: the levels, the rows, the tree, and what links them.

/** @import {Frame} from "./frame.js" */
/** @import {DrawnRows, Rows} from "./rows.js" */
import { drawHeadings, drawStripes, drawTrail } from "./draw-levels.js";
import { drawFlight, drawPointers } from "./draw-links.js";
import { drawTree } from "./draw-tree.js";

/**
 * Paint the pen's canvas. Nothing else changes, since the picture may never be shown.
 * @param {Frame} frame
 * @param {Rows|null} rows
 * @param {boolean} hasTree
 * @returns {DrawnRows|null}
 */
export function drawStage(frame, rows, hasTree) {
  const { pen, pane } = frame;
  const left = { ...pane, x: 0, width: pane.x + pane.width + 2 };
  const { trail } = frame.picture.levels;

  if (pane.x) {
    pen.within(left, () => {
      drawStripes(frame, left);
      pen.textLast(() => drawHeadings(frame));
      drawTrail(frame);
    });
  }
  const drawn = rows && pen.within(rows.pane, () => rows.draw(frame));
  if (hasTree) {
    drawPointers(frame, drawn);
    const [y, height] = [pane.y + trail, pane.height - trail];
    pen.within({ x: pane.x - 4, y, width: pane.width + 6, height }, () => drawTree(frame));
    drawFlight(frame, drawn);
  }
  if (rows && pane.x) {
    pen.fill(rows.pane.y ? { ...rows.pane, height: 1 } : { ...rows.pane, width: 1 }, "rule");
  }
  pen.show();
  return drawn;
}
