// `option` and `free` have one signature for calls that leave the types to inference, so that a slip gives one error.
// A call that names its type, as in `option<number>(…)`, infers nothing, and needs an overload for each kind of result.
import type { Keys } from "../../common/syntax.js";
import type { Seen } from "../result/types.js";
import type { Certain } from "./settings.js";

/** The rest parameter of an overload for named types. Where `First` was inferred, no call has the right length. */
export type IfNamed<First> = [First] extends [Keys | string] ? [never] : [];

/** Without a `type` the result is text, so a `T` that the program names needs one, unless it is text. */
export type NeedsType<T> = [string] extends [T] ? unknown : { readonly type: unknown };

/** Infers the settings as they were `Given`, and the two that make a list. */
export type Probe<Given, Multiple, Variadic = never> = Seen<Given & { multiple?: Multiple; variadic?: Variadic }>;

/**
 * What a `default` has to be. TypeScript first checks a call without its `(text) => …`, when it takes `T` for text and
 * knows no `Given`. Anything has to pass then.
 */
export type Expected<Given, T> = unknown extends Given ? unknown : T;

/** `Yes` if either setting is known to be `true`. */
export type IfList<Multiple, Variadic, Yes, No> = [Multiple] extends [true]
  ? Yes
  : [Variadic] extends [true]
    ? Yes
    : No;

/** `undefined`, unless these settings make sure of a value. `Given[never]` is `never`, or `any` for such settings. */
export type Absent<Given, T> = [Given] extends [Certain<T | NonNullable<unknown> | null>] ? Given[never] : undefined;
