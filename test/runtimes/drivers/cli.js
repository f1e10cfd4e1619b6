import { Arguments } from "pico-argv";
import { dispatch, finishing, run, withHelp } from "pico-argv/cli";
import { show } from "./show.js";

const up = withHelp("Usage: db up [--single] <NAME>", (args) => [args.contains("--single"), args.freeFromStr()]);
const late = withHelp("Usage: db late [--slowly]", async (args) => args.finish());
const db = withHelp("Usage: db <COMMAND>", { up, late });

show(["up a --single", "up", "up -h", "help up", "--help", "upp", "", "-- up"], (argv) => db(Arguments.fromVec(argv)));
show(["a b", "-c"], (argv) => dispatch(argv, { a: (rest) => rest }));
show(["", "a"], (argv) => finishing(Arguments.fromVec(argv))[Symbol.dispose]());

[["up", "-h"], ["up"], ["late", "--slowyl"], ["late", "—slowly"]].reduce(
  (before, argv) => before.then(() => run(() => db(Arguments.fromVec(argv)), { name: "db" })),
  Promise.resolve(),
);
