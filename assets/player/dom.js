// Building elements. Text only ever becomes text nodes, never markup.

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, string>} [attributes]
 * @param {...(Node|string)} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {Node|string} content
 * @param {() => void} action
 * @param {Record<string, string>} [attributes]
 */
export function button(content, action, attributes = {}) {
  const element = el("button", { type: "button", ...attributes }, content);
  element.addEventListener("click", action);
  return element;
}

/**
 * A button that is on or off.
 * @param {string} label
 * @param {string} title
 * @param {boolean} on
 * @param {(on: boolean) => void} action
 */
export function toggle(label, title, on, action) {
  const flip = () => {
    const next = element.ariaPressed !== "true";
    element.ariaPressed = String(next);
    action(next);
  };
  const element = button(label, flip, { title, "aria-pressed": String(on) });
  return element;
}

/**
 * Set a property unless it has that value, since even then the browser may work the page out again.
 * @template T
 * @template {keyof T} K
 * @param {T} target
 * @param {K} key
 * @param {T[K]} value
 */
export function assign(target, key, value) {
  if (target[key] !== value) target[key] = value;
}

/**
 * Text that changes at every step. It has the room of its longest form, so that a change moves
 * nothing else and the browser need not lay the page out again.
 * @param {string} longest
 * @param {Record<string, string>} attributes
 */
export function readout(longest, attributes) {
  const text = new Text();
  const element = el("span", { ...attributes, "data-longest": longest }, el("span", {}, text));
  return { element, write: (/** @type {string} */ data) => assign(text, "data", data) };
}

/**
 * Text in which no line ends within a short bound, a cell's name, a node's or |−x|.
 * @param {string} text
 */
export function unbroken(text) {
  return text
    .split(/(\w{0,12}(?:\[[^\]]{1,24}\]){1,2}|\(\w+, [^)]{1,6}\)|\|−[\d.,]{1,16}\|)/)
    .map((part, i) => (i % 2 ? el("span", { style: "white-space: nowrap" }, part) : part));
}

/**
 * An icon from path data on a 24 by 24 grid.
 * @param {string} outline
 */
export function icon(outline) {
  const space = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(space, "svg");
  const path = document.createElementNS(space, "path");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", outline);
  svg.append(path);
  return svg;
}

/**
 * The attributes of a control that has no words on it.
 * @param {string} name
 */
export function named(name) {
  return { "aria-label": name, title: name };
}

/**
 * Replace an element's children, without dropping a keyboard user's focus out of it.
 * @param {HTMLElement} element
 * @param {(Node|string)[]} children
 */
export function refill(element, children) {
  /** @type {HTMLButtonElement|null} */
  const focused = element.querySelector("button:focus");
  const place = focused ? [...element.querySelectorAll("button")].indexOf(focused) : -1;
  element.replaceChildren(...children);
  if (place < 0) return;
  const buttons = [...element.querySelectorAll("button")];
  const twin = buttons.find((other) => other.textContent === focused?.textContent);
  (twin ?? buttons[Math.min(place, buttons.length - 1)])?.focus({ preventScroll: true });
}
