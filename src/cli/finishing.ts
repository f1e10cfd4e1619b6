/** `Disposable` where the project's `lib` has it. Naming that type would break the projects whose `lib` does not. */
type Disposing = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? Record<Key, () => void>
  : unknown;

/** Returns `args`, made disposable: `using args = finishing(...)` calls `finish()` at the end of the scope. */
export const finishing = <Args extends { finish(): void }>(args: Args): Args & Disposing =>
  Object.assign(args, { [Symbol.dispose]: () => args.finish() });
