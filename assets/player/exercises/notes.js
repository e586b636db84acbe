// Small pieces of wording that the card's parts share.

/** @import {Note, View} from "./types.js" */
import { el } from "../dom.js";

/** @param {Note} note */
export function message({ tone, text }) {
  return el("p", { class: `message ${tone}` }, ...unbroken(text));
}

/**
 * Text in which no line ends within a bound, a cell's name or a node's.
 * @param {string} text
 */
export function unbroken(text) {
  const pieces = text.split(/(\w*(?:\[[^\]]{1,14}\]){1,2}|\(\w+, [^)]{1,6}\))/);
  return pieces.map((piece, i) => (i % 2 ? el("span", { class: "ex-whole" }, piece) : piece));
}

/** @param {[term: string, rest: string]} rule */
export function ruleText([term, rest]) {
  return [el("b", {}, term), " ", ...unbroken(rest)];
}

/** @param {View} view */
export function standing({ questions, score }) {
  const finished = questions.filter(({ state }) => state === "finished").length;
  return `${finished} finished · Score ${Number(score.toFixed(2))} of ${questions.length}`;
}
