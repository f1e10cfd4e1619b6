// Prints the milliseconds for a first parse of a long line.
import { load } from "../parsers.js";

const [app, count] = process.argv.slice(2);
const parse = await load(app);
const rest = Array.from({ length: count / 4 }, (_, index) => ["-I", `dir${index}`, `a${index}`, `b${index}`]);
const argv = ["--number", "42", ...rest.flat()];
const start = performance.now();
parse(argv);
const time = performance.now() - start;
console.log(time);
