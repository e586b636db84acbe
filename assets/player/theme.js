// Which of the two themes a Streamlit component should take.

import { el } from "./dom.js";

/**
 * Streamlit tells a component its theme's colours, but not whether the theme is dark.
 * @param {HTMLElement} host
 */
export function themeOf(host) {
  const probe = el("span", { style: "color: var(--st-background-color)" });
  host.append(probe);
  const [red = 255] = getComputedStyle(probe).color.match(/\d+/g)?.map(Number) ?? [];
  probe.remove();
  return red < 128 ? "dark" : "light";
}
