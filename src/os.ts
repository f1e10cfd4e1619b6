/// <reference types="node" preserve="true" />
import { readFileSync } from "node:fs";
import { envArgs } from "./common/env.js";

// Here `bytes` is a Latin-1 string, one character a byte, so that a pattern can search it.
const decode = (bytes: string): string => Buffer.from(bytes, "latin1").toString();

/** What has the shape of a UTF-8 sequence, or else one byte beyond ASCII. */
const SEQUENCE = /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xff][\x80-\xbf]{3}|[\x80-\xff]/g;

const decodeOrEscape = (bytes: string): string =>
  // The round trip fails for overlong forms and encoded surrogates, and holds for a real U+FFFD.
  Buffer.from(decode(bytes)).toString("latin1") === bytes
    ? decode(bytes)
    : bytes.replace(/./g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));

/**
 * `envArgs()`, with each byte that is not UTF-8 kept as a lone surrogate, U+DC80 to U+DCFF. Where the raw bytes cannot
 * be had, it is just `envArgs()`.
 */
export const osArgs = (): string[] => {
  const args = envArgs();
  if (!args.some((arg) => arg.includes("\ufffd"))) return args;
  try {
    // The runtime's own options come first, so count from the end.
    const raw = readFileSync("/proc/self/cmdline", "latin1")
      .split("\0")
      .slice(-args.length - 1, -1);
    if (raw.map(decode).join("\0") === args.join("\0")) {
      return raw.map((bytes) => bytes.replace(SEQUENCE, decodeOrEscape));
    }
  } catch {
    // There is no /proc, or no permission to read it.
  }
  return args;
};

/** The original bytes of an argument from `osArgs()`, ready for `node:fs`. */
export const osStr: { fromStr: (text: string) => Buffer } = {
  fromStr(text) {
    // biome-ignore lint/complexity/useRegexLiterals: Babel's ES5 form of a `u` literal misreads a lone surrogate.
    const parts = text.split(RegExp("([\\udc80-\\udcff])", "u"));
    // The odd parts are the lone surrogates. Latin-1 keeps their low byte.
    return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? "latin1" : "utf8")));
  },
};
