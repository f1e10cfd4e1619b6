import type { Absent, Certain, Expected, IfList, NullDefault, Probe, Seen } from "../../common/inference.js";
import { type Field, isRequired } from "../declare/field.js";
import { define, type Whole } from "./define.js";
import type { IfNamed, NeedsType } from "./named-types.js";
import type { List, Many, Single, Valued } from "./settings.js";
import { valueFrom } from "./values.js";

const FREE: Whole = {
  _name: "free",
  _settings: ["type", "required", "default", "multiple", "complete", "delimiter"],
  _check(field, earlier, names) {
    // An object puts a name such as `2` first, wherever it was written.
    const moved = names.find((name, index) => earlier[index]?._kind === FREE && /^\d+$/.test(name));
    if (moved) return `the name ${moved} is a number, so the order of the free fields is lost`;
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
/** A free argument, called `name` in the help. It is a list if `multiple`, and `undefined` if optional and absent. */
export function free<Multiple extends boolean | undefined, Given, T = string>(
  name: string,
  settings:
    | IfList<
        Multiple,
        false,
        Valued<T> & List<Expected<Given, T>> & Many,
        (Valued<T> & Single<Expected<Given, T> | null>) | undefined
      >
    | Probe<Given, Multiple>,
): Field<IfList<Multiple, false, NoInfer<T>[], NoInfer<T> | Absent<Given, T> | NullDefault<Given, T>>>;
/** A list of free arguments, called `name` in the help. */
export function free<T = string, First = unknown>(
  name: string | Seen<First>,
  settings: Valued<T> & NeedsType<T> & List<T> & Many,
  ...none: IfNamed<First>
): Field<NoInfer<T>[]>;
/** A free argument that is required or has a default, called `name` in the help. */
export function free<T = string, First = unknown>(
  name: string | Seen<First>,
  settings: Valued<T> & NeedsType<T> & Single<T> & Certain<T>,
  ...none: IfNamed<First>
): Field<NoInfer<T>>;
/** A free argument that may be absent, called `name` in the help. */
export function free<T = string, First = unknown>(
  name: string | Seen<First>,
  settings: (Valued<T> & NeedsType<T> & Single<T>) | undefined,
  ...none: IfNamed<First>
): Field<NoInfer<T> | undefined>;
export function free(name: string, settings?: object): Field {
  return define(FREE, [], settings, name);
}
