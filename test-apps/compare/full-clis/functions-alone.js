import {
  ArgumentsError,
  envArgs,
  finish,
  fromVec,
  oneOf,
  takeArgument,
  takeFlag,
  takeOptArgument,
  takeOptValue,
  uint,
} from "pico-argv/functions";

const HELP = `Usage: app <COMMAND>

Commands:
  serve  Serve a folder
  copy   Copy a folder`;
const SERVE_HELP = `Usage: app serve [OPTIONS] [ROOT]

Options:
      --port <PORT>  Where to listen [default: 3000]
  -o, --open         Start a browser`;
const COPY_HELP = `Usage: app copy [OPTIONS] <FROM> <TO>

Options:
      --mode <MODE>  How to copy: fast or safe [default: safe]`;

const serve = (argv) => {
  const args = fromVec(argv, ["--port"]);
  if (takeFlag(args, ["-h", "--help"])) return console.log(SERVE_HELP);
  const port = takeOptValue(args, "--port", uint) ?? 3000;
  const open = takeFlag(args, ["-o", "--open"]);
  const root = takeOptArgument(args, "ROOT") ?? ".";
  finish(args);
  console.log(`serve ${root} ${port} ${open}`);
};
const copy = (argv) => {
  const args = fromVec(argv, ["--mode"]);
  if (takeFlag(args, ["-h", "--help"])) return console.log(COPY_HELP);
  const mode = takeOptValue(args, "--mode", oneOf("fast", "safe")) ?? "safe";
  const from = takeArgument(args, "FROM");
  const to = takeArgument(args, "TO");
  finish(args);
  console.log(`copy ${from} ${to} ${mode}`);
};
const main = (argv) => {
  const [name, ...rest] = argv;
  if (name === "serve") return serve(rest);
  if (name === "copy") return copy(rest);
  if (name && !name.startsWith("-")) throw new ArgumentsError("unknown command", { value: name });
  const args = fromVec(argv, []);
  if (takeFlag(args, ["-h", "--help"])) return console.log(HELP);
  const wantsVersion = takeFlag(args, "--version");
  finish(args);
  if (!wantsVersion) throw new ArgumentsError("missing command", { cause: "expected serve or copy" });
  console.log("app 1.0.0");
};
try {
  await main(envArgs());
} catch (error) {
  if (!(error instanceof ArgumentsError)) throw error;
  console.error(`app: ${error.message}`);
  process.exitCode = 2;
}
