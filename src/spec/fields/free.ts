import { type Field, isRequired } from "../declare/field.js";
import { define, type Whole } from "./define.js";
import type { Certain, List, Single, Typed, Valued } from "./settings.js";
import { valueFrom } from "./values.js";

const FREE: Whole = {
  _name: "free",
  _settings: ({ multiple }) => ["type", "required", "default", "multiple", "complete", multiple && "delimiter"],
  _check(field, earlier) {
    const before = earlier.filter(({ _kind: kind }) => kind === FREE);
    if (isRequired(field) && !before.every(isRequired)) return `required ${field._label} follows an optional argument`;
    // `SOURCE... TARGET` can be told apart, but nothing else after a list can.
    const isAmbiguous = (!isRequired(field) || field.multiple) && before.some(({ multiple }) => multiple);
    return isAmbiguous && `${field._label} follows a list`;
  },
  _value: valueFrom,
  _placeholder: (field) =>
    (isRequired(field) ? `<${field._label}>` : `[${field._label}]`) + (field.multiple ? "..." : ""),
  _shownDefault: (field) => field.default,
};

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
export function free(name: string, settings?: object): Field {
  return define(FREE, [], settings, name);
}
