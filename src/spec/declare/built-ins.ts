// The options that a command has without declaring them. They are fields with no name, so no result holds them.
import type { Settings } from "./declaration.js";
import type { Field } from "./field.js";

/** The name of its kind is what a line that uses it asks for. */
const builtIn = (asksFor: "help" | "version", keys: readonly string[]): Field =>
  ({ _kind: { _name: asksFor }, keys, help: "Print " + asksFor }) as Field;

export const builtInsOf = (root: Settings, { versionKeys = ["--version"] }: Settings, hasVersion: unknown): Field[] => [
  builtIn("help", ["-h", "--help"]),
  builtIn("version", hasVersion ? versionKeys : []),
  ...(root.completions ? [root.completions as unknown as Field] : []),
];
