// What an app has to add when its parser converts nothing, or too loosely. It matches pico-argv's `uint`.
export const wholeNumber = (text) => {
  if (!/^\+?\d+$/.test(text) || !Number.isSafeInteger(+text)) throw new Error(`expected a whole number: ${text}`);
  return +text;
};

export const notZero = (width) => {
  if (width === 0) throw new Error("the width must not be zero");
  return width;
};

/** For a parser that gives "" for a missing value. The app cannot tell that from `--include=`, so it refuses both. */
export const noneEmpty = (include) => {
  if (include.includes("")) throw new Error("missing value for --include");
  return include;
};
