// A fault in a declaration is the programmer's, so it is a `TypeError`.

export const refuse = (fault: string): never => {
  throw TypeError(fault);
};

/** Ends the message for what spec accepts, and no other. */
export const SEE_SPEC = ": see pico-argv/spec";

/** Refuses these settings, if there are any. */
export const refuseSettings = (settings: object | undefined, advice = ""): void => {
  for (const name in settings) {
    // A text in place of the settings has its first letter as `0`.
    refuse(name === "0" ? "expected an object of settings" : "unknown setting " + name + advice);
  }
};
