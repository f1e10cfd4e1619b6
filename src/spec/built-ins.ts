// The options that a command has without declaring them.
import { ArgumentsError } from "../common/error.js";
import type { Request } from "./match.js";
import type { Scope, Slot } from "./scope.js";
import { terminalHelpOf } from "./terminal.js";

/** It has no result. A line that uses it gets what its request makes, in place of a result or a fault. */
export type BuiltIn = Pick<Slot, "keys" | "help" | "type" | "_placeholder" | "_read" | "_request">;

/** The error that carries text for `run` to print. */
export const answer = (kind: "help" | "version", message: string): ArgumentsError =>
  Object.assign(new ArgumentsError(kind), { message });

export const askForHelp: Request = (match) => answer("help", terminalHelpOf(match._scope));

const askForVersion: Request = (match) => answer("version", match._scope._version as string);

export const builtInsOf = ({ _path: [root], _version, versionKeys = ["--version"] }: Scope): BuiltIn[] => [
  { keys: ["-h", "--help"], help: "Print help", _placeholder: "", _request: askForHelp },
  { keys: _version ? versionKeys : [], help: "Print version", _placeholder: "", _request: askForVersion },
  ...(root.completions ? [root.completions as unknown as BuiltIn] : []),
];
