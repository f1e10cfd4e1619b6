// Listens to `process.stdout` without making it. That would make a pipe non-blocking for every process that shares it,
// and cut short a child's output or a long `writeSync`.

/** As much as can be expected of a mock. */
type Stream = Partial<NodeJS.WritableStream> & { fd?: unknown };
type Node = NodeJS.Process & { _getActiveHandles?(): Stream[] };

let isWatching = false;
let listened: Stream | undefined;

/** Has `onError` hear of the errors of standard output, if the program has made that stream or ever does. */
export const watchStdout = (onError: (error: Error) => void): void => {
  const listen = (stream: Stream | undefined) => {
    // It listens first, to see a `once` listener before that goes.
    if (!listened) listened = stream?.prependListener?.("error", onError);
    return stream;
  };
  if (isWatching) return;
  isWatching = true;
  if (process.versions.bun) {
    // Even a look at the property makes the stream, so its class has to tell of it. An early Bun cannot give that.
    const prototype: NodeJS.EventEmitter = process.getBuiltinModule?.("fs").WriteStream.prototype ?? {};
    const { emit } = prototype;
    prototype.emit = function (this: Stream, ...args) {
      if (args[0] === "error" && this.fd === 1) listen(process.stdout);
      return emit.apply(this, args);
    };
  } else if (process.versions.deno) {
    // Deno leaves the pipe as it is.
    listen(process.stdout);
  } else {
    // The public `getActiveResourcesInfo` does not tell this pipe from that of standard input, or of a child.
    listen((process as Node)._getActiveHandles?.().find(({ fd }) => fd === 1));
    const get = Object.getOwnPropertyDescriptor(process, "stdout")?.get;
    // It never puts the old getter back, since a mock may stand there by then.
    if (get) Reflect.defineProperty(process, "stdout", { get: () => listen(get.call(process)) });
  }
};
