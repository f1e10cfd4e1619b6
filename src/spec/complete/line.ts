// Reads a half-typed line as a shell would. bash cannot do that for us: its `COMP_WORDS` is cut at `=` and `:`, and in
// version 4 inside quotes too. Nor can fish 3, which lists the target of a redirection among the words.

/** Marks the cursor, so that the last word can be followed through the parser. No text holds this noncharacter. */
export const CURSOR = "\uffff";

export interface Line {
  /** Unquoted, with the program's name. The last one ends in `CURSOR`. */
  readonly _words: string[];
  /** The quote that is still open. */
  readonly _quote: string;
  /** The start of the last word that bash will not replace: up to that quote, or to one of the `breaks`. */
  readonly _kept: string;
  /** Whether the cursor is in what only the shell knows about: a redirection, a substitution or a variable's name. */
  readonly _isShells: boolean;
}

/** With `"quotes"`, substitutions and redirections are plain text. */
type Dialect = "posix" | "fish" | "quotes";

const CLOSERS: Partial<Record<string, string>> = { "'": "'", '"': '"', "`": "`", "(": ")", "{": "}" };

export const lineOf = (line: string, dialect: Dialect, breaks = ""): Line => {
  const text = line + CURSOR;
  const words: string[] = [];
  /** What will close each quote or bracket that is open. */
  const closers: string[] = [];
  let word: string | undefined;
  let kept = "";
  let unquoted = "";
  let isTarget = false;
  let isVariable = false;

  /** Whether `char` opens a part, within the one that `closer` ends. */
  const opens = (char: string, closer: string | undefined, isAfterDollar: boolean): boolean => {
    if (closer === "'") return false;
    if (/['"]/.test(char)) return closer !== '"';
    if (dialect === "quotes") return false;
    return char === "`" ? dialect === "posix" : isAfterDollar || (char === "(" && closer !== '"');
  };

  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    const next = text[index + 1];
    const closer = closers.at(-1);
    const isRedirection = dialect !== "quotes" && /[<>]/.test(char) && next !== "(";
    if (!closer && (isRedirection || /[ \t\r\n]/.test(char))) {
      // The `2` of `2>` is no word.
      if (word !== undefined && !isTarget && !(isRedirection && /^(\d+|&)$/.test(word))) words.push(word);
      isTarget = isRedirection || (isTarget && word === undefined);
      if (isRedirection && /[&|?]/.test(next)) index++;
      word = undefined;
      kept = "";
      continue;
    }
    const escapable = closer === "'" ? dialect === "fish" && /['\\]/ : closer === '"' ? /["$`\\\n]/ : /./s;
    if (char === "\\" && escapable && escapable.test(next)) {
      if (text[++index] !== "\n") word = (word ?? "") + next;
      continue;
    }
    word ??= "";
    if (char === closer) {
      closers.pop();
    } else if (CLOSERS[char] && opens(char, closer, text[index - 1] === "$")) {
      closers.push(CLOSERS[char]);
      unquoted = word;
    } else {
      // bash replaces the `@` too, which may start a host's name.
      if (!closer && breaks.includes(char)) kept = char === "@" ? word : word + char;
      if (char === "$" && closer !== "'") isVariable = /^\w*\uffff/.test(text.slice(index + 1));
      word += char;
    }
  }
  const quote = closers.join("");
  return {
    _words: [...words, word as string],
    _quote: quote,
    _kept: quote ? unquoted : kept,
    _isShells: isTarget || isVariable || /[`)}]/.test(quote),
  };
};
