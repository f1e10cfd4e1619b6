// biome-ignore-all assist/source/organizeImports: a bundle compresses better in this order.
export { finishing } from "./finishing.js";
export { dispatch } from "./dispatch.js";
export { withHelp } from "./with-help.js";
export { run } from "../common/run.js";
