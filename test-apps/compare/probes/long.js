// Prints the milliseconds for a first parse of a long line: of file names alone, as from a glob, or half options.
import { load, SAMPLE } from "../parsers.js";

const [app, count, kind] = process.argv.slice(2);
const parse = await load(app);
const namesOf = (length) => Array.from({ length }, (_, index) => `src/name${index}.js`);
const quarter = namesOf(count / 4);
// The free arguments stand together, since tinyargs takes only one run of them.
const line =
  kind === "names"
    ? [...SAMPLE.split(" "), ...namesOf(count)]
    : ["--number", "42", ...quarter.flatMap((name) => ["-I", name]), ...quarter, ...quarter];
// This makes the strings flat, as those from the system are.
const argv = JSON.parse(JSON.stringify(line));
const start = performance.now();
parse(argv);
const time = performance.now() - start;
console.log(time);
