// Breaks text into lines.
import { CJK, ESCAPE, graphemesOf, widthOf, withoutEscapes } from "./width.js";

// CJK text has no spaces. It breaks between any two characters, but keeps its punctuation beside them.
const BREAK = `(?<=\\s)(?! )|(?=\n)|(?<=\n)|(?<=[${CJK}])(?<!\\p{Ps})(?![\\p{Po}\\p{Pe}\\p{M} ])`;

type Breaker = (text: string) => string[];

/** Cuts `text` where `breaker` cuts it without its escapes, each of which stays with a character. */
const cut = (text: string, breaker: Breaker): string[] => {
  const characters = text.match(RegExp(`${ESCAPE}*.(${ESCAPE}+(?!\\S))?`, "gs")) ?? [];
  return breaker(withoutEscapes(text)).map((piece) => characters.splice(0, piece.length).join(""));
};

/** Ever finer ways to break what is too wide for a line. */
const BREAKERS: Breaker[] = [
  (text) => text.split(RegExp(BREAK, "u")),
  (word) => word.split(/(?<=\w[-/])(?! )/),
  graphemesOf,
];

export const wordsOf = (text: string): string[] => cut(text, BREAKERS[0]);

/** Adds `pieces` to `lines`, keeping each one whole where it fits on a line. `level` is the next breaker to try. */
export const wrap = (pieces: readonly string[], width: number, lines = [""], level = 0): string[] => {
  const fits = (text: string) => widthOf(withoutEscapes(text).trimEnd()) <= width;
  for (const piece of pieces) {
    if (fits(piece) || !BREAKERS[level]) {
      const line = lines.pop() as string;
      lines.push(...(line + (!line || fits(line + piece) ? "" : "\n") + piece).split("\n"));
    } else {
      wrap(cut(piece, BREAKERS[level]), width, lines, level + 1);
    }
  }
  return lines;
};
