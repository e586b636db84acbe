// The shape of each fate, as SVG path data, for both the canvas and the legend.

/** @import {Kind, Look} from "../types.js" */
import { around } from "./geometry.js";

/**
 * @param {Look|"folded"} look
 * @param {number} w half the width
 * @param {number} h half the height
 * @returns {string} a closed path around (0, 0)
 */
export function outline(look, w, h) {
  switch (look) {
    case "leaf":
      return `M${-w} ${-0.85 * h}H${w}V${0.85 * h}H${-w}z`;
    case "hit": {
      const [tip, edge] = [w + 0.3 * h, w - 0.55 * h];
      return `M${-tip} 0L${-edge} ${-h}H${edge}L${tip} 0L${edge} ${h}H${-edge}z`;
    }
    case "solution": {
      const points = Array.from({ length: 20 }, (_, i) => {
        const [angle, spike] = [(i * Math.PI) / 10, (i % 2 ? 0.12 : 0.5) * h];
        return `${(w + spike - 0.25 * h) * Math.sin(angle)} ${(h + spike) * Math.cos(angle)}`;
      });
      return `M${points.join("L")}z`;
    }
    case "folded":
      return `M0 ${-h}L${w} ${h}H${-w}z`;
    default: {
      const flat = Math.max(0, w - h);
      const arc = `A${h} ${h} 0 0 1`;
      return `M${-flat} ${-h}H${flat}${arc} ${flat} ${h}H${-flat}${arc} ${-flat} ${-h}z`;
    }
  }
}

/**
 * @param {Kind|null} fate
 * @returns {Look}
 */
export function lookOf(fate) {
  if (fate === "leaf" || fate === "hit" || fate === "solution") return fate;
  return fate ? "done" : "open";
}

/**
 * A box that holds some SVG path data. That may have the absolute commands M, L, H and V, and half
 * circles at its sides.
 * @param {string} outline
 */
export function boundsOf(outline) {
  const points = [];
  let [x, y, radius] = [0, 0, 0];
  for (const [, command, rest] of outline.matchAll(/([A-Z])([^A-Z]*)/g)) {
    const numbers = rest.match(/-?[\d.]+(e-\d+)?/g)?.map(Number) ?? [];
    if (command === "A") [radius] = numbers;
    if (command === "H") [x] = numbers;
    else if (command === "V") [y] = numbers;
    else [x, y] = numbers.slice(-2);
    points.push({ x: x - radius, y }, { x: x + radius, y });
  }
  return around(points);
}
