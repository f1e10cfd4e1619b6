// Reads a help page as a declaration of its keys.

/** For each key that a page declares, whether it takes a value. */
export type PageKeys = Record<string, boolean | undefined>;

/** Cuts the page into cells. One with nothing but keys shows flags, and one with more shows a value. */
export const keysOn = (page: string): PageKeys => {
  const takesValue: PageKeys = {};
  for (const cell of page
    // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one.
    .replace(/\x1b\[[\d;]*m/g, "")
    // A cell ends at a bracket, a line's end or a gap. But a column of values, or an alias, may follow a gap.
    .split(/\[(?=-+\w)|\n|]|( {2}|\t)(?!\S+ {2}|[\s<-])/)) {
    // A sentence declares nothing, so a cell has to start with a key, or have one with a placeholder.
    if (/^\s*-|-\w+ [<A-Z]/.test(cell)) {
      const hasMore = /=|[\s,|=[][^\s,|-]/.test(cell);
      // A value wins: commands that share the page may differ, and a wrapped sentence may leave a key alone on a line.
      for (const key of cell.split(/[\s,|=[]/)) takesValue[key] ||= hasMore;
    }
  }
  return takesValue;
};
