import { check } from "../checks.js";
import { define } from "./kind.js";
import type { Certain, Field, KnownSettings, List, Single, Typed, Valued } from "./settings.js";
import { valueFrom } from "./values.js";

/** A free argument that is text and may be absent, called `name` in the help. */
export function free<T = string>(name: [string] extends [T] ? string : never): Field<NoInfer<T> | undefined>;
/** A list of free arguments, called `name` in the help. */
export function free<T = string, Given = unknown>(
  name: string,
  settings: Valued<T> & Typed<T, Given> & List<T> & { readonly multiple: true },
): Field<NoInfer<T>[]>;
/** A free argument that is required or has a default, called `name` in the help. */
export function free<T = string, Given = unknown>(
  name: string,
  settings: Valued<T> & Typed<T, Given> & Single<T> & Certain<T>,
): Field<NoInfer<T>>;
/** A free argument that may be absent, called `name` in the help. */
export function free<T = string, Given = unknown>(
  name: string,
  settings: (Valued<T> & Typed<T, Given> & Single<T>) | undefined,
): Field<NoInfer<T> | undefined>;
export function free(name: string, settings: KnownSettings = {}): Field {
  const { multiple } = settings;
  const isRequired = settings.required && settings.default === undefined;
  return define([], settings, {
    _settings: ["type", "required", "default", "multiple", "complete", multiple && "delimiter"],
    _label: name,
    _share: (spare) => (multiple ? Math.max(spare, 1) : 1),
    _check(slot) {
      const { _scope: scope } = slot;
      const before = scope._frees.slice(0, scope._frees.indexOf(slot));
      check(
        scope,
        !isRequired || before.every((slot) => slot.required),
        `required ${name} follows an optional argument`,
      );
      // `SOURCE... TARGET` can be told apart, but nothing else after a list can.
      check(scope, (isRequired && !multiple) || !before.some((slot) => slot.multiple), `${name} follows a list`);
    },
    _yield: valueFrom,
    _placeholder: (isRequired ? `<${name}>` : `[${name}]`) + (multiple ? "..." : ""),
    _repeats: multiple,
  });
}
