// The Exercises page: the card, with Python as its marker and the device or an LMS as its memory.

/** @import {Host, Link} from "../player/exercises/types.js" */
/** @import {Lms} from "./scorm.js" */
/** @import {Content, Page} from "./types.js" */
import { el } from "../player/dom.js";
import { mountCard } from "../player/exercises/card.js";
import { onDevice } from "../player/exercises/storage.js";
import { notice, readAddress, writeAddress } from "./parts.js";

/** @typedef {{link: Link, memory: Omit<Host, "send">}} Setting */

const NOTICEABLE_MS = 700;
const SAVED = "Your answers and your score go to the gradebook as you work.";
const PREVIEW = "This is a preview or a review, so nothing goes to the gradebook.";
const REFUSED =
  "The gradebook did not take your last answer. Check your connection: the next answer tries " +
  "again. If this stays, keep your work with Hand in, and open the activity again.";

/** @type {Page} */
export function exercisesPage(main, { content, ours, lms }) {
  const card = el("div", { class: "site-screen" });
  const standing = el("div", { class: "site-notes", role: "status" });
  main.append(standing, card);
  const { link, memory } = lms ? inLms(content, lms, standing) : onItsOwn(content);
  const waiting = notice("One moment: Python, which marks your answers, is starting.");
  /** @type {Host["send"]} */
  const send = (request) => {
    const timer = setTimeout(() => standing.append(waiting), NOTICEABLE_MS);
    return ours.call("respond", request).finally(() => {
      clearTimeout(timer);
      waiting.remove();
    });
  };
  const isPlain = JSON.stringify(link) === JSON.stringify(content.assignment);
  ours.prepare("respond");
  return mountCard(card, { ...memory, send }, link, isPlain ? content.firstView : undefined);
}

/**
 * An address that names a seed is a whole assignment, as the app's links are.
 * @param {Content} content
 * @returns {Setting}
 */
function onItsOwn({ assignment }) {
  const address = readAddress();
  const link = "seed" in address ? address : { ...assignment, ...address };
  /** @type {Host["save"]} */
  const save = (view) => {
    onDevice.save(view);
    writeAddress(view.link);
  };
  return { link, memory: { load: onDevice.load, save } };
}

/**
 * The address is ignored, so that only the lecturer's assignment reaches the gradebook.
 * @param {Content} content
 * @param {Lms} lms
 * @param {HTMLElement} standing
 * @returns {Setting}
 */
function inLms({ assignment, firstView: { key }, longestName }, lms, standing) {
  const name = lms.name.slice(0, longestName);
  // Saved work has its own name, and with it the questions, even if the LMS's has changed since.
  const link = name && !lms.load(key) ? { ...assignment, name } : assignment;
  /** @type {Host["save"]} */
  const save = (view) => {
    const words = lms.save(view) ? (lms.counts ? SAVED : PREVIEW) : REFUSED;
    const text = words === REFUSED || !view.name ? words : `${view.name}: ${words}`;
    if (standing.textContent !== text)
      standing.replaceChildren(
        words === REFUSED ? notice(text, "error") : el("p", { class: "muted" }, text),
      );
  };
  return { link, memory: { load: () => lms.load(key), save, room: lms.room(key), named: !!name } };
}
