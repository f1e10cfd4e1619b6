import { splitArgs } from "pico-argv/split";

export const words = splitArgs("", { escapes: false });
