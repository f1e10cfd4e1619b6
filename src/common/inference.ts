// How `option` and `free` infer a result from their settings with one signature, so that a slip gives one error.

/** In a union, this infers `T` from the argument and adds nothing, so a misspelt member is still an error. */
export type Seen<T> = [T] extends [unknown] ? never : T;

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

export type Certain<T> = { readonly required: true } | { readonly default: NoInfer<T> };

/** `undefined`, unless these settings make sure of a value. `Given[never]` is `never`, or `any` for such settings. */
export type Absent<Given, T> = [Given] extends [Certain<T | NonNullable<unknown> | null>] ? Given[never] : undefined;

/**
 * `null`, if that may be the `default`. Otherwise `T`, which the result has already: with `never`, TypeScript would not
 * go by the constraint of a generic `Given`. `object` lets settings with no `default` match.
 */
export type NullDefault<Given, T> = Given extends object
  ? Given extends object & { readonly default?: T | NonNullable<unknown> | undefined }
    ? NoInfer<T>
    : null
  : NoInfer<T>;

type Frozen<T> = { readonly [Key in keyof T]: Frozen<T[Key]> };

/** One value of an option. `Bare` is inferred as a constant, so `[]` has to be told for the `string[]` that it is. */
export type Value<T, Bare> =
  NoInfer<T> | NoInfer<Exclude<Bare, T | undefined | (Bare extends object ? Frozen<T> : never)>>;

/** What `--no-name` gives. */
export type Off<Negatable> = NoInfer<Negatable extends true ? false : never>;
