// Fields from terse strings. The types read the same grammar as the pattern does.
import type { Key } from "../../common/syntax.js";
import type { Field } from "../declare/field.js";
import { flag } from "./flag.js";
import { free } from "./free.js";
import { option } from "./option.js";

const GRAMMAR = /^(:?)([^/#]*?)(?:\/([^#]*?))?(?:#(.*?))?(:?)$/s;

type WithoutHelp<Text> = Text extends `${infer Names}#${string}`
  ? Names
  : Text extends `${infer Names}:`
    ? Names
    : Text;

type LongOrShort<Names> = Names extends `${infer Short}/${infer Long}` ? (Long extends "" ? Short : Long) : Names;

type NameOf<Text> = Text extends `#${string}`
  ? never
  : LongOrShort<WithoutHelp<Text extends `:${infer Rest}` ? Rest : Text>> & string;

type ResultOf<Text> = string extends Text
  ? string | boolean | undefined
  : Text extends `:${string}`
    ? string
    : Text extends `${string}:`
      ? string | undefined
      : boolean;

/**
 * Makes a command's `fields` from strings of the form `[:][short][/long][#help][:]`. A leading colon makes a required
 * free argument, a trailing colon an option with a value, a lone `#text` a group heading, anything else a flag.
 */
export const fromStrings = <const Texts extends string>(
  texts: readonly Texts[],
): { [Text in Texts as NameOf<Text>]: Field<ResultOf<Text>> } => {
  const fields = new Map<string, Field>();
  let group: string | undefined;
  for (const text of texts) {
    const [, isFree, short, long, help, hasValue] = GRAMMAR.exec(text) as RegExpExecArray;
    const name = long || short;
    if (text[0] === "#") {
      group = help || undefined;
    } else {
      if (!name || fields.has(name)) throw new TypeError(`${JSON.stringify(text)} needs a name of its own`);
      const keys = [short && "-" + short, long && "--" + long].filter(Boolean) as Key[];
      const settings = { help, group };
      if (isFree) fields.set(name, free(name, { ...settings, required: true }));
      else fields.set(name, hasValue ? option(keys, settings) : flag(keys, settings));
    }
  }
  return Object.fromEntries(fields) as never;
};
