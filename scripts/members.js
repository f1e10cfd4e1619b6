// A program's subclass shares its object with our internal members. The minifier's own names for them are single letters
// that move from build to build, so each has a name here that a program would not choose. The letters are those that
// compress best.
const MEMBERS = {
  "arguments/index.js": {
    _args: "$s",
    _next: "$t",
    _end: "$a",
    _unexpected: "$p",
    _dashed: "$o",
    _letters: "$c",
    _valueKeys: "$u",
    _takeValues: "$r",
    _takeFree: "$e",
    _leftovers: "$l",
  },
  // It reads this member of an `Arguments`.
  "cli/index.js": { _valueKeys: "$u" },
  "stream.js": {
    _args: "$t",
    _next: "$e",
    _typed: "$r",
    _attached: "$s",
    _ended: "$i",
    _longOnly: "$n",
    _unreadLetters: "$h",
  },
};

/**
 * The names for the entry that is built from `source`, as terser caches them: each key behind a `$`. microbundle's
 * mangle.json would do, but it writes that file back while the next entry is being built.
 */
export const fixedNamesIn = (source) => ({
  props: Object.fromEntries(Object.entries(MEMBERS[source] ?? {}).map(([member, name]) => [`$${member}`, name])),
});
