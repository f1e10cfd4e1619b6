// Stands in for `head`, on any system. It is plain JavaScript, so that Windows' Node can load it with no install.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

const firstLineOf = async (output, pause) => {
  let taken = "";
  // Leaving the loop closes the pipe.
  for await (const chunk of output) {
    taken += chunk;
    if (!taken.includes("\n")) continue;
    await sleep(pause);
    break;
  }
  return taken.replace(/\n.*/s, "\n");
};

/**
 * Runs Node with `args`, takes one line of its output, and goes after `pause` milliseconds. With `isGone` it takes
 * nothing, and has gone by the time that the program's input ends. That input is a stream, or else empty.
 */
export const cutShort = async (args, { pause = 0, isGone = false, input, cwd } = {}) => {
  const child = spawn(process.execPath, args, { cwd, timeout: 60_000 });
  const ending = Promise.all([text(child.stderr), once(child, "exit")]);
  if (isGone) await once(child.stdout.destroy(), "close");
  // A program may end without reading its input.
  child.stdin.on("error", () => {});
  if (input) input.pipe(child.stdin);
  else child.stdin.end();
  const stdout = isGone ? "" : await firstLineOf(child.stdout, pause);
  const [stderr, [status]] = await ending;
  return { status, stdout, stderr };
};
