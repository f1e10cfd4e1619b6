export type { Converter, FromStr } from "../common/convert.js";
export { envArgs } from "../common/env.js";
export { ArgumentsError } from "../common/error.js";
export { wantsHelp } from "../common/request.js";
export { schema } from "../common/schema.js";
export type { Key, Keys } from "../common/syntax.js";
export { bigInt, bool, char, float, int, oneOf, range, uint } from "../common/values.js";
export { Arguments } from "./arguments.js";
