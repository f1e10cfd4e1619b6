import * as entry from "pico-argv/spec";
import { showDeclared } from "./declared.js";
import { show } from "./show.js";

const { command, completions, flag, fromStrings, manPage, option, outline, rest } = entry;

const fields = {
  ...fromStrings(["a/all#Everything", "n/name:"]),
  outDir: option("--out-dir", {
    env: "OUT",
    help: `${"画像を変換します。".repeat(9)} é\udcff 🦀`,
    complete: () => ["a b"],
  }),
  tags: option("--tag", { variadic: true, delimiter: ",", default: ["x"] }),
  json: flag("--json"),
  others: rest("ARG"),
};
const add = command({ name: "add", aliases: ["a"], fields, conflicts: [["all", "json"]] });
const commands = [command({ name: "remote", commands: [add] })];
const git = command({ name: "git", camelCase: true, abbreviations: true, completions, commands });

show(
  [
    ...["remote a --outDir=b --ta c,d e -- -f", "remote add -a --json --nme", "remote add -h"],
    ...["bash", "zsh", "fish", "powershell"].map((shell) => `--completions ${shell}`),
  ],
  (argv) => git.parse(argv, { env: { OUT: "o" } }),
);
for (const line of ["git rem", "git remote add --out-dir "]) {
  show([""], () => git.parse(["--completions=tab-request-2", "bash", `line=${line}`]));
}
show(["remote add -az"], (argv) => [git.analyze(argv).items, outline(git), manPage(git), add.help({ width: 40 })]);
showDeclared(entry);
