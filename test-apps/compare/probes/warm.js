// Prints the median microseconds for a parse, once the code is optimised.
import { do_not_optimize, measure } from "mitata";
import { load } from "../parsers.js";

// Strings from the real argv, since literals would be interned and compare faster.
const [app, ...argv] = process.argv.slice(2);
const parse = await load(app);
for (let count = 0; count < 20_000; count++) do_not_optimize(parse(argv));
const { p50 } = await measure(() => do_not_optimize(parse(argv)), { min_cpu_time: 200e6 });
console.log(p50 / 1000);
