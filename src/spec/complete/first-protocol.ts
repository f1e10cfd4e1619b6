// Answers the scripts that ask in version 1. Users have saved those, so this reply never changes its form.
import type { Place } from "../declare/place.js";
import { lineOf } from "./line.js";
import { fitting, offerFor } from "./offer.js";
import { forBash, forFish, forZsh } from "./quoting.js";

/** A script runs `PROGRAM FIRST_REQUEST SHELL LINE [REPLACED]`. */
export const FIRST_REQUEST = "--completions=tab-request-1";

/** The first line says which files to add, the second what stands ahead of the value, and each other is a candidate. */
export const firstReplyTo = (root: Place, [shell, line = "", replaced = ""]: readonly string[]): string | undefined => {
  const { _words: words, _quote: quote } = lineOf(line, "quotes");
  const offer = offerFor(root, words.slice(1));
  const reply = (file: string, directory: string, format: (candidate: [string, string]) => string) =>
    [offer._files && { file, directory }[offer._files], offer._head, ...fitting(offer).map(format)].join("\n");
  if (shell === "zsh") return reply("-f", "-/", forZsh);
  if (shell === "fish") return reply("*", "*/", forFish);
  if (shell !== "bash") return;
  // bash replaces only the end of a word, from a quote, `=` or `:` on.
  const kept = (lineOf(line.slice(0, line.length - replaced.length), "quotes")._words.at(-1) as string).slice(0, -1);
  const format = ([word]: [string, string]) => forBash(word.slice(kept.length), quote);
  return kept === offer._head ? reply("default", "dirnames", format) : reply("", "", format);
};
