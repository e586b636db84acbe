// Small pieces of wording that the card's parts share.

/** @import {Note, View} from "./types.js" */
import { el, unbroken } from "../dom.js";

/** @param {Note} note */
export function message({ tone, text }) {
  return el("p", { class: `message ${tone}` }, ...unbroken(text));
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
