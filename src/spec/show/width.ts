// Measures text by the columns that it takes in a terminal.

// The patterns are strings because a `\p` literal is compiled on import, which slows every start.
export const CJK = "\u2e80-\u9fff\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3ffff}";
const WIDE = `[${CJK}\u1100-\u115f\u2329\u232a\ua000-\ua4cf\ua960-\ua97f\uac00-\ud7a3\ufe0f-\ufe19\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\\p{EPres}]`;
const INVISIBLE = "^[\\p{M}\\p{Cc}\\p{Cf}]+$";
/** A vowel sign that stands beside its letter, as in `कि`, has a column of its own. */
const SPACING_MARK = "\\p{Mc}";
/** A flag, or a character with all that joins it. `Intl.Segmenter` is slow, and crashes a Node that has small ICU. */
const GRAPHEME = "\\p{RI}\\p{RI}|.(\u200d\\p{ExtPict}|[\\p{M}\\p{EMod}\u1160-\u11ff])*";
/** A colour code, or either end of a terminal link. */
export const ESCAPE = "(\x1b(\\[[0-?]*[@-~]|][^\x07\x1b]*(\x07|\x1b\\\\)))";

export const withoutEscapes = (text: string): string =>
  text.includes("\x1b") ? text.replace(RegExp(ESCAPE, "g"), "") : text;

export const graphemesOf = (text: string): string[] => text.match(RegExp(GRAPHEME, "gsu")) ?? [];

const columnsOf = (grapheme: string): number => {
  if (grapheme === "\t") return 8;
  const marks = grapheme.split(RegExp(SPACING_MARK, "u")).length - 1;
  if (RegExp(INVISIBLE, "u").test(grapheme)) return marks;
  return marks + (RegExp(WIDE, "u").test(grapheme) ? 2 : 1);
};

/** Most help is printable ASCII, and need not wait for the patterns to be compiled. */
export const isPlain = (text: string): boolean => !/[^ -~]/.test(text);

export const widthOf = (text: string): number =>
  isPlain(text) ? text.length : graphemesOf(withoutEscapes(text)).reduce((sum, part) => sum + columnsOf(part), 0);
