import { ArgumentsError } from "../common/error.js";
import { type Key, spellingOf } from "../common/syntax.js";
import { ArgumentStream } from "../stream.js";
import { candidatesFor, isPasted } from "./keys.js";
import { namesOf, type Scope, type Slot } from "./scope.js";

/** One thing that `analyze` found in a line. */
export type Item = {
  /** Its place in `argv`. */
  index: number;
  /** The name of its field, if it has one. */
  field: string | undefined;
  /** Whether its value was in the same argument as its key. */
  attached: boolean;
} & ({ kind: "option"; key: Key; values: string[] } | { kind: "free" | "command"; value: string });

/** One use of a field. `_label` is what a fault in it names: the key as typed, or the free argument's name. */
export interface Use {
  readonly _label: string | undefined;
  readonly _texts: readonly string[];
  readonly _index?: number;
  readonly _isNegated?: boolean;
}

/** A stream that has read a whole line and found the field of each token. No value is converted here. */
export class Match extends ArgumentStream {
  /** The innermost command that the line names. */
  _scope: Scope;
  _request: "help" | "version" | undefined;
  readonly _items: Item[] = [];
  readonly _problems: ArgumentsError[] = [];
  readonly _uses = new Map<Slot, Use[]>();
  /** The command in force at each argument that is at fault, whose names are the ones to suggest. */
  readonly _scopeAt = new Map<number | undefined, Scope>();
  /** The free arguments of the current command. Their fields depend on how many there are. */
  private _frees: (Item & { value: string })[] = [];
  /** After an unknown command, nobody can tell which arguments are wrong. */
  private _isLost = false;
  /** Where each unknown key was last seen. A huge cluster must not make a fault of every letter. */
  private readonly _unknownAt = new Map<string, number>();

  constructor(root: Scope, argv: readonly string[]) {
    super(argv, root);
    this._scope = root;
    for (const token of this) {
      if (token.kind === "free") this._readFree(token.value, token.index);
      else if (isPasted(argv[token.index], this._scope)) this._readPasted(argv[token.index], token.index);
      else this._readOption(token.key, token.index);
    }
    this._assignFrees();
    if (this._scope._children.length && !this._isLost) {
      const cause = "expected one of " + this._scope._children.map((child) => child.name).join(", ");
      this._report(new ArgumentsError("missing command", { cause }));
    }
  }

  /** @internal */
  override _isOption(arg: string): boolean {
    return super._isOption(arg) || this._scope._keys.has(spellingOf(arg, this._longOnly)) || isPasted(arg, this._scope);
  }

  _report(error: unknown, index?: number): void {
    this._problems.push(Object.assign(error as ArgumentsError, { index }));
    this._scopeAt.set(index, this._scope);
  }

  private _refuse(value: string | undefined, index: number): void {
    if (!this._isLost) this._report(new ArgumentsError("unexpected argument", { value }), index);
  }

  private _use(slot: Slot, use: Use): void {
    if (!this._uses.get(slot)?.push(use)) this._uses.set(slot, [use]);
  }

  private _readOption(key: Key, index: number): void {
    const candidates = candidatesFor(key, this._scope);
    const meaning = candidates.length === 1 ? this._scope._keys.get(candidates[0]) : undefined;
    const slot = meaning?._slot;
    const takesValue = slot?.kind === "option";
    const attached = takesValue ? !!this._attached : this._attached[0] === "=";
    let values: string[] = [];
    try {
      if (attached || (takesValue && slot.bare === undefined)) values = slot?.variadic ? this.values() : [this.value()];
    } catch (error) {
      this._report(error, index);
    }
    this._items.push({ kind: "option", key, values, index, field: slot?._name, attached });

    if (slot) {
      this._request ??= slot._builtIn;
      this._use(slot, { _label: this._typed, _texts: values, _index: index, _isNegated: meaning._isNegated });
      if (attached && !takesValue) {
        this._report(new ArgumentsError("unexpected value", { key: this._typed, value: values[0] }), index);
      }
    } else if (candidates.length) {
      const cause = "could be " + candidates.join(" or ");
      this._report(new ArgumentsError("ambiguous option", { key: this._typed, cause }), index);
    } else if (this._unknownAt.get(key) !== index) {
      this._unknownAt.set(key, index);
      this._refuse(this._typed, index);
    }
  }

  private _readPasted(value: string, index: number): void {
    this._attached = "";
    this._items.push({ kind: "free", value, index, field: undefined, attached: false });
    this._refuse(value, index);
  }

  private _readFree(value: string, index: number): void {
    const { _children: children, _frees: slots, stopAtFirstFree } = this._scope;
    const item: Item = { kind: "free", value, index, field: undefined, attached: false };
    this._items.push(item);
    if (this._isLost) return;
    // The required free arguments of a parent come before the command's name.
    if (children.length && !this._ended && !slots[this._frees.length]?.required) {
      const child = children.find((child) => namesOf(child).includes(value));
      if (child) {
        this._assignFrees();
        item.kind = "command";
        this._scope = child;
        this._longOnly = child.longOnly;
        return;
      }
      this._isLost = this._frees.length >= slots.length && !slots.some((slot) => slot.multiple);
    }
    if (this._isLost) this._report(new ArgumentsError("unknown command", { value }), index);
    else this._frees.push(item);
    if (stopAtFirstFree && !children.length) this._ended = true;
  }

  private _assignFrees(): void {
    const items = this._frees;
    let next = 0;
    this._scope._frees.forEach((slot, position, slots) => {
      // A list leaves one argument for each field after it.
      const wanted = slot.multiple ? Math.max(items.length - next - (slots.length - position - 1), 1) : 1;
      for (const item of items.slice(next, next + wanted)) {
        item.field = slot._name;
        this._use(slot, { _label: slot.hint, _texts: [item.value], _index: item.index });
      }
      next += wanted;
    });
    for (const { value, index } of items.slice(next)) this._refuse(value, index);
    this._frees = [];
  }
}
