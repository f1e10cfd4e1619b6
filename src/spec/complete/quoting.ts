// The forms that shells want a candidate in. Both versions of the protocol use these, so they never change.

export const escaped = (text: string): string => text.replace(/[^\w\x80-\uffff./:=,+-]/g, "\\$&");

/** `text` as it has to be typed while `quote` is open. */
export const within = (quote: string, text: string): string => {
  if (!quote) return escaped(text);
  return quote === "'" ? text.replace(/'/g, "'\\''") : text.replace(/["$`\\]/g, "\\$&").replace(/!/g, '"\\!"');
};

/** bash inserts a candidate as it is, and would take a quote at either end for the one that opens or closes the word. */
export const forBash = (text: string, quote: string): string =>
  within(quote, text).replace(RegExp(`^${quote}|${quote}$`, "g"), "$&$&");

export const forZsh = ([word, help]: readonly [string, string]): string =>
  escaped(word).replace(/:/g, "\\:") + (help && ":" + escaped(help));

export const forFish = (candidate: readonly [string, string]): string => candidate.join("\t");
