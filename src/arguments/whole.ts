// The reading without clusters: an argument holds one key at most, and is consumed whole.
import { type Converter, convert } from "../common/convert.js";
import { ArgumentsError } from "../common/error.js";
import { withoutValue } from "../common/secret.js";
import { aliasesOf, type Keys, looksLikeOption } from "../common/syntax.js";
import { attachedValue, spells } from "./attached.js";
import type { Operations } from "./operations.js";

/** Whether `key` is the first letter of `arg`, as `-w` is in `-w10`. An alias that is spelt out in full goes first. */
const leads = (arg: string, key: string, aliases: readonly string[]): boolean => {
  const [, letter] = arg;
  return key === "-" + letter && letter !== "-" && looksLikeOption(arg) && !aliases.some((alias) => spells(arg, alias));
};

export class WholeReading implements Operations {
  _args: (string | undefined)[];
  _next: number;
  readonly _end: number;
  /** Where the arguments with a dash are. No query need look at the thousands of file names that a glob may give. */
  private readonly _dashed: number[];

  constructor(argv: readonly string[]) {
    this._dashed = [];
    this._args = argv.slice();
    this._next = 0;
    let index = 0;
    for (; index < argv.length && argv[index] !== "--"; index++) {
      if (argv[index]?.[0] === "-") this._dashed.push(index);
    }
    this._end = index;
    this._args[index] &&= undefined;
  }

  contains(keys: Keys): boolean {
    const aliases = aliasesOf(keys);
    for (const index of this._dashed) {
      if (aliases.includes(this._args[index] as string)) {
        this._args[index] = undefined;
        return true;
      }
    }
    return false;
  }

  _takeValues<T>(keys: Keys, type?: Converter<T>, all?: boolean): T[] {
    const values: T[] = [];
    // Work on a copy, so that a late fault does not lose the values before it.
    const args = all ? this._args.slice() : this._args;
    const aliases = aliasesOf(keys);
    for (const index of this._dashed) {
      const arg = args[index];
      if (!arg || (!all && values.length)) continue;
      for (const key of aliases) {
        // The first two tests are `spells`, written out since most builds then do without that function.
        if (
          arg === key ||
          (FEATURE.EQ_SEPARATOR && arg.startsWith(key + "=")) ||
          (FEATURE.SHORT_SPACE_OPT && leads(arg, key, aliases))
        ) {
          // Rule 1: a separate value is the very next argument, so a hole there is a missing value.
          const value =
            arg === key
              ? args[index + 1]
              : FEATURE.SHORT_SPACE_OPT
                ? attachedValue(arg.slice(key.length))
                : arg.slice(key.length + 1);
          if (value === undefined) throw new ArgumentsError("missing value", { key });
          values.push(convert(value, type, key));
          args[index] = undefined;
          if (arg === key) args[index + 1] = undefined;
          break;
        }
      }
    }
    this._args = args;
    return values;
  }

  _unexpected(index: number): ArgumentsError {
    const value = withoutValue(this._args[index] as string);
    return new ArgumentsError("unexpected argument", { value });
  }
}
