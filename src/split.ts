import { ArgumentsError } from "./common/error.js";

interface Settings {
  /** Whether a backslash escapes, as it does by default. Turn it off for Windows paths. */
  readonly escapes?: boolean | undefined;
}

/**
 * Splits a command line as a POSIX shell quotes it. Nothing is expanded or run. Lines may end in LF, CRLF or CR, and a
 * byte-order mark is dropped. Throws if a quote is left open, or the text holds a NUL.
 */
export const splitArgs = (line: string, { escapes = true }: Settings = {}): string[] => {
  if (line.includes("\0")) {
    const cause = "no argument can hold a NUL; was UTF-16 read as UTF-8?";
    throw new ArgumentsError("invalid value", { value: line, cause });
  }
  const args: string[] = [];
  let isInWord = false;
  let quote = "";
  const append = (text: string) => {
    if (isInWord) args[args.length - 1] += text;
    else args.push(text);
    isInWord = true;
  };

  for (let index = line[0] === "\ufeff" ? 1 : 0; index < line.length; index++) {
    const char = line[index];
    const next = line[index + 1];
    // Between double quotes, a backslash only escapes what is special there.
    if (escapes && char === "\\" && next && (!quote || (quote === '"' && /["$`\\\r\n]/.test(next)))) {
      if (!/[\r\n]/.test(next)) append(next);
      index += next + line[index + 2] === "\r\n" ? 2 : 1;
    } else if (quote) {
      if (char === quote) quote = "";
      else append(char);
    } else if (/["']/.test(char)) {
      quote = char;
      append("");
    } else if (/[ \t\r\n]/.test(char)) isInWord = false;
    else append(char);
  }
  if (quote) throw new ArgumentsError("unclosed quote", { value: line });
  return args;
};
