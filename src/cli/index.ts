export { run } from "../common/run.js";
export { dispatch } from "./dispatch.js";
export { finishing } from "./finishing.js";
export { withHelp } from "./with-help.js";
