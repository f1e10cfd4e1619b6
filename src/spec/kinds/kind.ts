// What a kind of field has to say about itself. Each kind has a file here, and nothing outside asks which kind it has.
import { aliasesOf, type Keys } from "../../common/syntax.js";
import type { Match, Use } from "../match.js";
import type { Slot } from "../scope.js";
import type { Field, KnownSettings } from "./settings.js";

export interface Kind {
  /** The settings that it takes, beside `help`, `group` and `hidden`. Some depend on others. */
  readonly _settings: readonly (keyof KnownSettings | false | undefined)[];
  /** Throws if it does not go with the other fields of its command. */
  readonly _check?: (slot: Slot) => void;
  /** What errors call it, if it has no keys. */
  readonly _label?: string;
  /** How it reads as an option: takes the values of one key, given the text attached to it. A flag has none. */
  readonly _read?: (match: Match, attached: string, key: string) => string[];
  /** How it reads in order: how many free arguments it takes, given how many the later fields can do without. */
  readonly _share?: (spare: number) => number;
  /** How it reads as the rest: it sees each argument first, and tells whether it took it. */
  readonly _claim?: (match: Match, index: number, isFree: boolean) => boolean | undefined;
  /** What it yields. Its faults go to `match`. */
  readonly _yield: (uses: readonly Use[], match: Match, slot: Slot) => unknown;
  /** How it is shown, after its keys if it has any: ` <PX>`, `[=<WHEN>]`, `...`. */
  readonly _placeholder: string;
  /** Whether the help leaves its default out. */
  readonly _hidesDefault?: boolean;
  /** Whether it is meant to be given more than once. */
  readonly _repeats?: boolean | undefined;
}

/** What a `Field` is at run time. */
export interface Definition extends KnownSettings, Kind {
  readonly keys: readonly string[];
}

export const define = <T>(keys: Keys, settings: KnownSettings | undefined, kind: Kind): Field<T> =>
  ({ ...settings, ...kind, keys: aliasesOf(keys) }) satisfies Definition as unknown as Field<T>;
