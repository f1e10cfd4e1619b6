/** Node ignores the SIGPIPE that ends a Unix tool whose reader has gone, so the program would work on for nobody. */
const onError = (error: NodeJS.ErrnoException): void => {
  // By the next tick, the program's own listeners have had their turn.
  if (error.code === "EPIPE") process.nextTick(process.exit);
  // It steps aside first, so that the copy in another entry does not count on it.
  else if (!process.stdout.off("error", onError).listenerCount("error")) throw error;
};

/** Ends the program if the reader of standard output goes. It listens first, to see a `once` listener before that goes. */
export const watchOutput = (): unknown => process.stdout.off("error", onError).prependListener("error", onError);
