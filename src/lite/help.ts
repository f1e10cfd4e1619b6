// Lays out a help page: padded rows, and one pattern for wrapping.

/** A field or a command: what a line can name, and what the help lists. */
export interface Row {
  /** Its name in the result. A command or a built-in option has none. */
  readonly _name?: string | undefined;
  /** What a line may say for it. */
  readonly _keys: readonly string[];
  readonly _label: string;
  /** The parts of its description, and something falsy for each that it lacks. */
  _text(): unknown[];
}

/** Fills lines of 80 columns, all but the first after `indent` spaces. A word that is longer is left whole. */
export const wrap = (text = "", indent = 0): string =>
  text.replace(RegExp(`(.{0,${80 - indent}}|\\S+)(\\s|$)`, "g"), "$1\n" + " ".repeat(indent)).trimEnd();

/** The rows under each heading that has any, with the descriptions in one column. `fallback` names the default child. */
export const tablesOf = (sections: Record<string, readonly Row[]>, fallback?: string): (string | undefined)[] => {
  const column = Math.max(
    ...Object.values(sections)
      .flat()
      .map((row) => Math.min(row._label.length + 4, 40)),
  );
  const lineOf = (row: Row) =>
    (
      ("\n  " + row._label).padEnd(column + 1) +
      // A label that is too wide for the column has a line to itself.
      wrap(
        (row._label.length + 4 > column ? "\n" : "") +
          [...row._text(), row._label === fallback && "[default]"].filter(Boolean).join(" "),
        column,
      )
    ).trimEnd();
  return Object.entries(sections).map(([heading, rows]) => rows[0] && heading + ":" + rows.map(lineOf).join(""));
};
