// The `log` command of git-like.js, loaded only when it is called.
import { readdirSync, statSync } from "node:fs";
import { uint } from "pico-argv";

export const log = (args) => {
  const limit = args.optValueFromStr(["-n", "--max-count"], uint) ?? 10;
  args.finish();
  const files = readdirSync(".").map((name) => ({ name, time: statSync(name).mtime }));
  files.sort((a, b) => b.time - a.time);
  for (const { name, time } of files.slice(0, limit)) console.log(`${time.toISOString()} ${name}`);
};
