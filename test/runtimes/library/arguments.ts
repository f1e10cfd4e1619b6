// The test puts each of the eight builds in place of this one.
import { Arguments, ArgumentsError, type Converter, type Keys, oneOf, range, uint } from "pico-argv/full";

export const args = Arguments.fromEnv();
export const results = [new ArgumentsError("help").kind, oneOf("a"), range(uint, 1, 2)] as const;
export const { valueFromStr } = args;
export const read = <T>(keys: Keys, type: Converter<T>) => args.valueFromStr(keys, type);
