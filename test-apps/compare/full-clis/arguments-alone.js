import { Arguments, ArgumentsError, oneOf, uint, wantsHelp } from "pico-argv";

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

let page;
const serve = (args) => {
  page = SERVE_HELP;
  const port = args.optValueFromStr("--port", uint) ?? 3000;
  const open = args.contains(["-o", "--open"]);
  const root = args.optFreeFromStr() ?? ".";
  args.finish();
  console.log(`serve ${root} ${port} ${open}`);
};
const copy = (args) => {
  page = COPY_HELP;
  const mode = args.optValueFromStr("--mode", oneOf("fast", "safe")) ?? "safe";
  const from = args.freeFromStr(String, "FROM");
  const to = args.freeFromStr(String, "TO");
  args.finish();
  console.log(`copy ${from} ${to} ${mode}`);
};
const main = (args) => {
  const name = args.subcommand();
  if (name === "serve") return serve(args);
  if (name === "copy") return copy(args);
  if (name !== undefined) throw new ArgumentsError("unknown command", { value: name });
  page = HELP;
  const wantsVersion = args.contains("--version");
  args.finish();
  if (!wantsVersion) throw new ArgumentsError("missing command", { cause: "expected serve or copy" });
  console.log("app 1.0.0");
};
const args = Arguments.fromEnv();
try {
  await main(args);
} catch (error) {
  if (!(error instanceof ArgumentsError)) throw error;
  if (page && wantsHelp(args, page)) {
    console.log(page);
  } else {
    console.error(`app: ${error.message}`);
    process.exitCode = 2;
  }
}
