export { ArgumentsError } from "../common/error.js";
export { run } from "../common/run.js";
export { schema } from "../common/schema.js";
export { bigInt, bool, char, float, int, oneOf, range, uint } from "../common/values.js";
export { type Command, command, type FieldsOf } from "./command.js";
export { count, flag, free, option, toggle } from "./fields.js";
export type { Field } from "./slot.js";
