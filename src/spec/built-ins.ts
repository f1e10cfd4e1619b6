// The options that a command has without declaring them.
import { ArgumentsError } from "../common/error.js";
import { helpOf } from "./help.js";
import type { Definition } from "./kinds/kind.js";
import type { Request } from "./match.js";
import type { Scope } from "./scope.js";
import { terminalLayout } from "./terminal.js";

/** It has no result. A line that uses it gets what `_request` makes, in place of a result or a fault. */
export type BuiltIn = Pick<Definition, "keys" | "help" | "_placeholder" | "_read"> & { readonly _request: Request };

/** The error that carries text for `run` to print. */
export const answer = (kind: "help" | "version", message: string): ArgumentsError =>
  Object.assign(new ArgumentsError(kind), { message });

export const askForHelp: Request = (match) => answer("help", helpOf(match._scope, ...terminalLayout()));

const askForVersion: Request = (match) => answer("version", match._scope._version as string);

export const builtInsOf = ({ _path: [root], _version, versionKeys = ["--version"] }: Scope): BuiltIn[] => [
  { keys: ["-h", "--help"], help: "Print help", _placeholder: "", _request: askForHelp },
  { keys: _version ? versionKeys : [], help: "Print version", _placeholder: "", _request: askForVersion },
  ...(root.completions ? [root.completions as unknown as BuiltIn] : []),
];
