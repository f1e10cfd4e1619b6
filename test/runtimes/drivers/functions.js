import * as entry from "pico-argv/functions";
import { show, showTypes } from "./show.js";

show(
  ["a -v🦀v -w8 --no-x -I a b -- -c", "a --width=8 -x", "a -w", "-w1", "a -wx", "a -w1 -v=1", "a -w1 -z"],
  (argv) => {
    const args = entry.fromVec(argv, ["-w", "--width", "-I"]);
    return [
      entry.takeCount(args, "-v"),
      entry.takeFlag(args, "-🦀"),
      entry.takeToggle(args, "-x", "--no-x"),
      entry.takeValue(args, ["-w", "--width"], entry.uint),
      entry.takeValues(args, "-I"),
      entry.takeArgument(args, "FILE"),
      entry.takeDashDash(args),
      entry.takeFree(args),
      entry.finish(args),
    ];
  },
);
show(["-o a b -c"], (argv) => entry.splitAtFirstFree(argv, ["-o"]));
showTypes(entry);
