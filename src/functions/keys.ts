// The types that hold a query's keys to the list of value keys.
import type { Key } from "../common/syntax.js";

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** `K`, unless it is like `-1` or `-help`, which this entry reads as a number and as a cluster. */
type WellFormed<K> = K extends `-${Digit}${string}`
  ? never
  : K extends `-${infer First}${infer Second}${string}`
    ? IfCaseless<`${First}${First extends "-" ? "" : Second}`, K>
    : K;

/** To TypeScript an emoji is two characters, so only letters, which have a case, can give a cluster away. */
type IfCaseless<Text extends string, K> = Lowercase<Text> extends Uppercase<Text> ? K : never;

type OneOrMore<K> = K | readonly K[];

/** The list of value keys. */
export type List<Listed> = readonly (Listed & NoInfer<WellFormed<Listed>>)[];

/** Keys from the list. */
export type ValueKeys<Listed> = OneOrMore<NoInfer<Listed>>;

/** Keys that are not in the list. A list that is only known to be a `Key[]` rules out none. */
export type FlagKeys<K, Listed> = OneOrMore<K & NoInfer<WellFormed<Key extends Listed ? K : Exclude<K, Listed>>>>;
