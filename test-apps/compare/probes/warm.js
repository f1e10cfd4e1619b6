// Prints the median microseconds for a parse, once the code is optimised.
import { do_not_optimize, measure } from "mitata";
import { load } from "../parsers.js";

// Strings from the real argv, since literals would be interned and compare faster.
const [app, ...argv] = process.argv.slice(2);
const parse = await load(app);
const job = () => do_not_optimize(parse(argv));
for (const end = performance.now() + 100; performance.now() < end; ) for (let count = 0; count < 100; count++) job();
const { p50 } = await measure(job, {
  min_cpu_time: 80e6,
  // The default batch takes a slow parser seconds.
  batch_samples: 256,
  // After one slow call, mitata would time calls singly, clock and all.
  warmup_threshold: Infinity,
  batch_threshold: Infinity,
  // It forces a collection by allocating a gigabyte, which slows the start of a short run.
  gc: false,
});
console.log(p50 / 1000);
