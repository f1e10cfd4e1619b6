// The test puts each of the eight builds in place of this one.
import * as entry from "pico-argv/full";
import { show, showTypes } from "./show.js";

const { Arguments, ArgumentsError, uint } = entry;

show(
  ["go -v -w 8 -I a -I é b -- -c", "-v🦀 -w8 --include=a", "--width=8", "-vw 8 -5", "-w", "-w x\x1b", "-w 1 --bad", ""],
  (argv) => {
    const args = Arguments.fromVec(argv, ["-w", "--width", "-I", "--include"]);
    return [
      args.subcommand(),
      args.contains("-v"),
      args.contains("-🦀"),
      args.valueFromStr(["-w", "--width"], uint),
      args.valuesFromFn(["-I", "--include"], (text) => text.length),
      args.remaining(),
      args.dashDash(),
      args.free(),
      args.finish(),
    ];
  },
);

class Own extends ArgumentsError {}
const errors = [new ArgumentsError("help"), new Own("help"), new Error()];
show([""], () => errors.map((error) => [error instanceof ArgumentsError, error instanceof Own]));
show([""], () => Arguments.fromEnv().free());
showTypes(entry);
