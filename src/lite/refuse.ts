// A fault in a declaration is the programmer's, so it is a `TypeError`.

/** `owner` is the name of the field or the command at fault. */
export const refuse = (owner: string | undefined, fault: string): never => {
  throw TypeError(owner + ": " + fault);
};

/** Refuses these settings, if there are any. */
export const refuseSettings = (owner: string | undefined, settings: object | undefined): void => {
  for (const name in settings) refuse(owner, "unknown setting " + name);
};
