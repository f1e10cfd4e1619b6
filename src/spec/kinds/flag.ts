import type { Keys } from "../../common/syntax.js";
import { bool } from "../../common/values.js";
import type { Match, Use } from "../match.js";
import { define } from "./kind.js";
import type { Described, Field, FromEnv } from "./settings.js";
import { convertFor } from "./values.js";

interface FlagSettings extends Described, FromEnv {
  /** The result when the flag is absent. */
  readonly default?: boolean | undefined;
  /** Adds `--no-name` for each long key. The last one given wins. */
  readonly negatable?: boolean | undefined;
}

/** What the last use says. Only a variable has text, and an empty one says nothing. */
export const stateOf = (uses: readonly Use[], match: Match): boolean | undefined => {
  const use = uses.at(-1);
  if (!use) return;
  const [text] = use._texts;
  if (text !== undefined) use._isOff = !text || !convertFor(use, text, bool, match);
  return text === "" ? undefined : !use._isOff;
};

/** An option with no value. Its result is whether it was given. */
export const flag = (keys: Keys, settings?: FlagSettings): Field<boolean> =>
  define(keys, settings, {
    _settings: ["default", "env", "negatable"],
    _yield: (uses, match) => stateOf(uses, match) ?? settings?.default ?? false,
    _placeholder: "",
    _hidesDefault: !settings?.default,
  });
