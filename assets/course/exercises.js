// The Exercises page: the card, with Python as its marker and the device or an LMS as its memory.

/** @import {Host, Link, View} from "../player/exercises/types.js" */
/** @import {Attempt} from "./attempt.js" */
/** @import {Content, Page} from "./types.js" */
import { el } from "../player/dom.js";
import { mountCard } from "../player/exercises/card.js";
import { onDevice } from "../player/exercises/storage.js";
import { notice, readAddress, writeAddress } from "./parts.js";

/** @typedef {{link: Link, host: Host, first?: View}} Setting */

const NOTICEABLE_MS = 700;
const NOT_TAKEN = "That answer was not taken, and did not count as a try.";

/** @type {Page} */
export function exercisesPage(main, { content, ours, attempt }) {
  const card = el("div", { class: "site-screen" });
  const notes = el("div", { class: "site-notes", role: "status" });
  main.append(notes, card);
  const waiting = notice("One moment: Python, which marks your answers, is starting.");
  /** @type {Host["send"]} */
  const send = (request) => {
    const timer = setTimeout(() => notes.append(waiting), NOTICEABLE_MS);
    return ours.call("respond", request).finally(() => {
      clearTimeout(timer);
      waiting.remove();
    });
  };
  const { link, host, first } = attempt ? inLms(attempt, send) : onItsOwn(content, send);
  ours.prepare("respond");
  return mountCard(card, { ...host, lesson: "lesson.html" }, link, first);
}

/**
 * An address that names a seed is a whole assignment, as the app's links are.
 * @param {Content} content
 * @param {Host["send"]} send
 * @returns {Setting}
 */
function onItsOwn({ assignment, firstView }, send) {
  const address = readAddress();
  const link = "seed" in address ? address : { ...assignment, ...address };
  /** @type {Host["save"]} */
  const save = (view) => {
    onDevice.save(view);
    writeAddress(view.link);
  };
  const isPlain = JSON.stringify(link) === JSON.stringify(assignment);
  return {
    link,
    host: { send, load: onDevice.load, save },
    first: isPlain ? firstView : undefined,
  };
}

/**
 * The address is ignored, so that only the lecturer's assignment reaches the gradebook.
 * @param {Attempt} attempt
 * @param {Host["send"]} mark
 * @returns {Setting}
 */
function inLms(attempt, mark) {
  /** @type {Host["send"]} */
  const send = (request) => {
    if (attempt.isIdle && request.action?.type === "answer" && !request.practice) {
      attempt.dispatchEvent(new Event("refusal"));
      return Promise.reject(new Error(NOT_TAKEN));
    }
    return mark({ ...request, ...attempt.request });
  };
  const { link } = attempt;
  const save = (/** @type {View} */ view) => attempt.save(view);
  return { link, host: { send, load: () => null, save, named: "name" in link } };
}
