// Entry point: the player or the lesson as a Streamlit component.

/** @import {Mounted} from "./player.js" */
/** @import {View} from "./types.js" */
import { el } from "./dom.js";
import { mountLesson } from "./lesson.js";
import { mountPlayer } from "./player.js";
import { themeOf } from "./theme.js";

/** @type {WeakMap<Node, {host: HTMLElement, id?: string, mounted?: Mounted, stopFitting?: () => void}>} */
const instances = new WeakMap();

/**
 * Give the player its usual height, or less while a message above it takes room.
 * @param {HTMLElement} host
 * @param {Element} outer the host's element in Streamlit's page
 * @param {string} usual
 * @returns {() => void} stops this
 */
function fitHeight(host, outer, usual) {
  const page = outer.closest("[data-testid=stMainBlockContainer]") ?? document.body;
  let retry = 0;
  const fit = () => {
    const above = Math.round(host.getBoundingClientRect().top - page.getBoundingClientRect().top);
    // While Streamlit loads its widgets, taller placeholders stand in for them.
    const isLoading = page.querySelector("[data-testid=stSkeleton]");
    const height = isLoading ? usual : `min(${usual}, 100dvh - ${above + 4}px)`;
    host.style.setProperty("--height", height);
    // A widget may be as tall as its placeholder, and then the observer hears nothing of it.
    clearTimeout(retry);
    if (isLoading && host.isConnected) retry = window.setTimeout(fit, 200);
  };
  // Resizing the player from within the observer would be reported as a loop.
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(page);
  fit();
  return () => {
    observer.disconnect();
    clearTimeout(retry);
  };
}

/** @param {Uint8Array} bytes */
function parsed(bytes) {
  return JSON.parse(new TextDecoder().decode(bytes));
}

/**
 * Streamlit calls this again whenever the data or the theme changes.
 * @param {{parentElement: ShadowRoot, data: Uint8Array}} component two lines of JSON: how to show
 *   the content, and the content, which is read only when it is new
 */
export default function render({ parentElement, data: bytes }) {
  const lineEnd = bytes.indexOf(10);
  /** @type {{id: string, view: View, height: string}} */
  const data = parsed(bytes.subarray(0, lineEnd));
  const instance = instances.get(parentElement) ?? { host: el("div", { class: "enumplus" }) };
  const { host } = instance;
  instances.set(parentElement, instance);
  if (!host.isConnected) parentElement.append(host);
  host.dataset.theme = themeOf(host);
  instance.stopFitting?.();
  instance.stopFitting = fitHeight(host, parentElement.host, data.height);
  if (instance.id === data.id) instance.mounted?.refresh();
  else {
    // A click on Play also enters what was just typed, and is meant for that.
    const view = { ...data.view, play: instance.mounted?.hasJustStarted?.() };
    instance.mounted?.destroy();
    instance.id = data.id;
    const content = parsed(bytes.subarray(lineEnd + 1));
    instance.mounted =
      "lectures" in content
        ? mountLesson(host, content, () => location.reload())
        : mountPlayer(host, content, view);
  }
  return () => {
    instance.stopFitting?.();
    instance.mounted?.destroy();
    host.remove();
    instances.delete(parentElement);
  };
}
