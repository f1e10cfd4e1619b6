import type { UnboundFromStr } from "./convert.js";

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Outcome<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of a Standard Schema (https://standardschema.dev) that `schema` uses. */
interface StandardSchema<T> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Outcome<T> | Promise<Outcome<T>>;
  };
}

const describe = ({ message, path = [] }: Issue): string => {
  const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
  return keys.length ? keys.join(".") + ": " + message : message;
};

/** What a synchronous Standard Schema, such as one from zod, valibot or arktype, makes of the text. */
export const schema = <T>(standard: StandardSchema<T>): UnboundFromStr<T> => ({
  fromStr(text) {
    const outcome = standard["~standard"].validate(text);
    if ("then" in outcome) {
      // Nobody awaits it, and an unhandled rejection would end the program.
      outcome.catch(() => {});
      // zod also answers with a promise when a synchronous transform throws.
      throw new TypeError("the schema threw an error, or is asynchronous");
    }
    if (outcome.issues) throw new Error(outcome.issues.map(describe).join("; "));
    return outcome.value;
  },
});
