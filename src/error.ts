/** What went wrong. The first five come from `Arguments`, the rest from the opt-in entries. */
export type ErrorKind =
  | "missing option"
  | "missing value"
  | "missing argument"
  | "invalid value"
  | "unexpected argument"
  | "unexpected value"
  | "repeated option"
  | "ambiguous option"
  | "missing command"
  | "unknown command"
  | "unclosed quote"
  | "help"
  | "version";

interface Details {
  /** The option at fault. */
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
  /** The option at fault, if any. */
  readonly key: string | undefined;
  /** The user's text at fault, if any. */
  readonly value: string | undefined;
  /** What the converter threw, if anything. */
  declare readonly cause: unknown;

  constructor(kind: ErrorKind, { key, value, cause }: Details = {}) {
    const reason = (cause as Error | undefined)?.message ?? cause;
    const message =
      kind +
      (value === undefined ? "" : " " + JSON.stringify(value)) +
      (key ? (/value/.test(kind) ? " for " : " ") + key : "") +
      (typeof reason === "string" ? ": " + reason : "");
    // JSON leaves DEL and the C1 controls alone, and a reason may repeat the user's text.
    super(message.replace(/\p{Cc}/gu, encodeURI));
    this.name = "ArgumentsError";
    this.kind = kind;
    this.key = key;
    this.value = value;
    this.cause = cause;
  }

  /** @internal Each entry carries its own copy of this class. This marks the instances of them all. */
  isArgumentsError(): void {}

  static override [Symbol.hasInstance](error: unknown): boolean {
    // A program's own subclass keeps the usual test.
    return this === ArgumentsError
      ? !!(error as ArgumentsError | undefined)?.isArgumentsError
      : super[Symbol.hasInstance](error);
  }
}
