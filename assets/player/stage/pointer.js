// Mouse, touch and wheel on the stage.

/** @import {Stage} from "./stage.js" */
/** @import {Point} from "../types.js" */
import { assign } from "../dom.js";
import { contains } from "./geometry.js";

// A pointer that has moved fewer pixels than this is still clicking.
const DRAG = 5;

/** @param {Stage} stage */
export function listenToPointer(stage) {
  const { easel, viewpoint, rows } = stage;
  const { element } = easel;
  const pointOf = (/** @type {MouseEvent} */ event) => ({
    x: event.offsetX / easel.front.magnification,
    y: event.offsetY / easel.front.magnification,
  });
  const targetAt = (/** @type {Point} */ point) =>
    stage.targets.findLast((target) => contains(target, point)) ??
    stage.targets.findLast((target) => contains(target, point, 8));

  /** @type {{start: Point, last: Point, dragging: boolean}|null} */
  let press = null;
  element.addEventListener("pointerdown", (event) => {
    press = { start: pointOf(event), last: pointOf(event), dragging: false };
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    const point = pointOf(event);
    if (!press) {
      const target = targetAt(point);
      assign(element, "title", target?.title() ?? "");
      element.classList.toggle("clickable", Boolean(target && target.as !== "bar"));
      return;
    }
    press.dragging ||= Math.hypot(point.x - press.start.x, point.y - press.start.y) > DRAG;
    if (!press.dragging) return;
    const [dx, dy] = [press.last.x - point.x, press.last.y - point.y];
    press.last = point;
    // A drag stays with the pane in which it began.
    const staysInRows = rows && contains(rows.pane, press.start) && contains(rows.pane, point);
    stage.pan(dx, dy, staysInRows ? { x: point.x, y: press.start.y } : press.start);
  });
  element.addEventListener("pointerup", (event) => {
    const target = press && !press.dragging ? targetAt(pointOf(event)) : undefined;
    press = null;
    if (target?.as === "fold") stage.adjust(() => viewpoint.unfold(target.id));
    else if (target?.as === "map") stage.adjust(() => rows?.lookAt?.(pointOf(event)));
    else if (target && target.as !== "bar") stage.select({ id: target.id, as: target.as });
  });
  element.addEventListener("pointercancel", () => {
    press = null;
  });

  /** @param {WheelEvent} event */
  const wheel = (event) => {
    // A pinch on a touchpad arrives as the wheel with Ctrl held.
    if (!event.ctrlKey && !stage.picture?.levels.windowed && !event.deltaX) return;
    event.preventDefault();
    if (!event.ctrlKey) stage.pan(event.deltaX, event.deltaY);
    else if (rows && contains(rows.pane, pointOf(event))) {
      stage.adjust(() => rows.zoom(-Math.sign(event.deltaY)));
    } else stage.adjust(() => viewpoint.zoom(Math.exp(-event.deltaY / 300)), 0);
  };
  element.addEventListener("wheel", wheel, { passive: false });
}
