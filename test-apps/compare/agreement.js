import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { read, valuesIn } from "../../test/support/reference.js";
import { notZero, wholeNumber } from "./apps/checks.js";
import { load } from "./parsers.js";

const DECLARED = {
  flags: ["-h", "--help", "-v", "--verbose"],
  valueKeys: ["--number", "--opt-number", "--width", "-I", "--include"],
  likeGetopt: true,
};

// None is a negative number or has the form -I=x, which pico-argv reads differently from getopt on purpose.
const PIECES = [
  ...[
    "-v",
    "--verbose",
    "-h",
    "-I src",
    "--include lib",
    "--include=lib",
    "--width 80",
    "--width=80",
    "a.txt",
    "b.txt",
  ],
  ...["-Isrc", "-Ihome", "-vh", "-vI src", "-vIsrc", "-I -v", "--include=a=b", "--include=", "--include=-x", "-I 007"],
  ...["--", "-", "007", "true", "-I", "--verbose=no", "-x"],
  ...["-number 7", "-verbose", "--I src", "--v"],
];

const linesOf = (count) =>
  fc
    .sample(fc.tuple(fc.shuffledSubarray(PIECES, { minLength: 1, maxLength: 4 }), fc.nat(4)), {
      seed: 1,
      numRuns: count,
    })
    .map(([pieces, place]) => pieces.toSpliced(place, 0, "--number 42").join(" ").split(" "));

const attempt = (parse, line) => {
  try {
    return parse([...line]);
  } catch {
    return undefined;
  }
};

/** The apps' job, done from getopt's reading. As in most getopt programs, the last of a repeated option wins. */
const referenceApp = (abbreviations) => (line) => {
  const reading = read(line, { ...DECLARED, abbreviations });
  const valuesOf = (...keys) => valuesIn(reading, keys);
  return {
    help: valuesOf("-h", "--help").length > 0,
    verbose: valuesOf("-v", "--verbose").length > 0,
    number: wholeNumber(valuesOf("--number").at(-1)),
    optNumber: undefined,
    width: notZero(valuesOf("--width").map(wholeNumber).at(-1) ?? 10),
    include: valuesOf("-I", "--include"),
    files: reading.free,
  };
};

/** Adds each row's shares of lines read right, refused and misread, and its shortest misread. Describes the lines. */
export const measureAgreement = async (rows) => {
  const lines = linesOf(10_000).sort((a, b) => a.join(" ").length - b.join(" ").length);
  // GNU getopt takes `--v` for `--verbose`, and most parsers take no abbreviations. Either is right.
  const [expected, abbreviated] = [false, true].map((is) => lines.map((line) => attempt(referenceApp(is), line)));
  for (const row of rows) {
    const parse = await load(row.app);
    const verdicts = lines.map((line, index) => {
      const result = attempt(parse, line);
      const isRight = [expected[index], abbreviated[index]].some((reading) => isDeepStrictEqual(result, reading));
      return isRight ? "right" : result ? "misread" : "refused";
    });
    for (const verdict of ["right", "refused", "misread"]) {
      row[verdict] = verdicts.filter((other) => other === verdict).length / lines.length;
    }
    row.example = lines[verdicts.indexOf("misread")]?.join(" ");
  }
  return { count: lines.length, valid: expected.filter(Boolean).length };
};
