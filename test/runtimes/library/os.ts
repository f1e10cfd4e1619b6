import { osStr } from "pico-argv/os";

export const types = [osStr];
