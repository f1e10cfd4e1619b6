import { command, flag, free, option, uint } from "pico-argv/spec/lite";
import { notZero } from "./checks.js";

const demo = command({
  name: "demo",
  fields: {
    help: flag(["-h", "--help"]),
    verbose: flag(["-v", "--verbose"]),
    number: option("--number", { type: uint, required: true }),
    optNumber: option("--opt-number", { type: uint }),
    width: option("--width", { type: uint, default: 10 }),
    include: option(["-I", "--include"], { multiple: true }),
    files: free("FILE", { multiple: true }),
  },
});

export default (argv) => {
  const fields = demo.parse(argv);
  notZero(fields.width);
  return fields;
};
