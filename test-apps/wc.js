// Counts lines, words and bytes, in files whose names need not be UTF-8.
// Try: node test-apps/wc.js -lw README.md - < LICENSE
import { createReadStream } from "node:fs";
import { run, withHelp } from "pico-argv/cli";
import { Arguments } from "pico-argv/full";
import { osArgs, osStr } from "pico-argv/os";

const HELP = `Usage: wc [-lwc] [FILE]...

With no FILE, or where FILE is -, reads standard input.

Options:
  -l, --lines  Count newlines
  -w, --words  Count words
  -c, --bytes  Count bytes
  -h, --help   Print help`;

const countIn = async (stream) => {
  const counts = { lines: 0, words: 0, bytes: 0 };
  let wasSpace = true;
  for await (const chunk of stream) {
    counts.bytes += chunk.length;
    for (const byte of chunk) {
      const isSpace = byte === 32 || (byte >= 9 && byte <= 13);
      if (byte === 10) counts.lines++;
      if (wasSpace && !isSpace) counts.words++;
      wasSpace = isSpace;
    }
  }
  return counts;
};

const wc = withHelp(HELP, async (args) => {
  const wanted = {
    lines: args.contains(["-l", "--lines"]),
    words: args.contains(["-w", "--words"]),
    bytes: args.contains(["-c", "--bytes"]),
  };
  const files = args.free(osStr, "FILE");

  const total = { lines: 0, words: 0, bytes: 0 };
  const shown = Object.keys(total).filter((name) => wanted[name] || !Object.values(wanted).includes(true));
  const print = (counts, label) => {
    const numbers = shown.map((name) => String(counts[name]).padStart(7)).join(" ");
    process.stdout.write(
      Buffer.concat([numbers, ...(label ? [" ", label] : []), "\n"].map((part) => Buffer.from(part))),
    );
  };

  if (files.length === 0) print(await countIn(process.stdin));
  for (const file of files) {
    try {
      const counts = await countIn(String(file) === "-" ? process.stdin : createReadStream(file));
      for (const name of shown) total[name] += counts[name];
      print(counts, file);
    } catch (error) {
      console.error(`wc: cannot read ${JSON.stringify(String(file))}: ${error.code}`);
      process.exitCode = 1;
    }
  }
  if (files.length > 1) print(total, "total");
});

// No option takes a value, so the list of value keys is empty.
await run(() => wc(Arguments.fromVec(osArgs(), [])), { name: "wc" });
