// A command as one line meets it: checked, and with a new slot for each field.
import { summaryOf } from "../common/summary.js";
import type { Key } from "../common/syntax.js";
import { checkFrees, checkKeys, checkSettings } from "./checks.js";
import { flag } from "./fields.js";
import { pageOf, type Row } from "./help.js";
import { refuse } from "./refuse.js";
import { COMMAND_IN_SPEC, type CommandSettings } from "./settings.js";
import type { Field, Slot } from "./slot.js";

export interface Given extends CommandSettings {
  readonly name: string;
  readonly fields?: Readonly<Record<string, Field>>;
  /** Only a command of lite's has what it was `given`. */
  readonly commands?: readonly { readonly name: string; readonly given?: Given }[];
}

/** A command before a line enters it. */
interface Child extends Row {
  /** Makes its place, once. A line enters one child of many, so the others cost next to nothing. */
  _enter(): Place;
}

export interface Place {
  readonly _name: string;
  /** What follows a fault: the usage line, and the way to the help if that is built in. */
  readonly _usage: string;
  /** What `--version` prints: its own name and version, or its parent's. */
  readonly _version: string | undefined;
  readonly _own: readonly Slot[];
  readonly _frees: readonly Slot[];
  readonly _children: readonly Child[];
  readonly _default: Place | undefined;
  /** All that a line can name here: the children, and the options, with the default child's and the built-in ones. */
  readonly _known: readonly Row[];
  _page(): string;
}

export const find = <One extends Row>(all: readonly One[], key: string): One | undefined =>
  all.find((one) => one._keys.includes(key));

/** The option that asks for help or the version, with those of its keys that nothing `declared` has. */
const builtInOf = (asksFor: "help" | "version", all: readonly Key[], declared: readonly Row[]): Slot | undefined => {
  const keys = all.filter((key) => !find(declared, key));
  return keys[0] && { ...flag(keys, { help: "Print " + asksFor })(asksFor), _asksFor: asksFor };
};

const usageOf = (path: string, options: readonly Slot[], frees: readonly Slot[], command: string | undefined): string =>
  [
    "Usage:",
    path,
    options.find((slot) => !slot._isRequired) && "[OPTIONS]",
    ...[...options.filter((slot) => slot._isRequired), ...frees].map((slot) => slot._usage),
    command,
  ]
    .filter(Boolean)
    .join(" ");

/** What a child has from its parent. */
interface Parent {
  /** The parent's name and a space. */
  readonly _prefix?: string;
  readonly _globals?: readonly Slot[];
  readonly _version?: string | undefined;
  readonly _versionKeys?: readonly Key[] | undefined;
}

const SETTINGS = ["name", "about", "footer", "version", "versionKeys", "fields", "commands", "defaultCommand"];

const childOf = (given: Given, parent: Parent, isDefault: boolean): Child => {
  let place: Place | undefined;
  // This cannot wait for a line to enter it, since a setting such as `aliases` would change how the parent reads.
  checkSettings(given.name, given, SETTINGS, COMMAND_IN_SPEC);
  return {
    // A shell leaves a `*` that matches no file as it is, so that word is the user's.
    _keys: isDefault && given.name === "*" ? [] : [given.name],
    _label: given.name,
    _notes: () => [summaryOf(given.about), isDefault && "[default]"],
    _enter: () => (place ??= placeOf(given, parent)),
  };
};

export const placeOf = (
  given: Given,
  { _prefix: prefix = "", _globals: globals = [], _version: parentVersion, _versionKeys: parentKeys }: Parent = {},
): Place => {
  const { name, about, footer, version, versionKeys = parentKeys, fields = {}, commands = [], defaultCommand } = given;
  checkSettings(given.name, given, SETTINGS, COMMAND_IN_SPEC);
  const versionText = version ? name + " " + version : parentVersion;
  const own = Object.entries(fields).map(([name, field]) => {
    if (typeof field !== "function") refuse(name, "invalid field");
    if (name === "command" && commands[0]) refuse(name, "invalid name: the chosen command has it");
    return field(name);
  });
  const frees = own.filter((slot) => slot._isFree);
  const options = [...globals, ...own.filter((slot) => !slot._isFree)];
  const parent = { _prefix: name + " ", _globals: options, _version: versionText, _versionKeys: versionKeys };
  const children = commands.map((child) => {
    if (prefix) refuse(child.name, "unexpected nested command", true);
    if (frees[0]) refuse(child.name, "unexpected command after an argument", true);
    if (!child.given) refuse(child.name, "invalid command");
    if (!/^[^-]/.test(child.name)) refuse(child.name, "invalid name");
    return childOf(child.given as Given, parent, child.name === defaultCommand);
  });
  const fallback = defaultCommand
    ? (children.find((child) => child._label === defaultCommand)?._enter() ??
      refuse(name, "unknown command " + defaultCommand))
    : undefined;
  const declared = [...children, ...options, ...(fallback?._own ?? [])];
  checkKeys(name, declared);
  checkFrees(frees);
  const help = builtInOf("help", ["-h", "--help"], declared);
  const builtIns = [help, versionText && builtInOf("version", versionKeys ?? ["--version"], declared)].filter(
    Boolean,
  ) as Slot[];
  const usage = usageOf(prefix + name, options, frees, children[0] && (fallback ? "[COMMAND]" : "<COMMAND>"));
  return {
    _name: name,
    _usage: usage + (help ? "\nHelp:  " + prefix + name + " " + help._usage : ""),
    _version: versionText,
    _own: own,
    _frees: frees,
    _children: children,
    _default: fallback,
    _known: [...declared, ...builtIns],
    _page: () =>
      pageOf(
        about,
        usage,
        {
          Commands: children,
          Arguments: frees,
          Options: [...own.filter((slot) => !slot._isFree), ...builtIns],
          "Global options": globals,
        },
        footer,
      ),
  };
};
