// What the debugger's panels share.

/** @import {Selection} from "../types.js" */

/**
 * @typedef {object} Context
 * @property {import("../run.js").Run} run
 * @property {import("../clock.js").Clock} clock
 * @property {import("../stage/stage.js").Stage} stage
 * @property {(selection: Selection) => void} select
 */

/** @typedef {{element: HTMLElement, update: () => void}} Panel */

export {};
