// A call that names its type, as in `option<number>(…)`, infers nothing, and needs an overload for each kind of result.
import type { Keys } from "../../common/syntax.js";

/** The rest parameter of an overload for named types. Where `First` was inferred, no call has the right length. */
export type IfNamed<First> = [First] extends [Keys | string] ? [never] : [];

/** Without a `type` the result is text, so a `T` that the program names needs one, unless it is text. */
export type NeedsType<T> = [string] extends [T] ? unknown : { readonly type: unknown };
