// Lays out a help page: padded rows, and one pattern for wrapping.
import { visible } from "../common/visible.js";

/** A field or a command: what a line can name, and what the help lists. */
export interface Row {
  /** A field's name in the result, or what a built-in option asks for. A command has none. */
  readonly _name?: string | undefined;
  /** What a line may say for it. */
  readonly _keys: readonly string[];
  readonly _label: string;
  /** The parts of its description, and something falsy for each that it lacks. */
  _notes(): unknown[];
}

/** `[name: a, b]`, unless there is no text, or only a plain object's. */
export const noteOf = (name: string, values: unknown): string | false => {
  const text = [values]
    .flat()
    .map((value) => value?.toString?.())
    .join(", ");
  return text && !/^\[object /.test(text) && "[" + name + ": " + visible(text) + "]";
};

/** Fills lines of 80 columns, all but the first after `indent` spaces. A word that is longer is left whole. */
const wrap = (text = "", indent = 0): string =>
  text.replace(RegExp(`(.{0,${80 - indent}}|\\S+)\r?(\\s|$)`, "g"), "$1\n" + " ".repeat(indent)).trimEnd();

/** `sections` has the rows under each heading. One with no rows is left out. */
export const pageOf = (
  about: string | undefined,
  usage: string,
  sections: Record<string, readonly Row[]>,
  footer: string | undefined,
): string => {
  const column = Math.max(
    ...Object.values(sections)
      .flat()
      // One long label must not push every description to the right.
      .map((row) => (row._label.length + 4 > 40 ? 10 : row._label.length + 4)),
  );
  const lineOf = (row: Row) =>
    ("\n  " + row._label).padEnd(column + 1) +
    // A label that is too wide for the column has a line to itself.
    wrap((row._label.length + 4 > column ? "\n" : "") + row._notes().filter(Boolean).join(" "), column);
  return [
    wrap(about),
    wrap(usage, 7),
    ...Object.entries(sections).map(([heading, rows]) => rows[0] && heading + ":" + rows.map(lineOf).join("")),
    wrap(footer),
  ]
    .filter(Boolean)
    .join("\n\n")
    .replace(/ +$/gm, "");
};
