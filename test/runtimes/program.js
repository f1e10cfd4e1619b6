// A program that uses every kind of entry. The test also runs it with each import turned into a require.
import { envArgs, uint } from "pico-argv";
import { dispatch, finishing, run } from "pico-argv/cli";
import { Arguments } from "pico-argv/full";
import { fromVec, takeCount, takeFree } from "pico-argv/functions";
import { osArgs, osStr } from "pico-argv/os";
import { command, option } from "pico-argv/spec";
import { command as liteCommand, option as liteOption } from "pico-argv/spec/lite";
import { splitArgs } from "pico-argv/split";
import { ArgumentStream } from "pico-argv/stream";

const commands = {
  query(args) {
    const fields = [args.contains("-v"), args.valueFromStr("--width", uint), args.free(osStr).map((name) => [...name])];
    finishing(args)[Symbol.dispose]();
    return fields;
  },
  functions(args) {
    const line = fromVec(args.remaining(), []);
    return [takeCount(line, "-v"), takeFree(line, uint)];
  },
  split: (args) => splitArgs(args.freeFromStr()),
  stream: () => [...new ArgumentStream(envArgs())].map((token) => token.key ?? token.value),
  lite: (args) =>
    liteCommand({ name: "lite", fields: { n: liteOption("-n", { type: uint }) } }).parse(args.remaining()),
  spec: (args) =>
    command({ name: "spec", fields: { n: option("--数", { env: "N", help: "A" }) } }).parse(args.remaining()),
};

run(() => console.log(JSON.stringify(dispatch(Arguments.fromVec(osArgs(), ["--width"]), commands))), {
  name: "program",
});
