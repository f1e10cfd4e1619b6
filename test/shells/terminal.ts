// A real shell on a pseudo-terminal, driven through tmux.
import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "../support/process.ts";
import { scratch } from "../support/scratch.js";

/** Starts `command` in `cwd`. Its prompt has to be `ready>`. */
export const openTerminal = (command, cwd, variables) => {
  const folder = scratch();
  const arrived = join(folder, "arrived");
  const env = { LANG: "C.UTF-8", ARRIVED: arrived, ...variables };
  const tmux = (...args) => {
    const { status, stdout, stderr } = spawn("tmux", ["-u", "-f", "/dev/null", "-S", join(folder, "tmux"), ...args], {
      env,
    });
    assert.equal(status, 0, stderr);
    return stdout;
  };
  tmux("new-session", "-d", "-x", "400", "-y", "50", "-c", cwd, ...command);

  const screen = () => tmux("capture-pane", "-p").trim();
  const until = async (isDone) => {
    for (const end = Date.now() + 20_000; !isDone(); await sleep(10))
      assert.ok(Date.now() < end, `stuck at:\n${screen()}`);
  };
  const prompt = () => until(() => screen().endsWith("ready>"));
  // As bytes, so that tmux takes no text for the name of a key.
  const type = (text) => tmux("send-keys", "-H", ...[...Buffer.from(text)].map((byte) => byte.toString(16)));
  const start = async (text) => {
    await prompt();
    // Control-L clears the screen.
    type("\f");
    await until(() => screen() === "ready>");
    type(text);
  };

  return {
    /** Types `text` and Enter. Gives the arguments that reach the program, and what the screen then shows. */
    async enter(text) {
      rmSync(arrived, { force: true });
      await start(`${text}\r`);
      await until(() => existsSync(arrived));
      await prompt();
      return { args: JSON.parse(readFileSync(arrived, "utf8")), screen: screen() };
    },
    /** Types `text`, waits until the screen matches `pattern`, and drops the line. */
    async expect(text, pattern) {
      await start(text);
      await until(() => pattern.test(screen()));
      // Control-U empties the line.
      type("\x15\r");
    },
    close: () => tmux("kill-server"),
  };
};
