/** Node ignores the SIGPIPE that ends a Unix tool whose reader has gone, so the program would work on for nobody. */
const onError = (error: NodeJS.ErrnoException): void => {
  // By the next tick, the program's own listeners have had their turn.
  if (error.code === "EPIPE") process.nextTick(process.exit);
  // It steps aside first, so that the copy in another entry does not count on it.
  else if (!process.stdout.off("error", onError).listenerCount("error")) throw error;
};

/** It listens first, to see a `once` listener before that goes. */
const listen = (): unknown => process.stdout.off("error", onError).prependListener("error", onError);

/**
 * Calls `main`, and ends the program if the reader of standard output goes. Reading `process.stdout` makes a pipe
 * non-blocking, which cuts a long `writeSync` short. So it listens as late as it can: just ahead of a write's error.
 */
export const watchingOutput = (main: () => unknown): unknown => {
  // Deno loses nothing, and may let `main` go on while it makes the stream.
  if (process.versions.deno) listen();
  process.nextTick(listen);
  try {
    return main();
  } finally {
    // Bun reports the error before that tick.
    if (process.versions.bun) listen();
  }
};
