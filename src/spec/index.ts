export { type Command, command } from "./command.js";
export { count, type Field, flag, free, option } from "./fields.js";
export type { Item } from "./match.js";
export { fromStrings } from "./strings.js";
