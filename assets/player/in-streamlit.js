// Entry point: the player or the lesson as a Streamlit component.

/** @import {Mounted} from "./player.js" */
/** @import {View} from "./types.js" */
import { el } from "./dom.js";
import { mountLesson } from "./lesson.js";
import { mountPlayer } from "./player.js";
import { themeOf } from "./theme.js";

/** @type {WeakMap<Node, {host: HTMLElement, id?: string, mounted?: Mounted}>} */
const instances = new WeakMap();

/**
 * Streamlit calls this again whenever the data or the theme changes.
 * @param {{parentElement: ShadowRoot, data: {id: string, json: string, view: View, height: string}}} component
 */
export default function render({ parentElement, data }) {
  const instance = instances.get(parentElement) ?? { host: el("div", { class: "enumplus" }) };
  const { host } = instance;
  instances.set(parentElement, instance);
  if (!host.isConnected) parentElement.append(host);
  host.dataset.theme = themeOf(host);
  host.style.setProperty("--height", data.height);
  if (instance.id === data.id) instance.mounted?.refresh();
  else {
    instance.mounted?.destroy();
    instance.id = data.id;
    const content = JSON.parse(data.json);
    instance.mounted = ("stops" in content ? mountLesson : mountPlayer)(host, content, data.view);
  }
  return () => {
    instance.mounted?.destroy();
    host.remove();
    instances.delete(parentElement);
  };
}
