// Version 2 of what a script and the program say to each other. Users save the scripts, so a name never changes its
// meaning. Each side ignores the names that it does not know, which leaves room for more.
import type { Offer } from "./offer.js";

/** A script runs `PROGRAM REQUEST SHELL NAME=VALUE...`. It only counts as the very first argument. */
export const REQUEST = "--completions=tab-request-2";

/** The reply is the lines of the form `NAME=VALUE` between these two. The program may print anything around them. */
export const BEGIN = "begin=tab-reply-2";
export const END = "end=tab-reply-2";

export interface Shell {
  /** `id` is a name for the script's function. */
  _script(program: string, id: string): string;
  /** The lines of the reply, or a falsy value for each that is not needed. `valuesOf` reads the request. */
  _reply(valuesOf: (name: string) => string[], offerFor: (words: string[]) => Offer): (string | false | undefined)[];
}
