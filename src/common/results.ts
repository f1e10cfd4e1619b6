// The types of a result, and of the handlers that get one. A `Child` is the union that a result has as its `command`.

/** A field carries its result's type under a symbol. Each entry has its own, so one's field is not the other's. */
export type ValuesOf<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name][keyof Fields[Name] & symbol];
} & {};

/** A command whose own fields parse to `Values`. */
export interface Declared<Values = unknown, Child = unknown> {
  /** This only carries the types. */
  "~types"?(values: Values, child: Child): void;
}

/** The same members in one plain object type, which reads better in a tooltip. */
type Plain<T> = { [Name in keyof T]: T[Name] } & {};

export type WithChild<T, Child> = Plain<
  T & ([Child] extends [never] ? unknown : unknown extends Child ? unknown : { command: Child })
>;

type Named = { name: string; fields: unknown };

type Below<Child> = Child extends { command: infer Next } ? Next : never;

/** The values of a child with those of its parents. The child's win. */
type Merged<Values, Child extends Named> = Plain<Omit<Values, keyof Child["fields"]> & Child["fields"]>;

/** The merged values of each command that a line can end in. */
type Innermost<Values, Child> = [Child] extends [never]
  ? Values
  : Child extends Named
    ? Innermost<Merged<Values, Child>, Below<Child>>
    : Values;

export type Handlers<Values, Child, Result> =
  | ((fields: Innermost<Values, Child>, result: Result) => unknown)
  | ([Child] extends [never]
      ? never
      : { readonly [One in Child & Named as One["name"]]: Handlers<Merged<Values, One>, Below<One>, Result> });

/** What `dispatch` gives for this function, or table of handlers: what any one of them returns. */
export type Returned<Table> = unknown extends Table
  ? Table
  : Table extends (...args: never) => infer T
    ? T
    : Table extends object
      ? { [Name in keyof Table]: Returned<Table[Name]> }[keyof Table]
      : never;

/** The names that lead to each command below, such as `"remote add"`. */
type Paths<Child> = Child extends Named ? Child["name"] | `${Child["name"]} ${Paths<Below<Child>>}` : never;

type ValuesAt<Values, Child, Path> = Child extends Named
  ? Path extends Child["name"]
    ? Merged<Values, Child>
    : Path extends `${Child["name"]} ${infer Rest}`
      ? ValuesAt<Merged<Values, Child>, Below<Child>, Rest>
      : never
  : never;

type ChildOf<App> = App extends Declared<never, infer Child> ? Child : never;

/** What the handler of the command at `Path`, such as `"remote add"`, is given. With no path, `App`'s own fields. */
export type FieldsOf<App extends Declared, Path extends Paths<ChildOf<App>> | "" = ""> =
  App extends Declared<infer Values, infer Child> ? (Path extends "" ? Values : ValuesAt<Values, Child, Path>) : never;

/** The same methods as properties, which tells a linter that they need no `this`. `this: void` would refuse `bind`. */
export type Unbound<Methods> = Pick<Methods, keyof Methods>;
