// Measures and wraps text by the columns that it takes in a terminal.

// The patterns are strings because a `\p` literal is compiled on import, which slows every start.
const CJK = "\u2e80-\u9fff\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3ffff}";
const WIDE = `[${CJK}\u1100-\u115f\ua000-\ua4cf\uac00-\ud7a3\uffe0-\uffe6\\p{Emoji_Presentation}\ufe0f]`;
const INVISIBLE = "^[\\p{M}\\p{C}]+$";
// CJK text has no spaces. It breaks between any two characters, but keeps its punctuation beside them.
const BREAK = `(?<=\\s)(?! )|(?=\n)|(?<=\n)|(?<=[${CJK}])(?<!\\p{Ps})(?![\\p{Po}\\p{Pe}\\p{M} ])`;

let segmenter: Intl.Segmenter | undefined;

const graphemesOf = (text: string): string[] => {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
};

export const wordsOf = (text: string): string[] => text.split(RegExp(BREAK, "u"));

export const widthOf = (text: string): number =>
  graphemesOf(text).reduce(
    (sum, grapheme) => sum + (RegExp(INVISIBLE, "u").test(grapheme) ? 0 : RegExp(WIDE, "u").test(grapheme) ? 2 : 1),
    0,
  );

/** Ever finer ways to break what is too wide for a line. */
const BREAKERS = [wordsOf, (word: string) => word.split(/(?<=\w[-/])(?! )/), graphemesOf];

/** Fills lines with `pieces`, keeping each one whole where it fits on a line. */
export const wrap = (pieces: readonly string[], width: number): string[] => {
  const fits = (text: string) => widthOf(text.trimEnd()) <= width;
  const broken = BREAKERS.reduce((all, split) => all.flatMap((piece) => (fits(piece) ? piece : split(piece))), pieces);
  const lines = [""];
  for (const piece of broken) {
    const last = lines.length - 1;
    if (piece === "\n") lines.push("");
    else if (!lines[last] || fits(lines[last] + piece)) lines[last] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trimEnd());
};
