// Prints what `analyze()` makes of whatever it is given. Change the declaration to try others.
// Try: node test-apps/playground.js -vvw80 --no-col --tag a b --fromat=gif in.png
import { envArgs, oneOf, uint } from "pico-argv";
import { command, count, flag, free, option } from "pico-argv/spec";

const resize = command({
  name: "resize",
  abbreviations: true,
  fields: {
    verbose: count(["-v", "--verbose"]),
    color: flag("--color", { negatable: true, default: true }),
    width: option(["-w", "--width"], { type: uint, required: true, hint: "PX" }),
    format: option("--format", { type: oneOf("png", "jpeg"), default: "png" }),
    tags: option("--tag", { variadic: true }),
    files: free("FILE", { multiple: true, required: true }),
  },
});

const { items, problems } = resize.analyze(envArgs());
console.log(`${resize.usage()}\n\n${resize.options()}\n\nItems:`);
for (const item of items) console.log(`  ${JSON.stringify(item)}`);
console.log("\nProblems:");
for (const { index = "-", message } of problems) console.log(`  ${index} ${message}`);
