// Telling comments, strings and keywords apart in a user's program. It only colours the listing.

import { el } from "./dom.js";

const SHARED = "if else for while return break continue class try import case";
const C = `${SHARED} do switch default goto void bool char short int long float double unsigned signed
  const static struct enum typedef sizeof true false`;
const QUOTED = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const BRACED = { comment: String.raw`//.*|/\*[^]*?\*/`, string: QUOTED };

/** @type {Record<string, {comment: string, string: string, keywords: string}>} */
const LANGUAGES = {
  python: {
    comment: "#.*",
    string: `"""[^]*?"""|'''[^]*?'''|${QUOTED}`,
    keywords: `${SHARED} def elif in not and or is from as with lambda yield pass raise except
      finally global nonlocal assert del True False None`,
  },
  c: { ...BRACED, keywords: `${C} NULL include define` },
  cpp: {
    ...BRACED,
    keywords: `${C} NULL include define auto using namespace template typename public private new
      delete this nullptr constexpr catch throw`,
  },
  java: {
    ...BRACED,
    keywords: `${C} boolean byte var public private protected final new this null package extends
      implements interface catch throw throws`,
  },
};

/**
 * Each line's pieces. A language that is not known gets no colours.
 * @param {string[]} lines
 * @param {string} language
 * @returns {(Node|string)[][]}
 */
export function coloured(lines, language) {
  if (!Object.hasOwn(LANGUAGES, language)) return lines.map((line) => [line]);
  const { comment, string, keywords } = LANGUAGES[language];
  const words = keywords.split(/\s+/).join("|");
  const pieces = lines.join("\n").split(new RegExp(`(${comment})|(${string})|\\b(${words})\\b`));
  /** @type {(Node|string)[][]} */
  const found = [[]];
  for (const [i, piece] of pieces.entries()) {
    const kind = ["", "comment", "string", "keyword"][i % 4];
    for (const [n, text] of (piece ? piece.split("\n") : []).entries()) {
      if (n) found.push([]);
      found[found.length - 1].push(kind ? el("span", { class: kind }, text) : text);
    }
  }
  return found;
}
