// The debugger's drawer. Only the panel that shows is kept up to date.

/** @import {Context, Panel} from "./context.js" */
import { button, el, toggle } from "../dom.js";
import { createBreakpoints } from "./breakpoints.js";
import { createEventList } from "./event-list.js";
import { createInspector } from "./inspector.js";
import { createProfile } from "./profile.js";
import { createStack } from "./stack.js";
import { createStepping } from "./stepping.js";
import { createTextView } from "./text-view.js";

/**
 * @param {Context} context
 * @param {boolean} textOnly offer the picture as text, and no debugger
 */
export function createDrawer(context, textOnly) {
  /** @type {Record<string, Panel>} */
  const panels = {
    ...(!textOnly && context.run.hasTree && { Stack: createStack(context) }),
    ...(!textOnly && {
      Inspect: createInspector(context),
      Breaks: createBreakpoints(context),
      Events: createEventList(context),
      Profile: createProfile(context),
    }),
    Text: createTextView(context),
  };
  const names = Object.keys(panels);
  let [active] = names;
  const body = el("div", { class: "panel", role: "region", tabindex: "0" });
  const tabs = names.map((name) => button(name, () => open(name)));
  const element = el("div", { class: "drawer" }, body);
  if (!textOnly) element.prepend(createStepping(context), el("div", { class: "tabs" }, ...tabs));
  element.hidden = true;

  const [label, title] = textOnly
    ? ["Text", "The picture as text"]
    : ["Debugger", "Breakpoints, profile, the picture as text and more"];
  const opener = toggle(label, title, false, (on) => {
    element.hidden = !on;
    if (on) return open(active);
    context.stage.selection = null;
    context.clock.refresh();
  });

  /** @param {string} name */
  function open(name) {
    if (!(name in panels)) return;
    const hadFocus = body.matches(":focus-within");
    active = name;
    element.hidden = false;
    opener.ariaPressed = "true";
    for (const [i, tab] of tabs.entries()) tab.ariaPressed = String(names[i] === name);
    body.ariaLabel = name;
    body.replaceChildren(panels[name].element);
    panels[name].update();
    if (hadFocus) body.focus();
  }
  context.clock.listeners.push(() => {
    if (!element.hidden) panels[active].update();
  });
  const shows = (/** @type {string} */ name) => !element.hidden && active === name;
  return { element, opener, open, shows };
}
