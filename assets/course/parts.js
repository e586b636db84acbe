// What the site's pages have in common.

/** @import {Link} from "../player/exercises/types.js" */
/** @import {Mounted} from "../player/player.js" */
/** @import {Show, View} from "../player/types.js" */
import { el } from "../player/dom.js";
import { mountPlayer } from "../player/player.js";

/** Browsers start no worker for a page that was opened from disk. */
export const IS_SERVED = location.protocol !== "file:";

/** @returns {Link} */
export function readAddress() {
  return Object.fromEntries(new URLSearchParams(location.search));
}

/** @param {Link} link */
export function writeAddress(link) {
  const query = new URLSearchParams(link).toString().replaceAll("%2C", ",");
  // A web server refuses a much longer address, so a reload would fail.
  const kept = query && query.length < 8000 ? `?${query}` : "";
  history.replaceState(null, "", location.pathname + kept);
}

/**
 * @param {string} text
 * @param {string} [tone] "error", "correct" or none
 */
export function notice(text, tone = "") {
  return el("p", { class: "site-notice", "data-tone": tone }, text);
}

/** @param {unknown} error */
export function errorNotice(error) {
  return notice(error instanceof Error ? error.message : String(error), "error");
}

/** @param {string} what */
export function mustBeServed(what) {
  return notice(`${what} needs this site to be served: open it from your course page or LMS.`);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function labelled(label, control) {
  return el("label", { class: "field" }, el("span", {}, label), control);
}

/** The attributes of a field for numbers or code. */
export const VERBATIM = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };

/** A place for one player at a time, which takes the height that the page has left. */
export function createScreen() {
  const element = el("div", { class: "site-screen" });
  /** @type {Mounted|undefined} */
  let player;
  return {
    element,
    refresh: () => player?.refresh(),
    /**
     * @param {Show|null} [show]
     * @param {View} [view]
     */
    show(show, view = {}) {
      player?.destroy();
      player = show ? mountPlayer(element, show, view) : undefined;
    },
  };
}
