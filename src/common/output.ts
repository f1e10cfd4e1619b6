// Node ignores the SIGPIPE that ends a Unix tool whose reader has gone, so a program would work on for nobody.
import { watchStdout } from "./stdout.js";

/**
 * Whether a failure of `main`'s may be on its way to the user, so that to exit at once would hide it. In order:
 *
 * 1. It is set, and `main` is called. If `main` throws there and then, it stays set.
 * 2. In CommonJS, the error of a write that `main` has made comes now, ahead of every promise. An async `main` may have
 *    thrown already, and nothing can tell yet.
 * 3. The first promise job clears it. In an ES module, the write's error comes after the promise jobs.
 * 4. If the promise of `main` is rejected, now or later, `onFailure` sets it again.
 * 5. Once the promise jobs have run, the runtime reports a rejection that nobody has caught.
 *
 * So while it is set, a closed pipe waits for a timer, which comes after step 5, and then reads it again.
 */
let mayBeFailing = false;
let closedPipe: Error | undefined;

/** Bun 1.4 still runs a timer after it has reported a rejection, with no exit code set. */
const exit = (hasFailed?: boolean): never => process.exit(process.exitCode ?? (hasFailed ? 1 : 0));

function onError(this: NodeJS.WritableStream, error: NodeJS.ErrnoException): void {
  // On Windows, Node 20 says `EOF` if the reader goes while a write is waiting. Any other `EOF` is input that was cut
  // short, which `pipeline` has handed on.
  if (error.code === "EPIPE" || (error.code === "EOF" && error.syscall === "write")) {
    closedPipe = error;
    // A `main` that waits for the pipe has not failed, and would take the closed pipe for a fault.
    const isAwaited = this.listenerCount("drain");
    // By the next tick, the program's own listeners have had their turn. A rejection is reported later.
    process.nextTick(() => (mayBeFailing && !isAwaited ? setTimeout(() => exit(mayBeFailing)) : exit()));
  }
  // It steps aside first, so that the copy in another entry does not count on it.
  else if (!this.off("error", onError).listenerCount("error")) throw error;
}

const onFailure = (error: unknown): never => {
  if (closedPipe && error === closedPipe) exit();
  mayBeFailing = true;
  throw error;
};

/** Calls `main`, and ends the program if the reader of standard output goes. */
export const watchingOutput = (main: () => unknown): Promise<unknown> => {
  // Bun takes long to load its streams, so there `main` goes first.
  if (!process.versions.bun) watchStdout(onError);
  mayBeFailing = true;
  try {
    const result = main();
    return Promise.resolve()
      .then(() => {
        mayBeFailing = false;
        return result;
      })
      .catch(onFailure);
  } finally {
    watchStdout(onError);
  }
};
