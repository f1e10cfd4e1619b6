import { execFileSync, spawnSync } from "node:child_process";
import { isPosix, testWith } from "./needs.js";

/** For a test against util-linux's getopt. The one on macOS is another program. */
export const withGetopt = testWith({ "util-linux getopt": isPosix && spawnSync("getopt", ["-T"]).status === 4 });

const quote = (arg) => `'${arg.replaceAll("'", "'\\''")}'`;

/** glibc's reading of each line, as `{ options, free }`, or `undefined` where it refuses, unless it `goesOn`. */
export const getopt = (lines, { flags, valueKeys, stopAtFirstFree = false, goesOn = false }) => {
  const names = [...flags, ...valueKeys.map((key) => `${key}:`)];
  const short = names.filter((name) => /^-\w:?$/.test(name)).map((name) => name.slice(1));
  const long = names.filter((name) => name.startsWith("--")).map((name) => name.slice(2));
  const script = [
    `ask() { if out=$(getopt -q -o ${stopAtFirstFree ? "+" : ""}${short.join("")} -l ${long} -- "$@") || ${goesOn}; then`,
    `eval "set -- $out"; printf '%s\\0' "$@"; fi; echo; }`,
    ...lines.map((line) => `ask ${line.map(quote).join(" ")}`),
  ];
  const output = execFileSync("sh", { input: script.join("\n"), encoding: "utf8", env: { PATH: process.env.PATH } });
  return output
    .split("\n")
    .slice(0, -1)
    .map((answer) => {
      if (!answer) return undefined;
      const words = answer.split("\0").slice(0, -1);
      const options = [];
      for (let key = words.shift(); key !== "--"; key = words.shift()) {
        options.push(valueKeys.includes(key) ? { key, value: words.shift() } : { key });
      }
      return { options, free: words };
    });
};
