// Prints what it read. Try: npm start -- --number 42 --width=80 -I src a.txt
import { Arguments, ArgumentsError, uint, wantsHelp } from "pico-argv";

const HELP = `Usage: demo [OPTIONS] --number <N> [FILE]...

Options:
      --number <N>      A whole number (required)
      --opt-number <N>  Another whole number
      --width <N>       Not zero [default: 10]
  -I, --include <DIR>   May be repeated
  -v, --verbose         Say more
  -h, --help            Print help`;

const parseWidth = (text) => {
  const width = uint.fromStr(text);
  if (width === 0) throw new Error("the width must not be zero");
  return width;
};

const args = Arguments.fromEnv();
try {
  console.log({
    verbose: args.contains(["-v", "--verbose"]),
    number: args.valueFromStr("--number", uint),
    optNumber: args.optValueFromStr("--opt-number", uint),
    width: args.optValueFromFn("--width", parseWidth) ?? 10,
    include: args.valuesFromStr(["-I", "--include"]),
    files: args.free(),
  });
} catch (error) {
  if (!(error instanceof ArgumentsError)) throw error;
  if (wantsHelp(args, HELP)) {
    console.log(HELP);
  } else {
    console.error(`demo: ${error.message}`);
    process.exitCode = 2;
  }
}
