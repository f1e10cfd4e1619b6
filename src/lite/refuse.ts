// A fault in a declaration is the programmer's, so it is a `TypeError`.

/** `owner` is the name of the field or the command at fault. */
export const refuse = (owner: string | undefined, fault: string, isInSpec?: boolean): never => {
  throw TypeError(owner + ": " + fault + (isInSpec ? ", which needs pico-argv/spec" : ""));
};
