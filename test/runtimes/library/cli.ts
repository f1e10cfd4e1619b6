import { finishing, withHelp } from "pico-argv/cli";

export const page = withHelp("", () => 1);
export const tool = withHelp("", { page, up: (args) => args.contains("-s") });
export const args = finishing({ finish() {} });
