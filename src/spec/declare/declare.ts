// Makes a declaration of what `command` is given. Every start runs this for every command, so it only copies and checks.
import { checkFields, checkKeys, checkKeysBelow, checkNames, checkSettings, fail, keysIn } from "./checks.js";
import type { Declaration, Settings } from "./declaration.js";
import type { Field } from "./field.js";

interface Given extends Settings {
  readonly name: string;
  readonly fields?: Readonly<Record<string, Field>>;
  readonly commands?: readonly { readonly _declaration: Declaration }[];
}

/** Throws a `TypeError` if `given` is faulty, on its own or with any command below it. */
export const declare = (given: Given): Declaration => {
  checkSettings(given);
  const fields = { ...given.fields };
  checkFields(given.name, fields);
  const [globals, locals] = keysIn(fields, given);
  const declaration: Declaration = Object.assign({}, given, {
    fields,
    _children: Array.from(
      given.commands ?? [],
      (child, index) => child?._declaration ?? fail(given.name, `commands[${index}] is not a command`),
    ),
    _ownKeys: checkKeys(given.name, globals.concat(locals), given),
  });
  checkNames(declaration);
  // The children are sound by themselves, so only what this command passes on can make them faulty.
  if (declaration._ownKeys.size || given.longOnly || given.camelCase || given.version || given.versionKeys) {
    checkKeysBelow(declaration, given, globals, locals, given.version);
  }
  return declaration;
};
