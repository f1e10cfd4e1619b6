import { ArgumentStream } from "pico-argv/stream";
import { show } from "./show.js";

for (const longOnly of [false, true]) {
  show(["-a🦀 -j 4 b --tag c d -- -e", "-j=4 --c=x -a\udcff", "-j", "-j x", "--a=b c", "-x"], (argv) => {
    const stream = new ArgumentStream(argv, { longOnly });
    const seen = [];
    for (const token of stream) {
      if (token.key === "-x") throw stream.unexpected();
      const read = { "-j": () => stream.value(Number), "--c": () => stream.optValue(), "--tag": () => stream.values() };
      seen.push(token, read[token.key]?.(), stream.remaining());
    }
    return seen;
  });
}
