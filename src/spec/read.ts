// Reads a whole line from left to right, and finds the field of each argument. No value is converted here.
import { ArgumentsError } from "../common/error.js";
import { expectedCommand } from "../common/hints.js";
import { addItem, commandNamed, earlyUse, enter, isFull, readFree, refuse } from "./arguments.js";
import { isOption, listed } from "./keys.js";
import { type Match, report } from "./match.js";
import { readOptions } from "./options.js";
import type { Scope } from "./scope.js";

const readArgument = (match: Match, index: number): void => {
  const { _scope: scope } = match;
  const arg = match._argv[index];
  const isFree = match._isEnded || !isOption(arg, scope);
  if (isFree && scope._default && isFull(match) && !commandNamed(match, arg)) {
    enter(match, scope._default);
    readArgument(match, index);
  } else if (scope._rest?._claim?.(match, index, isFree)) return;
  else if (isFree) readFree(match, index);
  else if (arg === "--") match._isEnded = true;
  else if (arg[0] === "-") readOptions(match, index);
  // Its dash was pasted.
  else refuse(match, addItem(match, index).value, index);
};

export const read = (root: Scope, argv: readonly string[]): Match => {
  const match: Match = {
    _argv: argv,
    _next: 0,
    _scope: root,
    _frees: [],
    _items: [],
    _uses: new Map(),
    _problems: [],
    _scopeAt: new Map(),
  };
  while (match._next < argv.length) readArgument(match, match._next++);
  // `--help` alone is the parent's page.
  while (match._scope._default && (!match._request || earlyUse(match))) enter(match, match._scope._default);
  enter(match, match._scope);
  const { _children: children } = match._scope;
  if (children.length && !match._isLost) {
    const names = listed(children).map((child) => child.name);
    const cause = expectedCommand(names, match._isEnded && argv.at(-1) !== "--");
    report(match, new ArgumentsError("missing command", { cause }));
  }
  return match;
};
