// The eight feature entries, as users get them. Their syntax is listed here, apart from the build, to check the build.
const SYNTAX = {
  minimal: [],
  "eq-separator": ["eq"],
  "short-space-opt": ["attached"],
  "combined-flags": ["cluster"],
  "eq-separator+short-space-opt": ["eq", "attached"],
  "eq-separator+combined-flags": ["eq", "cluster"],
  "short-space-opt+combined-flags": ["attached", "cluster"],
  full: ["eq", "attached", "cluster"],
};

export const entries = await Promise.all(
  Object.entries(SYNTAX).map(async ([name, syntax]) => ({
    ...(await import(`pico-argv/${name}`)),
    name,
    syntax,
    takesList: syntax.includes("attached") && syntax.includes("cluster"),
  })),
);

/** Calls `check(parse, entry)` for each entry that has all of `needs`. `parse` makes that entry's parser. */
export const forEntries = (needs, check) => {
  for (const entry of entries) {
    if (!needs.every((feature) => entry.syntax.includes(feature.replace("no ", "")) !== feature.startsWith("no "))) {
      continue;
    }
    try {
      check((...argv) => entry.Arguments.fromVec(argv), entry);
    } catch (error) {
      error.message = `in ${entry.name}: ${error.message}`;
      throw error;
    }
  }
};
