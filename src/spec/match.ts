// Reads a line through the stream, and finds the field of each token. No value is converted here.
import { ArgumentsError } from "../error.js";
import { ArgumentStream } from "../stream.js";
import { type Key, OPTION, spellingOf } from "../syntax.js";
import { type Meaning, namesOf, type Scope, type Slot } from "./scope.js";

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

export interface Match {
  /** The innermost command that the line names. */
  _scope: Scope;
  readonly _items: Item[];
  readonly _problems: ArgumentsError[];
  readonly _uses: Map<Slot, Use[]>;
  /** The command in force at each argument that is at fault, whose names are the ones to suggest. */
  readonly _scopeAt: Map<number | undefined, Scope>;
  _request?: "help" | "version" | undefined;
}

export const report = (match: Match, error: unknown, index?: number): void => {
  match._problems.push(Object.assign(error as ArgumentsError, index !== undefined && { index }));
  match._scopeAt.set(index, match._scope);
};

/** Whether `arg` would be a key, had its dashes not been turned into `–` or `—` on the way. */
const isPasted = (arg: string, { _keys }: Scope): boolean => {
  if (!/^[–—]/.test(arg)) return false;
  const name = arg.split("=", 1)[0].replace(/[–—]/g, "-").replace(/^-+/, "");
  return _keys.has("-" + name) || _keys.has("--" + name);
};

/** The keys that `key` may stand for: one for each meaning, so that two aliases are not ambiguous. */
const candidatesFor = (key: string, { _keys, abbreviations, longOnly }: Scope): string[] => {
  if (_keys.has(key)) return [key];
  const prefix = longOnly ? key.replace(/^--?/, "--") : key;
  if (!abbreviations || !/^--./.test(prefix)) return [];
  return [..._keys]
    .filter(([name]) => name.startsWith(prefix))
    .filter(
      ([, meaning], index, all) =>
        index ===
        all.findIndex(([, other]) => other._slot === meaning._slot && other._isNegated === meaning._isNegated),
    )
    .map(([name]) => name);
};

export const matchLine = (root: Scope, argv: readonly string[]): Match => {
  const match: Match = { _scope: root, _items: [], _problems: [], _uses: new Map(), _scopeAt: new Map() };
  const stream = new ArgumentStream(argv, root);
  stream._isOption = (arg) =>
    OPTION.test(arg) || match._scope._keys.has(spellingOf(arg, stream._longOnly)) || isPasted(arg, match._scope);
  /** The free arguments of the current command. Their fields depend on how many there are. */
  let frees: (Item & { value: string })[] = [];
  /** After an unknown command, nobody can tell which arguments are wrong. */
  let isLost = false;
  /** The unknown keys of the current argument. A huge cluster must not make a fault of each letter. */
  const unknown = new Set<string>();

  const use = (slot: Slot, use: Use) => {
    if (!match._uses.get(slot)?.push(use)) match._uses.set(slot, [use]);
  };

  const refuse = (value: string | undefined, index: number) => {
    if (!isLost) report(match, new ArgumentsError("unexpected argument", { value }), index);
  };

  const assignFrees = () => {
    let next = 0;
    match._scope._frees.forEach((slot, position, slots) => {
      const spare = frees.length - next - (slots.length - position - 1);
      const end = Math.min(frees.length, next + (slot.multiple ? Math.max(spare, 1) : 1));
      for (; next < end; next++) {
        frees[next].field = slot._name;
        use(slot, { _label: slot.hint, _texts: [frees[next].value], _index: frees[next].index });
      }
    });
    for (const { value, index } of frees.slice(next)) refuse(value, index);
    frees = [];
  };

  const readFree = (value: string, index: number) => {
    const { _children, _frees, stopAtFirstFree } = match._scope;
    const item: Item = { kind: "free", value, index, field: undefined, attached: false };
    match._items.push(item);
    if (isLost) return;
    // The required free arguments of a parent come before the command's name.
    if (_children.length && !stream._ended && !_frees[frees.length]?.required) {
      const child = _children.find((child) => namesOf(child).includes(value));
      if (child) {
        assignFrees();
        item.kind = "command";
        match._scope = child;
        stream._longOnly = child.longOnly;
        return;
      }
      isLost = frees.length >= _frees.length && !_frees.some((slot) => slot.multiple);
      if (isLost) return report(match, new ArgumentsError("unknown command", { value }), index);
    }
    frees.push(item);
    if (stopAtFirstFree && !_children.length) stream._ended = true;
  };

  const readValues = (slot: Slot): string[] => {
    if (slot.bare !== undefined && !stream._attached) return [];
    return slot.variadic ? stream.values() : [stream.value()];
  };

  const readOption = (key: Key, index: number) => {
    const typed = stream._typed as string;
    const item: Item = { kind: "option", key, values: [], index, field: undefined, attached: false };
    if (match._items.at(-1)?.index !== index) unknown.clear();
    match._items.push(item);
    if (isPasted(argv[index], match._scope)) {
      stream._attached = "";
      return refuse(argv[index], index);
    }
    const candidates = candidatesFor(key, match._scope);
    const meaning = candidates.length === 1 ? (match._scope._keys.get(candidates[0]) as Meaning) : undefined;
    const slot = meaning?._slot;
    item.field = slot?._name;
    item.attached = slot?.kind === "option" ? !!stream._attached : stream._attached[0] === "=";
    try {
      item.values = slot?.kind === "option" ? readValues(slot) : item.attached ? [stream.value()] : [];
    } catch (error) {
      report(match, error, index);
    }
    if (slot) {
      match._request ??= slot._builtIn;
      use(slot, { _label: typed, _texts: item.values, _index: index, _isNegated: meaning._isNegated });
      if (slot.kind !== "option" && item.attached) {
        report(match, new ArgumentsError("unexpected value", { key: typed, value: item.values[0] }), index);
      }
    } else if (candidates.length) {
      const cause = "could be " + candidates.join(" or ");
      report(match, new ArgumentsError("ambiguous option", { key: typed, cause }), index);
    } else if (!unknown.has(key)) {
      unknown.add(key);
      refuse(typed, index);
    }
  };

  for (const token of stream) {
    if (token.kind === "free") readFree(token.value, token.index);
    else readOption(token.key, token.index);
  }
  assignFrees();
  if (match._scope._children.length && !isLost) {
    const cause = "expected one of " + match._scope._children.map((child) => child.name).join(", ");
    report(match, new ArgumentsError("missing command", { cause }));
  }
  return match;
};
