// Entry point: the exercise card as a Streamlit component. The server marks.

/** @import {Mounted} from "../player.js" */
/** @import {Link, Request, View} from "./types.js" */
import { el } from "../dom.js";
import { themeOf } from "../theme.js";
import { mountCard } from "./card.js";
import { onDevice } from "./storage.js";

const PATIENCE_MS = 30_000;
const NO_REPLY = "The server did not answer. Try again, or reload the page: your answers are kept.";

/**
 * @typedef {object} Instance
 * @property {HTMLElement} element
 * @property {Mounted} [card]
 * @property {{id: number, resolve: (view: View) => void}} [waiting]
 */

/** @type {WeakMap<Node, Instance>} */
const instances = new WeakMap();

/**
 * Streamlit calls this again with each reply, whose `id` is that of its request.
 * @param {object} component
 * @param {ShadowRoot} component.parentElement
 * @param {{id: number|null, link: Link, view: string, height: string}} component.data
 * @param {(name: string, value: unknown) => void} component.setStateValue
 */
export default function render({ parentElement, data, setStateValue }) {
  const instance = instances.get(parentElement) ?? { element: el("div", { class: "enumplus" }) };
  const { element } = instance;
  instances.set(parentElement, instance);
  if (!element.isConnected) parentElement.append(element);
  const theme = themeOf(element);
  if (element.dataset.theme !== theme) {
    element.dataset.theme = theme;
    instance.card?.refresh();
  }
  element.style.setProperty("--height", data.height);

  /**
   * @param {Request} request
   * @returns {Promise<View>}
   */
  const send = (request) =>
    new Promise((resolve, reject) => {
      instance.waiting = { id: Math.random(), resolve };
      setStateValue("request", { ...request, id: instance.waiting.id });
      setTimeout(reject, PATIENCE_MS, new Error(NO_REPLY));
    });

  const view = JSON.parse(data.view);
  if (instance.waiting?.id === data.id) instance.waiting.resolve(view);
  instance.card ??= mountCard(element, { send, ...onDevice }, data.link, view);
  return () => {
    instance.card?.destroy();
    element.remove();
    instances.delete(parentElement);
  };
}
