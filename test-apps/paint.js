// Order matters here: each option applies to the words after it.
// Try: node test-apps/paint.js plain -ur2 loud --reset --prefix=# tag
import { envArgs, range, uint } from "pico-argv";
import { run } from "pico-argv/cli";
import { ArgumentStream } from "pico-argv/stream";

const HELP = `Usage: paint [OPTION | WORD]...

Prints the words. Each option applies to the words after it.

Options:
  -u, --upper          Use capitals
  -r, --repeat <N>     Print each word N times
  -p, --prefix <TEXT>  Put TEXT ahead of each word
      --reset          Forget the options so far
  -h, --help           Print help`;

const PLAIN = { isUpper: false, times: 1, prefix: "" };

const main = () => {
  const stream = new ArgumentStream(envArgs());
  const style = { ...PLAIN };
  const words = [];
  let isHelp = false;
  for (const token of stream) {
    if (token.kind === "free") {
      const word = style.prefix + (style.isUpper ? token.value.toUpperCase() : token.value);
      words.push(...Array(style.times).fill(word));
    } else if (token.key === "-u" || token.key === "--upper") style.isUpper = true;
    else if (token.key === "-r" || token.key === "--repeat") style.times = stream.value(range(uint, 1, 100));
    else if (token.key === "-p" || token.key === "--prefix") style.prefix = stream.value();
    else if (token.key === "--reset") Object.assign(style, PLAIN);
    else if (token.key === "-h" || token.key === "--help") isHelp = true;
    else throw stream.unexpected();
  }
  // Only now, or a slip such as `-hue` would print the help and exit with 0.
  console.log(isHelp ? HELP : words.join(" "));
};

await run(main, { name: "paint" });
