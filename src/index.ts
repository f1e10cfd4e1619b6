export { Arguments } from "./arguments.js";
export type { FromStr } from "./convert.js";
export { envArgs } from "./env.js";
export { ArgumentsError } from "./error.js";
export { schema } from "./schema.js";
export type { Key, Keys } from "./syntax.js";
export { bigInt, bool, char, float, int, oneOf, range, uint } from "./values.js";
