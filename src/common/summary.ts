/** The first line of `about` that has any text, and the colour codes of the other lines, which may close its colour. */
export const summaryOf = (about = ""): string =>
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one.
  (about.match(/^\s*.*|\x1b\[.*?m/g) as string[]).join("").trim();
