import { osArgs, osStr } from "pico-argv/os";
import { show } from "./show.js";

show([""], osArgs);
show(["é\udcff \udcffé\udc80\udc81 🦀 \ud83d\udcff"], (texts) =>
  texts.map((text) => osStr.fromStr(text).toString("hex")),
);
