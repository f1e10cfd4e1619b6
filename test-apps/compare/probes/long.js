// Prints the milliseconds for a first parse of a long line.
import { load } from "../parsers.js";

const [app, count] = process.argv.slice(2);
const parse = await load(app);
const names = Array.from({ length: count / 4 }, (_, index) => `name${index}`);
// The free arguments stand together, since tinyargs takes only one run of them.
const argv = ["--number", "42", ...names.flatMap((name) => ["-I", name]), ...names, ...names];
const start = performance.now();
parse(argv);
const time = performance.now() - start;
console.log(time);
