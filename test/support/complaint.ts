import { run } from "pico-argv/cli";
import { withArgs } from "./process.ts";

/** What `run` writes to standard error, in this process, without the program's name and the pointer to the help. */
export const complaintOf = async (line, main, help?) => {
  const { exitCode, stderr } = process;
  const { write } = stderr;
  let text = "";
  stderr.write = (chunk) => {
    text += chunk;
    return true;
  };
  await withArgs(line, () => run(main, { name: "tool", help })).finally(() => {
    process.exitCode = exitCode;
    stderr.write = write;
  });
  return text.replace(/^tool: |( \(see --help\))?\n$/g, "");
};
