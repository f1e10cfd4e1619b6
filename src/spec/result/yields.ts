import type { ArgumentsError } from "../../common/error.js";
import type { Field, Kind } from "../declare/field.js";
import type { Place } from "../declare/place.js";
import type { Use } from "../read/reading.js";

/** What the result asks of a kind of field. */
export interface Yields extends Kind {
  /** The value of a field of the command `owner`. It adds each fault to `problems`, and goes on. */
  _value(field: Field, uses: readonly Use[], problems: ArgumentsError[], owner: Place): unknown;
  /** Whether the text of this use turns the field off, as a `--no-name` would. */
  _turnsOff?(use: Use): boolean;
}
