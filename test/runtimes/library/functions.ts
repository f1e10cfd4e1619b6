import { fromEnv, type Line, oneOf, takeFlag, takeValue } from "pico-argv/functions";

export const line = fromEnv(["-o", "-C"]);
export const type = oneOf("a");
export const read = () => takeValue(line, "-o", type);
export const commonFlags = (args: Line<"-C">) => ({ verbose: takeFlag(args, "-v"), folder: takeValue(args, "-C") });
