import { type Converter, convert } from "../common/convert.js";
import { envArgs } from "../common/env.js";
import { ArgumentsError } from "../common/error.js";
import { aliasesOf, type Key, type Keys, looksLikeOption } from "../common/syntax.js";
import { Reading } from "./reading.js";

/**
 * A command line that is consumed by asking it questions. Ask for the options in any order, then call `free()` or
 * `finish()`: the result is getopt's reading of the line, or an `ArgumentsError`.
 */
export class Arguments extends Reading {
  /** The same as `new Arguments(argv, valueKeys)`. */
  static fromVec(argv: readonly string[], valueKeys?: readonly Key[]): Arguments {
    return new Arguments(argv, valueKeys);
  }

  /**
   * A parser over this program's arguments.
   * @param valueKeys Every key that takes a value. It tells `-ofile` from `-xvf`, whichever option you ask for first.
   */
  static fromEnv(valueKeys?: readonly Key[]): Arguments {
    return new Arguments(envArgs(), valueKeys);
  }

  /** Takes the first remaining argument, unless it starts with `-` or follows `--`. So take the global options first. */
  subcommand(): string | undefined {
    if (this.remaining()[0]?.[0] !== "-") return this._takeFree<string>()[0];
  }

  /** Takes the leftmost value of an option, as text. Throws if the option is absent. */
  valueFromStr(keys: Keys): string;
  /** Takes the leftmost value of an option, read by `type`. Throws if the option is absent. */
  valueFromStr<T>(keys: Keys, type: Converter<T>): T;
  valueFromStr<T>(keys: Keys, type?: Converter<T>): T {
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
  optValueFromStr<T>(keys: Keys, type: Converter<T>): T | undefined;
  optValueFromStr<T>(keys: Keys, type?: Converter<T>): T | undefined {
    return this._takeValues(keys, type)[0];
  }

  /** Takes the leftmost value of an option, read by `fn`, if the option is there. */
  optValueFromFn<T>(keys: Keys, fn: (text: string) => T): T | undefined {
    return this.optValueFromStr(keys, { fromStr: fn });
  }

  /** Takes every value of an option, as text, in command-line order. */
  valuesFromStr(keys: Keys): string[];
  /** Takes every value of an option, read by `type`, in command-line order. */
  valuesFromStr<T>(keys: Keys, type: Converter<T>): T[];
  valuesFromStr<T>(keys: Keys, type?: Converter<T>): T[] {
    return this._takeValues(keys, type, true);
  }

  /** Takes every value of an option, read by `fn`, in command-line order. */
  valuesFromFn<T>(keys: Keys, fn: (text: string) => T): T[] {
    return this.valuesFromStr(keys, { fromStr: fn });
  }

  /**
   * Takes the next free argument, as text. Throws if there is none. Ask for the options and `dashDash()` first, since
   * this throws at an unread option, and takes from after `--` too.
   */
  freeFromStr(): string;
  /**
   * Takes the next free argument, read by `type`. Throws if there is none. Errors call it `name`. Ask for the options
   * and `dashDash()` first, since this throws at an unread option, and takes from after `--` too.
   */
  freeFromStr<T>(type: Converter<T>, name?: string): T;
  freeFromStr<T>(type?: Converter<T>, name?: string): T {
    for (const value of this._takeFree(type, name)) return value;
    throw new ArgumentsError("missing argument", { key: name });
  }

  /**
   * Takes the next free argument, read by `fn`. Throws if there is none. Errors call it `name`. Ask for the options and
   * `dashDash()` first, since this throws at an unread option, and takes from after `--` too.
   */
  freeFromFn<T>(fn: (text: string) => T, name?: string): T {
    return this.freeFromStr({ fromStr: fn }, name);
  }

  /**
   * Takes the next free argument, as text, if there is one. Ask for the options and `dashDash()` first, since this
   * throws at an unread option, and takes from after `--` too.
   */
  optFreeFromStr(): string | undefined;
  /**
   * Takes the next free argument, read by `type`, if there is one. Errors call it `name`. Ask for the options and
   * `dashDash()` first, since this throws at an unread option, and takes from after `--` too.
   */
  optFreeFromStr<T>(type: Converter<T>, name?: string): T | undefined;
  optFreeFromStr<T>(type?: Converter<T>, name?: string): T | undefined {
    return this._takeFree(type, name)[0];
  }

  /**
   * Takes the next free argument, read by `fn`, if there is one. Errors call it `name`. Ask for the options and
   * `dashDash()` first, since this throws at an unread option, and takes from after `--` too.
   */
  optFreeFromFn<T>(fn: (text: string) => T, name?: string): T | undefined {
    return this.optFreeFromStr({ fromStr: fn }, name);
  }

  /** Takes all free arguments, as text, those after `--` too. Throws if an option is left, so call it last. */
  free(): string[];
  /**
   * Takes all free arguments, read by `type`, those after `--` too. Throws if an option is left, so call it last.
   * Errors call each `name`.
   */
  free<T>(type: Converter<T>, name?: string): T[];
  free<T>(type?: Converter<T>, name?: string): T[] {
    return this._takeFree(type, name, true);
  }

  /**
   * Takes all that follows the first `--`. Call it before the free queries, which take from there too: once one has,
   * this throws.
   */
  dashDash(): string[] {
    if (this._end + 1 < this._next) throw new ArgumentsError("unexpected argument", { value: "--" });
    return this._args.splice(this._end + 1) as string[];
  }

  /** What is left, unchecked and not consumed, with the `--` if anything follows it. */
  remaining(): string[] {
    return ((FEATURE.COMBINED_FLAGS && this._leftovers?.()) || this._args).flatMap((arg, index) =>
      index === this._end && this._args.at(-1) !== undefined ? "--" : (arg ?? []),
    );
  }

  /** Throws if any argument is left, so call it last. */
  finish(): void {
    // Rule 4: nothing may be left, since a query that guessed wrong has left a key behind.
    this._args.forEach((arg, index) => {
      if (arg !== undefined) throw this._unexpected(index);
    });
  }

  /** @internal Takes the next free argument, or `all` of them. Declared, it would keep out another entry's parser. */
  private _takeFree<T>(type?: Converter<T>, name?: string, all?: boolean): T[] {
    const values: T[] = [];
    const args = all ? this._args.slice() : this._args;
    let index = this._next;
    for (; index < args.length && (all || !values.length); index++) {
      const value = args[index];
      if (value !== undefined) {
        // Rule 4 again.
        if (index < this._end && looksLikeOption(value)) throw this._unexpected(index);
        values.push(convert(value, type, name));
        args[index] = undefined;
      }
    }
    this._args = args;
    this._next = index;
    return values;
  }
}
