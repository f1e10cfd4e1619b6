import { keysOn, type PageKeys } from "../common/page.js";
import { HELP_FLAGS, mayTakeNext, withoutFlags } from "../common/request.js";

type Source = { remaining(): string[] };

/** What a reading knows besides. A stand-in for `Arguments` has none of it. */
type Known =
  | { _args?: readonly (string | undefined)[]; _valueKeys?: undefined }
  | { _valueKeys: readonly string[]; _dashed: readonly number[]; _leftovers(): readonly (string | undefined)[] };

/** What is left of the line, with each word such as `-vf` or `-ofile` in the form that the rule for whole words can judge. */
const wordsIn = (args: Source & Known, takesValue: PageKeys): string[] => {
  if (args._valueKeys) {
    for (const key of args._valueKeys) takesValue[key] = true;
    const left = args._leftovers();
    // The list has told the options from their values, so none of them takes its neighbour.
    return args._dashed.flatMap((index) => ["", withoutFlags(left[index] ?? "", takesValue)]);
  }
  const typed = args._args?.filter((arg) => arg !== undefined) ?? [];
  let mayBeValue = false;
  return args.remaining().map((left, at) => {
    if (left === "--") return left;
    // A wrong guess may have cut the cluster: the `-v` of a value `-vo` would seem a flag, and the `-o` of `-ov` a key.
    const asTyped = withoutFlags(typed[at] ?? left, takesValue);
    const word = mayBeValue || !asTyped ? asTyped : withoutFlags(left, takesValue);
    mayBeValue = mayTakeNext(word, takesValue);
    return word;
  });
};

/**
 * Whether `-h` or `--help` is left in `args`, where it can be no option's value. Call `wantsHelp(args, page)` in your
 * `catch`.
 * @param page Your help page, which tells the flags from the keys that take a value. So it has to show each value, as
 * in `--out <FILE>`. Without it, any option that is still unread may take the next word.
 */
export const wantsHelp = (args: Source, page?: string): boolean => {
  const takesValue = page && keysOn(FEATURE.COMBINED_FLAGS || FEATURE.SHORT_SPACE_OPT ? page + HELP_FLAGS : page);
  let mayBeValue: boolean | undefined;
  for (const word of (FEATURE.COMBINED_FLAGS || FEATURE.SHORT_SPACE_OPT) && takesValue
    ? wordsIn(args, takesValue)
    : args.remaining()) {
    if (word === "--") return false;
    if (/^(-h|--help)$/.test(word) && !mayBeValue) return true;
    mayBeValue = mayTakeNext(word, takesValue);
  }
  return false;
};
