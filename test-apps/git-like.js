// Subcommands with `withHelp`: a global option, nesting, an alias, a command loaded on demand, and help for each.
// Try: node test-apps/git-like.js -C /tmp remote add origin ../origin.git
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Arguments, ArgumentsError } from "pico-argv";
import { dispatch, run, withHelp } from "pico-argv/cli";

const HELP = `Usage: git-like [-C <DIR>] <COMMAND>

Commands:
  remote  Manage the remotes in remotes.json
  log     List the files that changed last

Options:
  -C, --directory <DIR>  Work in this directory
  -h, --help             Print help, for any command
      --version          Print version`;

const REMOTE_HELP = `Usage: git-like remote [COMMAND]

With no command, lists the remotes.

Commands:
  add         Add a remote
  remove, rm  Remove a remote`;

const LOG_HELP = "Usage: git-like log [-n, --max-count <COUNT>]\n\nLists 10 files, or COUNT.";

const FILE = "remotes.json";
const load = () => new Map(existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : []);
const save = (remotes) => writeFileSync(FILE, JSON.stringify([...remotes]));

const list = (args) => {
  args.finish();
  for (const [name, url] of load()) console.log(`${name}\t${url}`);
};

const add = withHelp("Usage: git-like remote add <NAME> <URL>", (args) => {
  const name = args.freeFromStr(String, "NAME");
  const url = args.freeFromStr(String, "URL");
  args.finish();
  save(load().set(name, url));
});

const remove = withHelp("Usage: git-like remote remove <NAME>", (args) => {
  const name = args.freeFromStr(String, "NAME");
  args.finish();
  const remotes = load();
  if (!remotes.delete(name)) throw new ArgumentsError("invalid value", { value: name, cause: "no such remote" });
  save(remotes);
});

const commands = {
  remote: withHelp(REMOTE_HELP, { add, remove, rm: remove }, list),
  log: withHelp(LOG_HELP, async (args) => (await import("./git-like-log.js")).log(args)),
};

// Only a line with no command is asked for `--version`, so a command may have such an option of its own.
const git = withHelp(HELP, commands, (args) => {
  if (!args.contains("--version")) return dispatch(args, commands);
  args.finish();
  console.log("git-like 1.0.0");
});

const main = (args) => {
  // The global option goes first, so that it does not stand in the subcommand's way.
  args.optValueFromFn(["-C", "--directory"], process.chdir);
  return git(args);
};

await run(() => main(Arguments.fromEnv()), { name: "git-like" });
