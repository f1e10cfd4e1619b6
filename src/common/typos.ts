// Finds the name that a mistyped word was meant to be.

/**
 * Whether that many `edits` turn `a` into `b`. An edit adds, drops or changes a letter, or swaps two neighbours. The
 * search ends when the edits run out, so a huge argument costs no more than a short one.
 */
const isWithin = (a: string, b: string, edits: number): boolean =>
  a === b ||
  (a[0] === b[0]
    ? isWithin(a.slice(1), b.slice(1), edits)
    : edits > 0 &&
      (isWithin(a, b.slice(1), edits - 1) ||
        isWithin(a.slice(1), b, edits - 1) ||
        isWithin(a.slice(1), b.slice(1), edits - 1) ||
        (a[0] === b[1] && a[1] === b[0] && isWithin(a.slice(2), b.slice(2), edits - 1))));

const bare = (name: string): string => name.replace(/^[-–—]+/, "").toLowerCase();

/** The parts of a name that may turn it into its opposite, as in `no-verify`, `uninstall`, `exclude` and `without`. */
const senseOf = (name: string): string => "" + name.match(/\b(no|un|in|im|de|dis|ex|max|off|stop)|out/g);

/** The one of `names` that `typed` is most likely a slip for: one edit for every three letters, and three at most. */
export const nearest = (typed: string, names: readonly string[]): string | undefined => {
  // A name that is right is at fault for another reason, such as being repeated.
  if (names.includes(typed)) return;
  const text = bare(typed);
  // `-al` may be `-a -l`, and whoever wrote `--all` for it would lose the `-l`.
  const mayBeCluster = /^[-–][^-]{1,3}$/.test(typed);
  for (const edits of mayBeCluster ? [0] : [0, 1, 2, 3]) {
    for (const name of names) {
      const other = bare(name);
      // One edit is a slip wherever it falls, as in `isntall`. More must not change the sense.
      if (edits * 3 <= other.length && (edits < 2 || senseOf(text) === senseOf(other)) && isWithin(text, other, edits))
        return name;
    }
  }
};

/** The end of a message about the argument `value`: what was pasted with it, and which of `names` is near. */
export const hintsFor = (value: string, names: readonly string[]): string => {
  const [typed] = value.split("=");
  const dash = /^(?:-.*)?([–—])/.exec(typed)?.[1];
  const name = nearest(typed, names);
  return (
    (dash ? `; ${dash} is an ${dash === "–" ? "en" : "em"} dash, not a hyphen` : "") +
    // Within an emoji, or a script that joins its letters, such a character belongs there.
    (/(^|[ -~])\p{Cf}/u.test(typed) ? "; it has an invisible character" : "") +
    (name ? `; did you mean ${name}?` : "")
  );
};
