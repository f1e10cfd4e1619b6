// Node ignores the SIGPIPE that ends a Unix tool whose reader has gone, and throws the failed write's error instead.
// To listen on `process.stdout` would create that stream, which makes a pipe non-blocking for every process that shares
// it. A slow reader would then lose a child's output. So this waits until the error is uncaught.

const endIfClosed = (error: NodeJS.ErrnoException | undefined): void => {
  // On Windows, Node 20 says `EOF` if the reader goes while a write is waiting.
  const isClosed = error?.code === "EPIPE" || (error?.code === "EOF" && error.syscall === "write");
  if (isClosed && !process.stdout.isTTY && !process.listenerCount("uncaughtException")) {
    // A shell reports SIGPIPE as 141.
    process.exit(process.exitCode || 141);
  }
};

/** Has a closed pipe end the program quietly, with a code that is never 0. */
export const watchForClosedPipe = (): unknown =>
  process.off("uncaughtExceptionMonitor", endIfClosed).on("uncaughtExceptionMonitor", endIfClosed);
