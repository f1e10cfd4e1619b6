export type { Converter, FromStr } from "../common/convert.js";
export { ArgumentsError } from "../common/error.js";
export type { FieldsOf, Returned } from "../common/results.js";
export { schema } from "../common/schema.js";
export type { Key, Keys } from "../common/syntax.js";
export { bigInt, bool, char, float, int, oneOf, range, uint } from "../common/values.js";
export { command } from "./command.js";
export { count, flag, free, option, toggle } from "./fields.js";
export type { Field } from "./slot.js";
export type { Command, Dispatch } from "./types.js";

// This comes last, since a bundle compresses better in that order.

export { run } from "../common/run.js";
