// The reading with clusters: an argument such as `-xvf` gives up its keys letter by letter.
import { type Converter, convert } from "../common/convert.js";
import { ArgumentsError } from "../common/error.js";
import { withoutValue } from "../common/secret.js";
import { aliasesOf, type Keys } from "../common/syntax.js";
import { attachedValue } from "./attached.js";
import { findKey, type Letters, textAfter, withoutEnd } from "./letters.js";
import type { Operations } from "./operations.js";

export class ClusterReading implements Operations {
  _args: (string | undefined)[];
  _next: number;
  readonly _end: number;
  /**
   * Rule 2: an argument stays as typed, and what is left of a cluster is kept here, at the same index. Where an option
   * has left a hole, this holds its key instead.
   */
  private _letters: Letters[];
  /** Where the arguments that may hold a key are. No query need look at the others. */
  private readonly _dashed: number[];
  /** `withHelp` looks for this too. */
  private readonly _valueKeys: readonly string[] | undefined;

  constructor(argv: readonly string[], valueKeys?: readonly string[]) {
    this._args = argv.slice();
    this._next = 0;
    this._letters = [];
    this._dashed = [];
    // Only `-ofile` makes a cluster ambiguous, so only the builds that read it take the list.
    if (FEATURE.SHORT_SPACE_OPT) this._valueKeys = valueKeys;
    let index = 0;
    for (; index < argv.length && argv[index] !== "--"; index++) {
      if (argv[index]?.[0] !== "-") continue;
      this._dashed.push(index);
      const key = FEATURE.SHORT_SPACE_OPT && valueKeys && findKey(argv[index], valueKeys);
      // A separate value holds no key, whatever it looks like.
      if (key && !textAfter(argv[index], key)) this._letters[++index] = "";
    }
    this._end = index;
    this._args[index] &&= undefined;
  }

  contains(keys: Keys): boolean {
    const aliases = aliasesOf(keys);
    for (const index of this._dashed) {
      const arg = this._args[index];
      const key = arg && findKey(arg, aliases, this._letters[index], this._valueKeys);
      // `-v=1` is left whole, to be reported as typed.
      if (key && textAfter(arg, key)[0] !== "=") {
        this._letters[index] = (this._letters[index] ?? arg.slice(1)).replace(key.slice(1), "");
        if (!this._letters[index]) this._args[index] = undefined;
        return true;
      }
    }
    return false;
  }

  _takeValues<T>(keys: Keys, type?: Converter<T>, all?: boolean): T[] {
    const values: T[] = [];
    // Work on copies, so that a late fault does not lose the values before it.
    const args = all ? this._args.slice() : this._args;
    const letters = all ? this._letters.slice() : this._letters;
    const aliases = aliasesOf(keys);
    for (const index of this._dashed) {
      if (!all && values.length) break;
      const arg = args[index];
      const key = arg && findKey(arg, aliases, letters[index], this._valueKeys, true);
      if (key) {
        const after = textAfter(arg, key);
        // Rules 1 and 2: no value comes from a hole, or from text that has lost a letter.
        const next = letters[index + 1] ? undefined : args[index + 1];
        const value = after ? attachedValue(after) : next;
        const rest = arg === key ? "" : withoutEnd(letters[index] ?? arg.slice(1), key.slice(1) + after);
        // Rule 3: with no list, `-vI a -I b` gives `b` while `v` hides the first key. To give `a` later would swap them.
        const isOvertaken =
          FEATURE.SHORT_SPACE_OPT &&
          letters[index] &&
          !this._valueKeys &&
          aliases.some((key) => letters.includes(key, index));
        if (value === undefined || rest === undefined || isOvertaken) {
          throw new ArgumentsError("missing value", { key });
        }
        values.push(convert(value, type, key));
        // The key in a hole is for rule 3.
        letters[index] = FEATURE.SHORT_SPACE_OPT ? rest || key : rest;
        if (!rest) args[index] = undefined;
        if (!after) args[index + 1] = undefined;
      }
    }
    this._args = args;
    this._letters = letters;
    return values;
  }

  _leftovers(): readonly (string | undefined)[] {
    return this._args.map((arg, index) => (arg && this._letters[index] ? "-" + this._letters[index] : arg));
  }

  _unexpected(index: number): ArgumentsError {
    // Nobody typed the letters that a cluster has left as one word, so only the first is named. But `-h` does work.
    const [letter] = this._letters[index] ?? "";
    const value = letter && letter !== "h" ? "-" + letter : withoutValue(this._args[index] as string);
    return new ArgumentsError("unexpected argument", { value });
  }
}
