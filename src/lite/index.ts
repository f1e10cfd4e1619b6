export { ArgumentsError } from "../common/error.js";
export { run } from "../common/run.js";
export { schema } from "../common/schema.js";
export { bigInt, bool, char, float, int, oneOf, range, uint } from "../common/values.js";
export { command } from "./command.js";
export { count, flag, free, option, toggle } from "./fields.js";
export type { Field } from "./slot.js";
export type { Command, FieldsOf } from "./types.js";
