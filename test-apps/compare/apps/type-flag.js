import { typeFlag } from "type-flag";
import { noneEmpty, notZero, wholeNumber } from "./checks.js";

// It shows each flag to this hook, and would otherwise take `--verbose=no` for `--verbose`.
const refuseValue = (_, name, value) => {
  if (value !== undefined && ["help", "h", "verbose", "v"].includes(name)) throw new Error(`${name} takes no value`);
};

export default (argv) => {
  const { flags, unknownFlags, _ } = typeFlag(
    {
      help: { type: Boolean, alias: "h" },
      verbose: { type: Boolean, alias: "v" },
      number: wholeNumber,
      optNumber: wholeNumber,
      width: { type: wholeNumber, default: 10 },
      include: { type: [String], alias: "I" },
    },
    // It removes what it reads from the array.
    [...argv],
    { ignore: refuseValue },
  );
  for (const name in unknownFlags) throw new Error(`unknown option ${name}`);
  if (flags.number === undefined) throw new Error("missing option --number");
  return {
    help: !!flags.help,
    verbose: !!flags.verbose,
    number: flags.number,
    optNumber: flags.optNumber,
    width: notZero(flags.width),
    include: noneEmpty(flags.include),
    files: [..._],
  };
};
