import { Arguments, oneOf, uint } from "pico-argv";
import { dispatch, run, withHelp } from "pico-argv/cli";

const HELP = `Usage: app [--version] <COMMAND>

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

const serve = withHelp(SERVE_HELP, (args) => {
  const port = args.optValueFromStr("--port", uint) ?? 3000;
  const open = args.contains(["-o", "--open"]);
  const root = args.optFreeFromStr() ?? ".";
  args.finish();
  console.log(`serve ${root} ${port} ${open}`);
});
const copy = withHelp(COPY_HELP, (args) => {
  const mode = args.optValueFromStr("--mode", oneOf("fast", "safe")) ?? "safe";
  const from = args.freeFromStr(String, "FROM");
  const to = args.freeFromStr(String, "TO");
  args.finish();
  console.log(`copy ${from} ${to} ${mode}`);
});
const app = withHelp(HELP, { serve, copy }, (args) => {
  if (!args.contains("--version")) return dispatch(args, { serve, copy });
  args.finish();
  console.log("app 1.0.0");
});
await run(() => app(Arguments.fromEnv()));
