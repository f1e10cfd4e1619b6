// What the help says of a command, before it is laid out.
import type { Choices } from "../common/values.js";
import { isShort, listed, longKeyOf, namesOf, negationsOf } from "./keys.js";
import type { Scope, Slot } from "./scope.js";
import { wordsOf } from "./wrap.js";

/** Marks a heading or a key. */
export type Style = (text: string) => string;

export interface Row {
  readonly _heading: string;
  /** The spaces ahead of the label. */
  readonly _indent: number;
  /** The keys, or a command's names. With the placeholder, they are the label. */
  readonly _names: readonly string[];
  readonly _placeholder: string;
  /** The description, in pieces that are best kept on one line each. */
  readonly _text: string[];
}

const defaultOf = (slot: Slot): string => {
  const texts = [slot.default].flat().map((value) => (value === "" ? '""' : value?.toString?.()));
  return texts.filter((text) => !text?.startsWith("[object ")).join(", ");
};

/** A line break in a default would break its row. JSON has no escape for DEL and the C1 controls. */
const visible = (text: string): string =>
  text.replace(/[^ -~\xa0-\uffff]/g, (char) => (char < " " ? JSON.stringify(char).slice(1, -1) : encodeURI(char)));

const rowOf = (slot: Slot, heading: string): Row => {
  const keys = [...slot.keys.filter(isShort), ...slot.keys.filter((key) => !isShort(key)), ...negationsOf(slot)];
  const notes = Object.entries({
    env: slot.env,
    default: !slot._hidesDefault && defaultOf(slot),
    "possible values": (slot.type as Choices<string> | undefined)?.choices?.join(", "),
  }).flatMap(([name, text]) => (text ? `[${name}: ${visible(text)}] ` : []));
  return {
    _heading: slot.group ?? heading,
    // Long keys line up, whether or not a short one comes first.
    _indent: keys.length && !isShort(keys[0]) ? 6 : 2,
    _names: keys,
    _placeholder: slot._placeholder,
    _text: [...(slot.help ? wordsOf(slot.help + " ") : []), ...notes],
  };
};

const optionsOf = (scopes: readonly Scope[]): Slot[] =>
  listed(scopes.flatMap((scope) => scope._slots)).filter((slot) => slot.keys.length);

export const fieldRowsOf = (scope: Scope): Row[] => {
  const rowsOf = (slots: readonly Slot[], heading: string) => listed(slots).map((slot) => rowOf(slot, heading));
  const rows = [
    ...rowsOf([...scope._frees, ...scope._rests], "Arguments"),
    ...rowsOf([...optionsOf([scope]), ...scope._builtIns], "Options"),
    ...rowsOf(optionsOf(scope._path.slice(0, -1)), "Global options"),
  ];
  // The two standard sections come ahead of the groups.
  const rank = ({ _heading }: Row) => ["Options", "Arguments"].indexOf(_heading);
  return rows.sort((a, b) => rank(b) - rank(a));
};

export const commandRowsOf = (scope: Scope): Row[] =>
  listed(scope._children).map((child) => ({
    _heading: "Commands",
    _indent: 2,
    _names: namesOf(child),
    _placeholder: "",
    _text: [
      ...(child.about ? wordsOf(child.about.split("\n")[0] + " ") : []),
      ...(child === scope._default ? ["[default] "] : []),
    ],
  }));

const placeholdersOf = (slots: readonly Slot[]): string[] => listed(slots).map((slot) => slot._placeholder);

export const synopsisOf = (scope: Scope): string[] => [
  ...scope._path.flatMap((step) => [step.name, ...(step === scope ? [] : placeholdersOf(step._frees))]),
  ...(optionsOf(scope._path).some((slot) => !slot.required) ? ["[OPTIONS]"] : []),
  ...optionsOf(scope._path)
    .filter((slot) => slot.required)
    .map((slot) => (longKeyOf(slot.keys) ?? slot.keys[0]) + slot._placeholder),
  ...placeholdersOf(scope._frees),
  ...(scope._children.length ? [scope._default ? "[COMMAND]" : "<COMMAND>"] : []),
  ...placeholdersOf(scope._rests),
];
