/** A fault in a declaration is the programmer's. One message serves all, since each of its own would cost every user. */
export const refuse = (what: unknown): never => {
  throw TypeError(what + " is invalid, or needs pico-argv/spec");
};
