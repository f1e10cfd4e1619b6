// What `command` is given, and what it keeps.
import type { Key } from "../../common/syntax.js";
import type { Field } from "./field.js";

/** The settings of `command` that do not shape the result's type. `Name` is a field's name, and `Child` a child's. */
export interface Settings<Name = string, Child = string> {
  /** What the command does, for the help. */
  readonly about?: string | undefined;
  /** Text for the end of the help, such as examples and links. Its line breaks and indents are kept. */
  readonly footer?: string | undefined;
  /** Turns on `--version`. */
  readonly version?: string | undefined;
  /** The keys that print the version, in place of `--version`. Child commands inherit them. */
  readonly versionKeys?: readonly Key[] | undefined;
  /** Pass the `completions` that this entry exports, to turn on `--completions <SHELL>`. It is for the outermost command. */
  readonly completions?: { readonly "~completions": true } | undefined;
  /** Other names for a child command. */
  readonly aliases?: readonly string[] | undefined;
  /** Makes a child command that works, but is never listed or suggested. */
  readonly hidden?: boolean | undefined;
  /** The child command for a line that names none. */
  readonly defaultCommand?: Child | undefined;
  /** Ends the options at the first free argument. Child commands inherit it. */
  readonly stopAtFirstFree?: boolean | undefined;
  /** Reads `-name` as `--name`, with no clusters. Child commands inherit it. */
  readonly longOnly?: boolean | undefined;
  /** Accepts a unique prefix of a long key. Child commands inherit it. */
  readonly abbreviations?: boolean | undefined;
  /** Lets a repeat of any single option replace the earlier value. Child commands inherit it. */
  readonly lastWins?: boolean | undefined;
  /** Lets each flag and toggle take `=VALUE`, or a next argument that is `true` or `false`. Child commands inherit it. */
  readonly booleanValues?: boolean | undefined;
  /** Also accepts `--outDir` for `--out-dir`, and the reverse. Child commands inherit it. */
  readonly camelCase?: boolean | undefined;
  /** Lists of fields. At least one of each list has to be given. */
  readonly requiresOne?: readonly (readonly Name[])[] | undefined;
  /** Lists of fields. At most one of each list may be given. */
  readonly conflicts?: readonly (readonly Name[])[] | undefined;
  /** For a field, the fields that have to be given with it. */
  readonly requires?: { readonly [Needer in Name & string]?: readonly Name[] | undefined } | undefined;
}

/** A command as it was declared. It knows its children, but no parent, since it may have several. */
export interface Declaration extends Settings {
  readonly name: string;
  readonly fields: Readonly<Record<string, Field>>;
  /** The same, each with its name. All the places of the command share these, once there is one. */
  _fields?: readonly Field[];
  readonly _children: readonly Declaration[];
  /** The keys of its own fields, which each parent checks against its own. */
  readonly _ownKeys: ReadonlySet<string>;
}

export const namesOf = ({ name, aliases = [] }: Pick<Declaration, "name" | "aliases">): string[] => [name, ...aliases];

export const INHERITED = [
  "stopAtFirstFree",
  "longOnly",
  "abbreviations",
  "lastWins",
  "booleanValues",
  "camelCase",
  "versionKeys",
] as const;

/** The settings that a child has from its parent, unless it has its own. */
export const inherited = (own: Settings, parent?: Settings): Settings => {
  const settings: Record<string, unknown> = {};
  for (const name of INHERITED) settings[name] = own[name] ?? parent?.[name];
  return settings;
};
