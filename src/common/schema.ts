import type { FromStr } from "./convert.js";

type Outcome<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly { readonly message: string }[] };

/** The part of a Standard Schema (https://standardschema.dev) that `schema` uses. */
interface StandardSchema<T> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Outcome<T> | Promise<Outcome<T>>;
  };
}

/** What a synchronous Standard Schema, such as one from zod, valibot or arktype, makes of the text. */
export const schema = <T>(standard: StandardSchema<T>): FromStr<T> => ({
  fromStr(text) {
    const outcome = standard["~standard"].validate(text);
    if ("then" in outcome) {
      // Nobody awaits it, and an unhandled rejection would end the program.
      outcome.catch(() => {});
      throw new TypeError("expected a synchronous schema, but this one is asynchronous");
    }
    if (outcome.issues) throw new Error(outcome.issues.map((issue) => issue.message).join("; "));
    return outcome.value;
  },
});
