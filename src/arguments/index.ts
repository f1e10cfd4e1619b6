// biome-ignore-all assist/source/organizeImports: a bundle compresses better in this order.
export type { Converter, FromStr } from "../common/convert.js";
export type { Key, Keys } from "../common/syntax.js";
export { Arguments } from "./arguments.js";
export { bigInt, bool, char, float, int, oneOf, range, uint } from "../common/values.js";
export { wantsHelp } from "./request.js";
export { envArgs } from "../common/env.js";
export { ArgumentsError } from "../common/error.js";
export { schema } from "../common/schema.js";
