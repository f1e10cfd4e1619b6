import { splitArgs } from "pico-argv/split";
import { show } from "./show.js";

for (const line of ["\ufeffa 'b c' \"d\\\"🦀\" e\\\r\nf ''", "C:\\a\\🦀", "a 'b", "a\0"]) {
  show([""], () => [splitArgs(line), splitArgs(line, { escapes: false })]);
}
