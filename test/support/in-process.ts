/** A module's text as a function, which runs it in this process and gives its exit code and what it logs first. */
export const programOf = async (code) => {
  const entries = {};
  for (const [, name] of code.matchAll(/^import .* from "(.*)";/gm)) entries[name] = await import(name);
  const body = code.replace(/^import (.*) from (.*);/gm, "const $1 = entries[$2];");
  const main = new (async () => {}).constructor("entries", body);
  return async (line) => {
    const [{ argv }, { log, error }, { write }] = [process, console, process.stdout];
    const printed = [];
    process.argv = ["node", "app", ...line];
    console.log = process.stdout.write = (...parts) => printed.push(parts);
    console.error = () => {};
    try {
      await main(entries);
      return { status: process.exitCode ?? 0, output: printed[0] ?? [] };
    } finally {
      Object.assign(process, { argv, exitCode: 0 });
      Object.assign(console, { log, error });
      process.stdout.write = write;
    }
  };
};
