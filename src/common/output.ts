// Node ignores the SIGPIPE that ends a Unix tool whose reader has gone, and throws the failed write's error instead.
// To listen on `process.stdout` would create that stream, which makes a pipe non-blocking for every process that shares
// it. A slow reader would then lose a child's output. So this waits until the error is uncaught.

/** The bits of a file's mode that a pipe or a socket has, and a file, a terminal or `/dev/null` does not. */
const PIPE_OR_SOCKET = 0o50000;

const endIfClosed = (error: NodeJS.ErrnoException | undefined): void => {
  // On Windows, Node 20 says `EOF` if the reader goes while a write is waiting.
  const isClosed = error?.code === "EPIPE" || (error?.code === "EOF" && error.syscall === "write");
  if (
    isClosed &&
    !process.stdout.isTTY &&
    // `isFIFO()` is always false on Windows. An import of `fs` would slow each start, and break a browser's bundle.
    process.getBuiltinModule("fs").fstatSync(1).mode & PIPE_OR_SOCKET &&
    !process.listenerCount("uncaughtException")
  ) {
    // A shell reports SIGPIPE as 141, and sees only a code's last byte. The code may be text, such as `"0"`.
    process.exit((process.exitCode as number) % 256 || 141);
  }
};

/** Has a closed pipe end the program quietly, with a code that is never 0. */
export const watchForClosedPipe = (): unknown =>
  process.off("uncaughtExceptionMonitor", endIfClosed).on("uncaughtExceptionMonitor", endIfClosed);
