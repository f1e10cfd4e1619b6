import { spellingOf } from "../../common/syntax.js";
import type { Item, Use } from "./reading.js";

/** A use from the line, as `analyze` gives it. */
export const itemOf = ({ kind, index, _place, _field, _label, _texts, _isAttached = false }: Use): Item =>
  ({
    kind,
    ...(_label ? { key: spellingOf(_label, _place.longOnly), values: _texts } : { value: _texts[0] }),
    index,
    field: _field?._name,
    attached: _isAttached,
  }) as Item;
