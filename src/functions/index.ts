export type { Converter, FromStr } from "../common/convert.js";
export { envArgs } from "../common/env.js";
export { ArgumentsError } from "../common/error.js";
export { schema } from "../common/schema.js";
export type { Key, Keys } from "../common/syntax.js";
export { bigInt, bool, char, float, int, oneOf, range, uint } from "../common/values.js";
export { takeCount, takeFlag, takeOptValue, takeToggle, takeValue, takeValues } from "./options.js";
export { wantsHelp } from "./request.js";

// These come last, since a bundle compresses better in that order.

export { finish, takeArgument, takeDashDash, takeFree, takeOptArgument } from "./free.js";
export { fromEnv, fromVec, type Line, splitAtFirstFree } from "./line.js";
