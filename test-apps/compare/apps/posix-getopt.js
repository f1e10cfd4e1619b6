import { BasicParser } from "posix-getopt";
import { notZero, wholeNumber } from "./checks.js";

// The first colon keeps it from printing. Each long option needs a letter, and it has these for the ones with none.
const OPTIONS = ":h(help)v(verbose)I:(include)\u1000:(number)\u1001:(opt-number)\u1002:(width)";

export default (argv) => {
  const args = {
    help: false,
    verbose: false,
    number: undefined,
    optNumber: undefined,
    width: 10,
    include: [],
    files: [],
  };
  let parser = new BasicParser(OPTIONS, argv, 0);
  while (parser.optind() < argv.length) {
    const start = parser.optind();
    const { option, optarg, optopt } = parser.getopt() ?? {};
    if (option === "h") args.help = true;
    else if (option === "v") args.verbose = true;
    else if (option === "I") args.include.push(optarg);
    else if (option === "\u1000") args.number = wholeNumber(optarg);
    else if (option === "\u1001") args.optNumber = wholeNumber(optarg);
    else if (option === "\u1002") args.width = notZero(wholeNumber(optarg));
    else if (option) throw new Error(`${option === ":" ? "missing value for" : "unknown option"} ${optopt}`);
    else {
      // As POSIX has it, it stops at `--` or at a free argument. To find the options after the latter takes a new parser.
      let end = argv[start] === "--" ? argv.length : start;
      while (end < argv.length && !/^-./.test(argv[end])) end++;
      for (const file of argv.slice(parser.optind(), end)) args.files.push(file);
      if (end === argv.length) break;
      parser = new BasicParser(OPTIONS, argv, end);
    }
  }
  if (args.number === undefined) throw new Error("missing option --number");
  return args;
};
