import { ArgumentsError } from "./common/error.js";

interface Settings {
  /** Whether a backslash escapes, as it does by default. Turn it off for Windows paths. */
  readonly escapes?: boolean | undefined;
}

/** Splits a command line as a POSIX shell quotes it. Nothing is expanded or run. Throws if a quote is left open. */
export const splitArgs = (line: string, { escapes = true }: Settings = {}): string[] => {
  const args: string[] = [];
  let isInWord = false;
  let quote = "";
  const append = (text: string) => {
    if (isInWord) args[args.length - 1] += text;
    else args.push(text);
    isInWord = true;
  };

  for (let index = 0; index < line.length; index++) {
    const char = line[index];
    const next = line[index + 1];
    // Between double quotes, a backslash only escapes what is special there.
    if (escapes && char === "\\" && next && (!quote || (quote === '"' && /["$`\\\n]/.test(next)))) {
      if (next !== "\n") append(next);
      index++;
    } else if (quote) {
      if (char === quote) quote = "";
      else append(char);
    } else if (/["']/.test(char)) {
      quote = char;
      append("");
    } else if (/[ \t\n]/.test(char)) isInWord = false;
    else append(char);
  }
  if (quote) throw new ArgumentsError("unclosed quote", { value: line });
  return args;
};
