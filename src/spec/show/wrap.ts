// Breaks text into lines.
import { CJK, ESCAPE, graphemesOf, isPlain, widthOf, withoutEscapes } from "./width.js";

// CJK text has no spaces. It breaks between any two characters, but keeps its punctuation beside them.
const BREAK = `(?<=\\s)(?! )|(?<=[${CJK}])(?<!\\p{Ps})(?![\\p{Po}\\p{Pe}\\p{M} ])`;

type Breaker = (text: string) => string[];

/** Cuts `text` where `breaker` cuts it without its escapes, each of which stays with a character. */
const cut = (text: string, breaker: Breaker): string[] => {
  if (!text.includes("\x1b")) return breaker(text);
  const characters = text.match(RegExp(`${ESCAPE}*.(${ESCAPE}+(?!\\S))?`, "gs")) as string[];
  return breaker(withoutEscapes(text)).map((piece) => characters.splice(0, piece.length).join(""));
};

/** Ever finer ways to break what is too wide for a line. Each piece keeps the spaces that follow it. */
const BREAKERS: Breaker[] = [
  (text) => text.split(RegExp(BREAK, "u")),
  (word) => word.split(/(?<=\w[-/])(?! )/),
  graphemesOf,
];

/** Adds `piece` to the last of `lines`, or starts another. It stays whole if a line can hold it. */
const add = (lines: string[], piece: string, width: number, level = 0): void => {
  const fits = (text: string) => widthOf(withoutEscapes(text).trimEnd()) <= width;
  if (BREAKERS[level] && !fits(piece)) {
    // A word that has to be broken starts a line.
    if (level === 1 && lines.at(-1)) lines.push("");
    for (const part of cut(piece, BREAKERS[level])) add(lines, part, width, level + 1);
  } else {
    const line = lines.pop() as string;
    if (line && !fits(line + piece)) lines.push(line, piece);
    else lines.push(line + piece);
  }
};

/** The lines of `text`, whose own line breaks stay. `phrases` follow it, and are only broken if they must be. */
export const wrap = (text: string, phrases: readonly string[], width: number): string[] => {
  const lines: string[] = [];
  for (let rest of text.split("\n")) {
    // Plain text goes a line at a time, which is many times faster than word by word.
    while (rest.trimEnd().length > width && isPlain(rest) && rest.lastIndexOf(" ", width) > 0) {
      const end = rest.lastIndexOf(" ", width);
      lines.push(rest.slice(0, end));
      rest = rest.slice(end).trimStart();
    }
    lines.push("");
    for (const piece of isPlain(rest) ? [rest] : cut(rest, BREAKERS[0])) add(lines, piece, width);
  }
  for (const phrase of phrases) add(lines, phrase, width);
  return lines;
};
