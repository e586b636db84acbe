// Entry point: the course's site. Its pages share one document, so that Python starts only once
// and an LMS sees one visit.

/** @import {Mounted} from "../player/player.js" */
/** @import {State} from "./python.js" */
/** @import {Page, Site} from "./types.js" */
import { Attempt } from "./attempt.js";
import { codePage } from "./code.js";
import { exercisesPage } from "./exercises.js";
import { lessonPage } from "./lesson.js";
import { IS_SERVED, mustBeServed } from "./parts.js";
import { Python } from "./python.js";
import { replayPage } from "./replay.js";
import { findLms } from "./scorm.js";
import { followAttempt, markCopies, warnIfCutOff } from "./standing.js";

/**
 * @param {string} what
 * @returns {Page}
 */
function unserved(what) {
  return (main, site) => {
    main.append(mustBeServed(what));
    return emptyPage(main, site);
  };
}

/** @type {Page} */
function emptyPage() {
  return { refresh() {}, destroy() {} };
}

/** @type {Record<string, Page>} */
const PAGES = {
  index: replayPage,
  lesson: lessonPage,
  exercises: IS_SERVED ? exercisesPage : unserved("Marking exercises"),
  code: IS_SERVED ? codePage : unserved("Running your code"),
};

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const status = /** @type {HTMLElement} */ (document.querySelector("header [role=status]"));
const standing = /** @type {HTMLElement} */ (document.querySelector(".site-standing"));
const links = [...document.querySelectorAll("a")];
const dark = matchMedia("(prefers-color-scheme: dark)");
const content = JSON.parse(document.getElementById("content")?.textContent ?? "");

/** @param {State} state */
function report(state) {
  if (status.dataset.state === state) return;
  status.dataset.state = state;
  status.textContent = state === "starting" ? "Starting Python…" : "";
}

const lms = findLms();
/** @type {Site} */
const site = {
  content,
  ours: new Python(content.build, report),
  theirs: new Python(content.build, report),
  attempt: lms && new Attempt(lms, content),
};
if (site.attempt) {
  followAttempt(standing, site.attempt);
  markCopies(links);
} else if (warnIfCutOff(standing)) PAGES.exercises = emptyPage;
/** @type {Mounted|undefined} */
let mounted;

/** @param {string} page */
function open(page) {
  mounted?.destroy();
  main.replaceChildren();
  document.body.dataset.page = page;
  for (const link of links) {
    link.ariaCurrent = link.dataset.page === page ? "page" : null;
    if (link.ariaCurrent) document.title = `${link.textContent} · EnumPlus`;
  }
  mounted = PAGES[page](main, site);
}

/** @param {MouseEvent} event */
function follow(event) {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  const link = /** @type {HTMLAnchorElement} */ (event.currentTarget);
  if (link.ariaCurrent) return;
  // The page that is left will reopen where it was.
  for (const left of links) if (left.ariaCurrent) left.search = location.search;
  history.pushState(null, "", link.href);
  open(link.dataset.page ?? "");
  main.focus({ preventScroll: true });
}

function setTheme() {
  document.body.dataset.theme = dark.matches ? "dark" : "light";
  mounted?.refresh();
}

setTheme();
dark.addEventListener("change", setTheme);
main.tabIndex = -1;
open(document.body.dataset.page ?? "");
if (IS_SERVED) {
  for (const link of links) link.addEventListener("click", follow);
  addEventListener("popstate", () => {
    const name = location.pathname.split("/").pop()?.replace(".html", "") ?? "";
    const page = Object.hasOwn(PAGES, name) ? name : "index";
    // The lesson follows its own entries in the history.
    if (page !== document.body.dataset.page) open(page);
  });
}
