import { ArgumentsError } from "./common/error.js";

interface Settings {
  /** Whether a backslash escapes, as it does by default. Turn it off for Windows paths. */
  readonly escapes?: boolean | undefined;
}

/** Where `index` is in `text`. An error does not quote the text, which may be a file with a token in it. */
const placeOf = (text: string, index: number): string => {
  const lines = text.slice(0, index + 1).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${[...(lines.pop() as string)].length}`;
};

/**
 * Splits a command line as a POSIX shell quotes it. Nothing is expanded or run. Lines may end in LF, CRLF or CR, and a
 * byte-order mark is dropped. Throws if a quote is left open, or the text holds a NUL.
 */
export const splitArgs = (line: string, { escapes = true }: Settings = {}): string[] => {
  const text = line.replace(/^\ufeff/, "");
  if (text.includes("\0")) {
    const cause = `a NUL at ${placeOf(text, text.indexOf("\0"))}; was UTF-16 read as UTF-8?`;
    throw new ArgumentsError("invalid value", { cause });
  }
  const args: string[] = [];
  let isInWord = false;
  let quote = "";
  let quotedAt = 0;
  const append = (part: string) => {
    if (isInWord) args[args.length - 1] += part;
    else args.push(part);
    isInWord = true;
  };

  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    const next = text[index + 1];
    // Between double quotes, a backslash only escapes what is special there.
    if (escapes && char === "\\" && next && (!quote || (quote === '"' && /["$`\\\r\n]/.test(next)))) {
      if (!/[\r\n]/.test(next)) append(next);
      index += next + text[index + 2] === "\r\n" ? 2 : 1;
    } else if (quote) {
      if (char === quote) quote = "";
      else append(char);
    } else if (/["']/.test(char)) {
      quote = char;
      quotedAt = index;
      append("");
    } else if (/[ \t\r\n]/.test(char)) isInWord = false;
    else append(char);
  }
  if (quote) throw new ArgumentsError("unclosed quote", { cause: "it opens at " + placeOf(text, quotedAt) });
  return args;
};
