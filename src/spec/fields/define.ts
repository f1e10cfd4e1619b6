// Each kind of field has a file here, which answers what the stages ask. No stage imports one, so a bundle holds only
// the kinds that the program uses.
import { aliasesOf, type Keys } from "../../common/syntax.js";
import type { Field } from "../declare/field.js";
import type { Reads } from "../read/position.js";
import type { Yields } from "../result/yields.js";
import type { Shows } from "../show/outline.js";

/** A kind, with its answers for every stage. */
export type Whole = Reads & Yields & Shows;

export const define = <T>(kind: Whole, keys: Keys, settings: object | undefined, label?: string): Field<T> =>
  // After a leading spread, V8 gives each object a shape of its own, which makes a large program start slowly.
  Object.assign({}, settings, {
    _kind: kind,
    keys: aliasesOf(keys),
    _label: label,
    _given: settings,
  }) as unknown as Field<T>;
