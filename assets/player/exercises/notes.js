// Small pieces of wording that the card's parts share.

/** @import {Note, View} from "./types.js" */
import { el } from "../dom.js";

/** @param {Note} note */
export function message({ tone, text }) {
  return el("p", { class: `message ${tone}` }, text);
}

/** @param {View} view */
export function standing({ questions, score }) {
  const finished = questions.filter(({ state }) => state === "finished").length;
  return `${finished} finished · Score ${Number(score.toFixed(2))} of ${questions.length}`;
}
