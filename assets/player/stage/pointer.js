// Mouse, touch and wheel on the stage.

/** @import {Stage} from "./stage.js" */
/** @import {Box, Point} from "../types.js" */

// A pointer that has moved fewer pixels than this is still clicking.
const DRAG = 5;

/**
 * @param {Box} box
 * @param {Point} point
 */
function contains({ x, y, width, height }, point, slack = 0) {
  const [dx, dy] = [point.x - x + slack, point.y - y + slack];
  return dx >= 0 && dx <= width + 2 * slack && dy >= 0 && dy <= height + 2 * slack;
}

/** @param {Stage} stage */
export function listenToPointer(stage) {
  const { canvas, viewpoint, axes, pen } = stage;
  const pointOf = (/** @type {MouseEvent} */ event) => ({
    x: event.offsetX / pen.magnification,
    y: event.offsetY / pen.magnification,
  });
  const targetAt = (/** @type {Point} */ point) =>
    stage.targets.findLast((target) => contains(target, point)) ??
    stage.targets.findLast((target) => contains(target, point, 8));

  /** @type {{start: Point, last: Point, dragging: boolean}|null} */
  let press = null;
  canvas.addEventListener("pointerdown", (event) => {
    press = { start: pointOf(event), last: pointOf(event), dragging: false };
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", (event) => {
    const point = pointOf(event);
    if (!press) {
      const target = targetAt(point);
      canvas.title = target?.title() ?? "";
      canvas.style.cursor = target && target.as !== "bar" ? "pointer" : "grab";
      return;
    }
    press.dragging ||= Math.hypot(point.x - press.start.x, point.y - press.start.y) > DRAG;
    if (!press.dragging) return;
    const [dx, dy] = [press.last.x - point.x, press.last.y - point.y];
    const onRows = axes && contains(axes.pane, press.start);
    press.last = point;
    if (onRows) axes.pan(dx);
    stage.pan(onRows ? 0 : dx, dy);
  });
  canvas.addEventListener("pointerup", (event) => {
    const target = press && !press.dragging ? targetAt(pointOf(event)) : undefined;
    press = null;
    if (target?.as === "fold") stage.adjust(() => viewpoint.unfold(target.id));
    else if (target?.as === "node" || target?.as === "bound")
      stage.select({ id: target.id, as: target.as });
  });
  canvas.addEventListener("pointercancel", () => {
    press = null;
  });

  /** @param {WheelEvent} event */
  const wheel = (event) => {
    // A pinch on a touchpad arrives as the wheel with Ctrl held.
    if (!event.ctrlKey && !stage.picture?.levels.windowed && !event.deltaX) return;
    event.preventDefault();
    if (!event.ctrlKey) stage.pan(event.deltaX, event.deltaY);
    else if (axes && contains(axes.pane, pointOf(event))) {
      stage.adjust(() => axes.zoom(-Math.sign(event.deltaY)));
    } else stage.adjust(() => viewpoint.zoom(Math.exp(-event.deltaY / 300)), 0);
  };
  canvas.addEventListener("wheel", wheel, { passive: false });
}
