import { spawnSync } from "node:child_process";
import { UNREAD_INPUT } from "./needs.js";

/** Runs a program to its end, and gives what a user would see. */
export const spawn = (program, args, options = {}) => {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    timeout: 300_000,
    ...options,
  });
  if (error && !UNREAD_INPUT.includes(error.code)) throw error;
  return { status, stdout, stderr };
};

export const node = (args, options) => spawn(process.execPath, args, options);

/** Node's arguments for a module given as text. */
export const asModule = (code) => ["--input-type=module", "-e", code];

/** Runs a module given as text, with `args` as the user's arguments. */
export const evaluate = (code, args = []) => node([...asModule(code), "--", ...args]);

/** Runs a module given as text, which takes itself for a script. `argv` starts with the script's path. */
export const evaluateAsScript = (code, argv) =>
  evaluate(`process.execArgv = []; process.argv = ${JSON.stringify(["node", ...argv])}; ${code}`);

/** The arguments of a line. One that holds a path has to be an array, since a path may hold a space. */
export const words = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));

/** Runs one of the programs in test-apps/ on the words of `line`. */
export const example = (name, line, options = {}) => node([`test-apps/${name}.js`, ...words(line)], options);

/** Runs a shell script, in which `node` is this runtime. */
export const sh = (script, options) =>
  spawn("sh", ["-c", `node() { "$0" "$@"; }\n${script}`, process.execPath], options);

/** The result of `action`, in this process, with `args` as the user's arguments. */
export const withArgs = (args, action) => {
  const { argv } = process;
  process.argv = ["node", "script.js", ...args];
  try {
    return action();
  } finally {
    process.argv = argv;
  }
};

/** The result of `action`, in this process, with these variables set. */
export const withEnv = (variables, action) => {
  const { env } = process;
  process.env = { ...env, ...variables };
  try {
    return action();
  } finally {
    process.env = env;
  }
};

export const succeeds = (stdout) => ({ status: 0, stdout, stderr: "" });

/** The outcome of a usage error. */
export const complains = (line) => ({ status: 2, stdout: "", stderr: `${line}\n` });

/** `bytes` as a format for `printf`. Only through a shell do bytes that are not UTF-8 reach a child process. */
export const bytesInShell = (bytes) => [...bytes].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
