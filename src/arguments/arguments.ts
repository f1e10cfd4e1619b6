import { convert, type FromStr } from "../common/convert.js";
import { envArgs } from "../common/env.js";
import { ArgumentsError } from "../common/error.js";
import { aliasesOf, type Key, type Keys, OPTION } from "../common/syntax.js";
import { attachedValue, findKey, type Letters, textAfter, withoutEnd } from "./letters.js";

/**
 * A command line that is consumed by asking it questions. Ask for the options in any order, then call `free()` or
 * `finish()`: the result is getopt's reading of the line, or an `ArgumentsError`.
 */
export class Arguments {
  /** The arguments as typed. A consumed one leaves a hole, so a key never meets a value that was not its neighbour. */
  private _args: (string | undefined)[];
  /** Everything before this index is consumed, which keeps a loop of free queries linear. */
  private _next: number;
  /** Where the options end: at the end of the line, or at the `--`, which is a hole so that no key takes it. */
  private readonly _end: number;
  /** What is left of each cluster. Where an option has left a hole, this holds its key instead. */
  private _letters!: Letters[];
  private readonly _valueKeys: readonly string[] | undefined;

  /**
   * A parser over its own copy of `argv`.
   * @param valueKeys Every key that takes a value. It tells `-ofile` from `-xvf`, whatever the order of the queries.
   */
  constructor(argv: readonly string[], valueKeys?: readonly Key[]) {
    this._args = argv.slice();
    this._next = 0;
    if (FEATURE.COMBINED_FLAGS) this._letters = [];
    if (FEATURE.SHORT_SPACE_OPT && FEATURE.COMBINED_FLAGS) {
      this._valueKeys = valueKeys;
      let index = 0;
      for (; index < argv.length && argv[index] !== "--"; index++) {
        const key = valueKeys && findKey(argv[index], valueKeys);
        // A separate value holds no key, whatever it looks like.
        if (key && !textAfter(argv[index], key)) this._letters[++index] = "";
      }
      this._end = index;
      this._args[index] &&= undefined;
    } else {
      this._end = argv.indexOf("--");
      if (this._end < 0) this._end = argv.length;
      else this._args[this._end] = undefined;
    }
  }

  /** The same as `new Arguments(argv, valueKeys)`. */
  static fromVec(argv: readonly string[], valueKeys?: readonly Key[]): Arguments {
    return FEATURE.SHORT_SPACE_OPT && FEATURE.COMBINED_FLAGS ? new Arguments(argv, valueKeys) : new Arguments(argv);
  }

  /**
   * A parser over this program's arguments.
   * @param valueKeys Every key that takes a value. It tells `-ofile` from `-xvf`, whatever the order of the queries.
   */
  static fromEnv(valueKeys?: readonly Key[]): Arguments {
    return FEATURE.SHORT_SPACE_OPT && FEATURE.COMBINED_FLAGS
      ? new Arguments(envArgs(), valueKeys)
      : new Arguments(envArgs());
  }

  /** Takes the first remaining argument, unless it starts with `-` or follows `--`. */
  subcommand(): string | undefined {
    if (this.remaining()[0]?.[0] !== "-") return this._takeFree<string>()[0];
  }

  /** Takes one occurrence of a flag, and tells whether there was one. Loop to count. */
  contains(keys: Keys): boolean {
    const aliases = aliasesOf(keys);
    for (let index = this._next; index < this._end; index++) {
      if (FEATURE.COMBINED_FLAGS) {
        const arg = this._args[index];
        const key = arg && findKey(arg, aliases, this._letters[index], this._valueKeys);
        // `-v=1` is left whole, to be reported as typed.
        if (key && textAfter(arg, key)[0] !== "=") {
          this._letters[index] = (this._letters[index] ?? arg.slice(1)).replace(key.slice(1), "");
          if (!this._letters[index]) this._args[index] = undefined;
          return true;
        }
      } else if (aliases.includes(this._args[index] as string)) {
        this._args[index] = undefined;
        return true;
      }
    }
    return false;
  }

  /** Takes the leftmost value of an option, as text. Throws if the option is absent. */
  valueFromStr(keys: Keys): string;
  /** Takes the leftmost value of an option, read by `type`. Throws if the option is absent. */
  valueFromStr<T>(keys: Keys, type: FromStr<T>): T;
  valueFromStr<T>(keys: Keys, type?: FromStr<T>): T {
    for (const value of this._takeValues(keys, type)) return value;
    throw new ArgumentsError("missing option", { key: aliasesOf(keys).join("/") });
  }

  /** Takes the leftmost value of an option, read by `fn`. Throws if the option is absent. */
  valueFromFn<T>(keys: Keys, fn: (text: string) => T): T {
    return this.valueFromStr(keys, { fromStr: fn });
  }

  /** Takes the leftmost value of an option, as text, if the option is there. */
  optValueFromStr(keys: Keys): string | undefined;
  /** Takes the leftmost value of an option, read by `type`, if the option is there. */
  optValueFromStr<T>(keys: Keys, type: FromStr<T>): T | undefined;
  optValueFromStr<T>(keys: Keys, type?: FromStr<T>): T | undefined {
    return this._takeValues(keys, type)[0];
  }

  /** Takes the leftmost value of an option, read by `fn`, if the option is there. */
  optValueFromFn<T>(keys: Keys, fn: (text: string) => T): T | undefined {
    return this.optValueFromStr(keys, { fromStr: fn });
  }

  /** Takes every value of an option, as text, in command-line order. */
  valuesFromStr(keys: Keys): string[];
  /** Takes every value of an option, read by `type`, in command-line order. */
  valuesFromStr<T>(keys: Keys, type: FromStr<T>): T[];
  valuesFromStr<T>(keys: Keys, type?: FromStr<T>): T[] {
    return this._takeValues(keys, type, true);
  }

  /** Takes every value of an option, read by `fn`, in command-line order. */
  valuesFromFn<T>(keys: Keys, fn: (text: string) => T): T[] {
    return this.valuesFromStr(keys, { fromStr: fn });
  }

  /** Takes the next free argument, as text. Throws if there is none, or an option comes first. */
  freeFromStr(): string;
  /** Takes the next free argument, read by `type`. Throws if there is none, or an option comes first. */
  freeFromStr<T>(type: FromStr<T>): T;
  freeFromStr<T>(type?: FromStr<T>): T {
    for (const value of this._takeFree(type)) return value;
    throw new ArgumentsError("missing argument");
  }

  /** Takes the next free argument, read by `fn`. Throws if there is none, or an option comes first. */
  freeFromFn<T>(fn: (text: string) => T): T {
    return this.freeFromStr({ fromStr: fn });
  }

  /** Takes the next free argument, as text, if there is one. Throws if an option comes first. */
  optFreeFromStr(): string | undefined;
  /** Takes the next free argument, read by `type`, if there is one. Throws if an option comes first. */
  optFreeFromStr<T>(type: FromStr<T>): T | undefined;
  optFreeFromStr<T>(type?: FromStr<T>): T | undefined {
    return this._takeFree(type)[0];
  }

  /** Takes the next free argument, read by `fn`, if there is one. Throws if an option comes first. */
  optFreeFromFn<T>(fn: (text: string) => T): T | undefined {
    return this.optFreeFromStr({ fromStr: fn });
  }

  /** Takes all free arguments, as text. Throws if an option is left, so call it last. */
  free(): string[];
  /** Takes all free arguments, read by `type`. Throws if an option is left, so call it last. */
  free<T>(type: FromStr<T>): T[];
  free<T>(type?: FromStr<T>): T[] {
    return this._takeFree(type, true);
  }

  /** Takes everything after the first `--`. */
  dashDash(): string[] {
    return this._args.splice(this._end).filter((arg) => arg !== undefined);
  }

  /** What is left, unchecked and not consumed, with the `--` if anything follows it. */
  remaining(): string[] {
    return this._args
      .map((arg, index) => {
        if (index === this._end && this._args.at(-1) !== undefined) return "--";
        return FEATURE.COMBINED_FLAGS && arg && this._letters[index] ? "-" + this._letters[index] : arg;
      })
      .filter((arg) => arg !== undefined);
  }

  /** Throws if any argument is left. */
  finish(): void {
    for (const value of this._args) {
      if (value !== undefined) {
        throw new ArgumentsError("unexpected argument", {
          // Of a cluster, name only what is left.
          value: FEATURE.COMBINED_FLAGS && this.remaining()[0] !== "--" ? this.remaining()[0] : value,
        });
      }
    }
  }

  /** Takes the leftmost value, or `all` of them. An array tells an absent option from a value of `undefined`. */
  private _takeValues<T>(keys: Keys, type?: FromStr<T>, all?: boolean): T[] {
    const values: T[] = [];
    // Work on a copy, so that a late fault does not lose the values before it.
    const args = all ? this._args.slice() : this._args;
    const letters = FEATURE.COMBINED_FLAGS && all ? this._letters.slice() : this._letters;
    const aliases = aliasesOf(keys);
    for (let index = this._next; index < this._end && (all || !values.length); index++) {
      const arg = args[index];
      if (FEATURE.COMBINED_FLAGS) {
        const key = arg && findKey(arg, aliases, letters[index], this._valueKeys, true);
        if (key) {
          const after = textAfter(arg, key);
          const rest = arg === key ? "" : withoutEnd(letters[index] ?? arg.slice(1), key.slice(1) + after);
          const value = after ? attachedValue(after) : letters[index + 1] ? undefined : args[index + 1];
          if (
            value === undefined ||
            rest === undefined ||
            // With no list, `-vI a -I b` gives `b` while `v` hides the first key. To give `a` later would swap the two.
            (FEATURE.SHORT_SPACE_OPT &&
              letters[index] &&
              !this._valueKeys &&
              aliases.some((key) => letters.includes(key, index)))
          ) {
            throw new ArgumentsError("missing value", { key });
          }
          values.push(convert(value, type, key));
          // The key in a hole is for the test above.
          letters[index] = FEATURE.SHORT_SPACE_OPT ? rest || key : rest;
          if (!rest) args[index] = undefined;
          if (!after) args[index + 1] = undefined;
        }
      } else if (arg) {
        for (const key of aliases) {
          if (
            FEATURE.SHORT_SPACE_OPT
              ? key === findKey(arg, aliases)
              : arg === key || (FEATURE.EQ_SEPARATOR && arg.startsWith(key + "="))
          ) {
            const value =
              arg === key || !(FEATURE.EQ_SEPARATOR || FEATURE.SHORT_SPACE_OPT)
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
    }
    this._args = args;
    if (FEATURE.COMBINED_FLAGS) this._letters = letters;
    return values;
  }

  /** Takes the next free argument, or `all` of them. */
  private _takeFree<T>(type?: FromStr<T>, all?: boolean): T[] {
    const values: T[] = [];
    const args = all ? this._args.slice() : this._args;
    let index = this._next;
    for (; index < args.length && (all || !values.length); index++) {
      const value = args[index];
      if (value !== undefined) {
        // The test for a dash spares most starts the time to compile the pattern.
        if (index < this._end && value[0] === "-" && OPTION.test(value)) {
          throw new ArgumentsError("unexpected argument", {
            // Of a cluster, name only what is left. The values so far are not consumed yet.
            value: FEATURE.COMBINED_FLAGS ? this.remaining()[values.length] : value,
          });
        }
        values.push(convert(value, type));
        args[index] = undefined;
      }
    }
    this._args = args;
    this._next = index;
    return values;
  }
}
