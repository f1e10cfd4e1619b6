// Cuts one argument, such as `--port=80` or `-vp80`, into its keys. It knows no field.
import { isLong } from "./slot.js";

/** Only the last key of an argument can have a value in it. */
type Piece = [key: string, attached: string | undefined];

/** `takesValue` tells whether the text after a key is its value, or more keys. */
export const cut = (arg: string, takesValue: (key: string) => unknown): Piece[] => {
  const pieces: Piece[] = [];
  let rest = arg.slice(1);
  while (rest) {
    // This takes a whole code point.
    const [letter] = rest;
    const name = isLong(arg) ? rest.split("=")[0] : letter;
    const key = "-" + name;
    const after = rest.slice(name.length);
    const hasValue = after && (after[0] === "=" || takesValue(key));
    pieces.push([key, hasValue ? after.replace(/^=/, "") : undefined]);
    rest = hasValue ? "" : after;
  }
  return pieces;
};
