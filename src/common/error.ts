/** What went wrong. The first five come from `Arguments`, the rest from the opt-in entries. More may come. */
export type ErrorKind =
  | "missing option"
  | "missing value"
  | "missing argument"
  | "invalid value"
  | "unexpected argument"
  | "unexpected value"
  | "repeated option"
  | "ambiguous option"
  | "conflicting options"
  | "missing command"
  | "unknown command"
  | "unclosed quote"
  | "help"
  | "version";

interface Details {
  /** The option at fault, or the name of the free argument. */
  readonly key?: string | undefined;
  /** The user's text at fault. */
  readonly value?: string | undefined;
  /** The reason: what the converter threw. A string, or an error's message, ends the message. */
  readonly cause?: unknown;
}

/** A fault in the command line. Its message is meant for the user. */
export class ArgumentsError extends Error {
  /** What went wrong. */
  readonly kind: ErrorKind;
  /** The option at fault, or the name of the free argument, if any. */
  readonly key: string | undefined;
  /** The user's text at fault, if any, without what may be a secret. */
  readonly value: string | undefined;
  /** What the converter threw, if anything. */
  declare readonly cause: unknown;
  /** Every fault in the line, on an error from `pico-argv/spec`. */
  declare readonly problems?: readonly ArgumentsError[];
  /** The place in `argv`, on one of those `problems` that has a place. */
  declare readonly index?: number;
  /** @internal The outermost command's name, on an error from spec or lite. */
  declare readonly program?: string;

  constructor(kind: ErrorKind, { key, value, cause }: Details = {}) {
    const reason = (cause as Error | undefined)?.message ?? cause;
    const message =
      kind +
      (value === undefined ? "" : " " + JSON.stringify(value)) +
      (key ? (/value/.test(kind) ? " for " : " ") + key : "") +
      (typeof reason === "string" ? ": " + reason : "");
    // This escapes the control characters. JSON leaves DEL and C1 alone, and a reason may repeat the user's text.
    super(message.replace(/[^ -~\xa0-\uffff]/g, encodeURI));
    this.name = "ArgumentsError";
    this.kind = kind;
    this.key = key;
    this.value = value;
    this.cause = cause;
  }

  /** @internal Each entry carries its own copy of this class. This marks the instances of them all. */
  /* c8 ignore next: it is looked for, never called */
  isArgumentsError(): void {}

  /** @internal */
  static override [Symbol.hasInstance](error: unknown): boolean {
    // `instanceof` makes a boolean of the mark. A program's own subclass keeps the usual test.
    return this === ArgumentsError
      ? ((error as Record<string, unknown> | undefined)?.isArgumentsError as boolean)
      : super[Symbol.hasInstance](error);
  }
}
