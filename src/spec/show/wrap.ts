// Breaks text into lines.
import { CJK, ESCAPE, graphemesOf, isPlain, widthOf, withoutEscapes } from "./width.js";

const NO_BREAK = "\xa0\u2007\u202f\ufeff";
// CJK text has no spaces. It breaks between any two characters, but keeps its punctuation beside them.
const BREAK = `(?<=[^\\S${NO_BREAK}])(?! )|(?<=[${CJK}])(?<!\\p{Ps})(?![\\p{Po}\\p{Pe}\\p{M} ${NO_BREAK}])`;

type Breaker = (text: string) => string[];

/** Cuts `text` where `breaker` cuts it without its escapes, each of which stays with a character. */
const cut = (text: string, breaker: Breaker): string[] => {
  if (!text.includes("\x1b")) return breaker(text);
  const plain = withoutEscapes(text);
  // A reset may have a line to itself.
  if (!plain) return [text];
  const characters = text.match(RegExp(`${ESCAPE}*.(${ESCAPE}+(?!\\S))?`, "gs")) as string[];
  return breaker(plain).map((piece) => characters.splice(0, piece.length).join(""));
};

/** Ever finer ways to break what is too wide for a line. Each piece keeps the spaces that follow it. */
const BREAKERS: Breaker[] = [
  // The full pattern takes longer to compile than a whole page does to lay out.
  (text) => text.split(isPlain(text) ? /(?<= )(?! )/ : RegExp(BREAK, "u")),
  (word) => word.split(/(?<=\w[-/])(?! )/),
  graphemesOf,
];

/** Adds `piece` to the last of `lines`, or starts another. It stays whole if a line can hold it. */
const add = (lines: string[], piece: string, width: number, level = 0): void => {
  const fits = (text: string) => widthOf(withoutEscapes(text).trimEnd()) <= width;
  // A terminal can only open a URL that is in one piece.
  const isUrl = level === 1 && withoutEscapes(piece).includes("://");
  if (BREAKERS[level] && !isUrl && !fits(piece)) {
    // A word that has to be broken starts a line.
    if (level === 1 && lines.at(-1)) lines.push("");
    for (const part of cut(piece, BREAKERS[level])) add(lines, part, width, level + 1);
  } else {
    const line = lines.pop() as string;
    if (line && !fits(line + piece)) lines.push(line, piece);
    else lines.push(line + piece);
  }
};

/** The lines of a paragraph, which keep its indent. `phrases` follow it, and are only broken if they must be. */
const fill = (paragraph: string, phrases: readonly string[], width: number): string[] => {
  let rest = paragraph.trimStart();
  const indent = rest && paragraph.slice(0, -rest.length);
  if (indent) return fill(rest, phrases, Math.max(width - widthOf(indent), width / 2)).map((line) => indent + line);
  const lines: string[] = [];
  const isSimple = isPlain(rest);
  // Plain text goes a line at a time, which is many times faster than word by word.
  while (isSimple && rest.trimEnd().length > width) {
    const end = rest.lastIndexOf(" ", width);
    if (end < 0) break;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  const isDone = isSimple && rest.trimEnd().length <= width;
  lines.push(isDone ? rest : "");
  for (const piece of isDone ? phrases : cut(rest, BREAKERS[0]).concat(phrases)) add(lines, piece, width);
  return lines;
};

/** The lines of `text`, whose own line breaks stay, then of `phrases`. */
export const wrap = (text: string, phrases: readonly string[], width: number): string[] =>
  text.includes("\n")
    ? text
        .split("\n")
        .flatMap((paragraph, index, { length }) => fill(paragraph, index < length - 1 ? [] : phrases, width))
    : fill(text, phrases, width);
