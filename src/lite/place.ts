// A command as one line meets it: checked, and with a new slot for each field.
import type { Key } from "../common/syntax.js";
import { flag } from "./fields.js";
import { type Row, tablesOf, wrap } from "./help.js";
import { refuse } from "./refuse.js";
import type { CommandSettings } from "./settings.js";
import type { Field, Slot } from "./slot.js";

interface Given extends CommandSettings {
  readonly name: string;
  readonly fields?: Readonly<Record<string, Field>>;
  /** A command of spec's has no `given`, and is refused for the members that it has. */
  readonly commands?: readonly (Given & { readonly given?: Given })[];
}

/** A command before a line enters it. */
interface Child extends Row {
  /** Makes its place, once. A line enters one child of many, so the others cost next to nothing. */
  _enter(): Place;
}

export interface Place {
  readonly _name: string;
  readonly _usage: string;
  /** What `--version` prints: its own name and version, or its parent's. */
  readonly _version: string | undefined;
  readonly _own: readonly Slot[];
  readonly _frees: readonly Slot[];
  readonly _children: readonly Child[];
  readonly _default: Place | undefined;
  /** All that a line can name here: the children, and the options, with the default child's and the built-in ones. */
  readonly _known: readonly Row[];
  _help(): string;
}

export const find = <One extends Row>(all: readonly One[], key: string): One | undefined =>
  all.find((one) => one._keys.includes(key));

/**
 * What follows the command is what it has from its parent. A setting that lite lacks is refused at once, since it could
 * change how the parent reads a line. Any other fault throws its `TypeError` when the command is entered.
 */
export const childOf = (
  { name, about, footer, version, versionKeys, fields = {}, commands = [], defaultCommand, ...others }: Given,
  globals: readonly Slot[] = [],
  parentName?: string,
  parentVersion?: string,
  parentKeys: readonly Key[] = ["--version"],
): Child => {
  for (const name in others) refuse(name);
  let place: Place | undefined;
  const placeOf = (): Place => {
    version = version ? name + " " + version : parentVersion;
    versionKeys ??= parentKeys;
    const own = Object.entries(fields).map(([name, field]) =>
      typeof field === "function" ? field(name) : refuse(name),
    );
    const frees = own.filter((slot) => slot._free);
    const options = [...globals, ...own.filter((slot) => !slot._free)];
    const children = commands.map((child) =>
      // The result has the child as its `command`.
      parentName || "command" in fields || !/^[^-]/.test(child.name)
        ? refuse(child.name)
        : childOf(child.given ?? child, options, name, version, versionKeys),
    );
    const fallback = defaultCommand ? (find(children, defaultCommand)?._enter() ?? refuse(defaultCommand)) : undefined;
    const declared = [...children, ...options, ...(fallback?._own ?? [])];
    declared
      .flatMap((one) => one._keys)
      .forEach((key, index, keys) => {
        if (keys.includes(key, index + 1)) refuse(key);
      });
    frees.forEach((slot, index) => {
      const before = frees[index - 1];
      if (children[0] || before?._isList || (before && slot._isRequired && !before._isRequired)) refuse(slot._name);
    });
    const builtIns = Object.entries({ help: ["-h", "--help"] as const, version: version ? versionKeys : [] }).flatMap(
      ([asksFor, all]) => {
        // A key that a field has is not built in.
        const keys = all.filter((key) => !find(declared, key));
        return keys[0] ? { ...flag(keys, { help: "Print " + asksFor })(), _asksFor: asksFor } : [];
      },
    );
    const usage = [
      "Usage:",
      parentName,
      name,
      !options.every((slot) => slot._isRequired) && "[OPTIONS]",
      ...[...options.filter((slot) => slot._isRequired), ...frees].map((slot) => slot._usage),
      children[0] && (fallback ? "[COMMAND]" : "<COMMAND>"),
    ]
      .filter(Boolean)
      .join(" ");
    return {
      _name: name,
      _usage: usage,
      _version: version,
      _own: own,
      _frees: frees,
      _children: children,
      _default: fallback,
      _known: [...declared, ...builtIns],
      _help: () =>
        [
          wrap(about),
          wrap(usage, 7),
          ...tablesOf(
            {
              Commands: children,
              Arguments: frees,
              Options: [...own.filter((slot) => !slot._free), ...builtIns],
              "Global options": globals,
            },
            defaultCommand,
          ),
          wrap(footer),
        ]
          .filter(Boolean)
          .join("\n\n"),
    };
  };
  return { _keys: [name], _label: name, _text: () => [about?.split("\n")[0]], _enter: () => (place ??= placeOf()) };
};
