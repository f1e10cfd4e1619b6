// The drivers have no top-level `await`, which the older targets lack.

const plain = (_, value) => (typeof value === "bigint" || value === undefined ? `${value}` : value);

/** Prints what `action` gives or throws, for each line. */
export const show = (lines, action) => {
  for (const line of lines) {
    try {
      console.log("result", JSON.stringify(action(line.split(" ").filter(Boolean)), plain));
    } catch (error) {
      console.log(
        error instanceof Error && error.name,
        JSON.stringify([error.kind, error.key, error.value, error.message]),
      );
    }
  }
};

/** The value types that each parser's entry has a copy of. */
export const showTypes = ({ bigInt, bool, char, float, int, oneOf, range, schema, uint }) => {
  const standard = schema({
    "~standard": { validate: (value) => (value === "a" ? { value } : { issues: [{ message: "no" }] }) },
  });
  for (const type of [bigInt, bool, char, float, int, uint, oneOf("a"), range(int, 0, 9), standard]) {
    for (const text of ["7", "-1.5", "on", "a", "🦀", "\udcff", "a\udcff", "99999999999999999"]) {
      show([""], () => type.fromStr(text));
    }
  }
};
