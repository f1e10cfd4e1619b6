export { dispatch } from "./dispatch.js";
export { finishing } from "./finishing.js";
export { run } from "./run.js";
export { withHelp } from "./with-help.js";
