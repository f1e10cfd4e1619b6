// The awkward command lines that every parser in the library is checked on.
import fc from "fast-check";
import { valuesIn } from "./reference.js";

export const FLAGS = { verbose: ["-v", "--verbose"], force: ["-f", "-🦀"] };
export const VALUES = { output: ["-o", "--output"], include: ["-I"] };
export const DECLARED = { flags: Object.values(FLAGS).flat(), valueKeys: Object.values(VALUES).flat() };

export const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));

/** Every order in which a program can ask for those. */
export const ORDERS = permutations([...Object.keys(FLAGS), ...Object.keys(VALUES)]);

export const AWKWARD = [
  ...["-v", "--verbose", "-f", "-o", "--output", "-I", "-x", "--", "-", "", "a", "-5"],
  ...["--output=a", "--output=", "--verbose=a", "-o=v", "-v=o"],
  ...["-ov", "-of", "-oo", "-Iof", "-o-v", "-vf", "-vv", "-v🦀", "-vo", "-fI", "-vof", "-vov", "-vo=f", "-vx"],
];

/** Every line of up to `length` arguments. */
export const everyLine = (length, args = AWKWARD) =>
  length === 0 ? [[]] : [[], ...everyLine(length - 1, args).flatMap((line) => args.map((arg) => [...line, arg]))];

/** All the `lines` if `EXHAUSTIVE` is set, as it is in CI. Otherwise a seeded sample of `count` lines. */
export const sampleOf = (lines, count) =>
  process.env.EXHAUSTIVE
    ? lines
    : fc.sample(fc.nat(lines.length - 1), { seed: 1, numRuns: count, unbiased: true }).map((index) => lines[index]);

const cluster = fc
  .array(fc.constantFrom(..."vvffooII🦀=-5e"), { minLength: 1, maxLength: 5 })
  .map((letters) => `-${letters.join("")}`);

/** Seeded lines of four to nine arguments. Plain ones are favoured, so that enough lines are valid. */
export const randomLines = (count, extra = []) => {
  const arg = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom("-v", "-f", "-o", "-I", "--output", "a", "b", "c", ...extra) },
    { weight: 3, arbitrary: fc.constantFrom(...AWKWARD, "-0.5", "-1e3", "--output=-v", "--output==", "a=b") },
    { weight: 1, arbitrary: cluster },
  );
  return fc.sample(fc.array(arg, { minLength: 4, maxLength: 9 }), { seed: 1, numRuns: count, unbiased: true });
};

/** A reading as a program sees it: a count for each flag, the values of each option, and the free arguments. */
export const summarise = (reading) => ({
  verbose: valuesIn(reading, FLAGS.verbose).length,
  force: valuesIn(reading, FLAGS.force).length,
  output: valuesIn(reading, VALUES.output),
  include: valuesIn(reading, VALUES.include),
  free: reading.free,
});
