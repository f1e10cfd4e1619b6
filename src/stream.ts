import { type Converter, convert } from "./common/convert.js";
import { ArgumentsError } from "./common/error.js";
import { withoutValue } from "./common/secret.js";
import { type Key, looksLikeOption, spellingOf } from "./common/syntax.js";

export type { Converter, FromStr } from "./common/convert.js";

/** An option, or one letter of a cluster, or a free argument. `index` is its place in `argv`. */
export type Token = { kind: "option"; key: Key; index: number } | { kind: "free"; value: string; index: number };

interface Settings {
  /** No clusters: `-name` and `--name` both yield the key `--name`, and one letter yields `-n`. */
  readonly longOnly?: boolean | undefined;
}

/**
 * The arguments one by one, in order. Loop over it, and ask for an option's value when you meet its key. Leaving the
 * loop and starting another goes on from the same place.
 */
export class ArgumentStream {
  private readonly _args: readonly string[];
  private _next = 0;
  /** The current token, as an error quotes it. */
  private _typed: string | undefined;
  /** The unread text after the current key: more letters, or a value. */
  private _attached = "";
  /** Whether the options have ended. */
  private _ended = false;
  private readonly _longOnly: boolean | undefined;

  /** A stream over its own copy of `argv`. */
  constructor(argv: readonly string[], { longOnly }: Settings = {}) {
    this._args = argv.slice();
    this._longOnly = longOnly;
  }

  /** Yields the tokens that are still unread. Throws if nobody read the last option's `=value`. */
  *[Symbol.iterator](): Generator<Token, void> {
    while (this._unreadLetters() || this._next < this._args.length) {
      let text = this._attached;
      let isLong = false;
      if (!text) {
        const arg = this._args[this._next++];
        if (this._ended || !looksLikeOption(arg)) {
          this._typed = withoutValue(arg);
          yield { kind: "free", value: arg, index: this._next - 1 };
          continue;
        }
        this._ended = arg === "--";
        if (this._ended) continue;
        text = arg.slice(1);
        isLong = this._longOnly || text[0] === "-";
      }
      // A long name runs up to the `=`. A short one is one code point.
      const [name] = isLong ? (/^-?.[^=]*/s.exec(text) as RegExpExecArray) : text;
      this._typed = "-" + name;
      this._attached = text.slice(name.length);
      yield { kind: "option", key: spellingOf(this._typed, this._longOnly), index: this._next - 1 };
    }
  }

  /** The current option's value, as text: what is attached, else the next argument, whatever it is. */
  value(): string;
  /** The current option's value, read by `type`: what is attached, else the next argument, whatever it is. */
  value<T>(type: Converter<T>): T;
  value<T>(type?: Converter<T>): T {
    const text = this._attached ? this._attached.replace(/^=/, "") : this._args[this._next];
    if (text === undefined) throw new ArgumentsError("missing value", { key: this._typed });
    if (!this._attached) this._next++;
    this._attached = "";
    return convert(text, type, this._typed);
  }

  /** The text attached to the current option, if there is some. */
  optValue(): string | undefined;
  /** The text attached to the current option, read by `type`, if there is some. */
  optValue<T>(type: Converter<T>): T | undefined;
  optValue<T>(type?: Converter<T>): T | undefined {
    return this._attached ? this.value(type as Converter<T>) : undefined;
  }

  /** One or more values, as text, up to the next option or `--`. `--key=a` gives just `a`. */
  values(): string[];
  /** One or more values, read by `type`, up to the next option or `--`. `--key=a` gives just `a`. */
  values<T>(type: Converter<T>): T[];
  values<T>(type?: Converter<T>): T[] {
    if (this._attached[0] === "=") return [this.value(type as Converter<T>)];
    const values: T[] = [];
    while (
      this._attached ||
      (this._next < this._args.length && (this._ended || !looksLikeOption(this._args[this._next])))
    ) {
      values.push(this.value(type as Converter<T>));
    }
    if (!values.length) throw new ArgumentsError("missing value", { key: this._typed });
    return values;
  }

  /** The unread arguments, raw and not consumed. The unread letters of a cluster come first, behind a dash. */
  remaining(): string[] {
    const args = this._args.slice(this._next);
    return this._unreadLetters() ? ["-" + this._attached, ...args] : args;
  }

  /** The error for a token that the program does not know: `throw stream.unexpected()`. */
  unexpected(): ArgumentsError {
    return new ArgumentsError("unexpected argument", { value: this._typed });
  }

  /** The rest of the current cluster. An `=value` in its place would be lost, so it throws. */
  private _unreadLetters(): string {
    if (this._attached[0] === "=")
      throw new ArgumentsError("unexpected value", { key: this._typed, value: this.value() });
    return this._attached;
  }
}
