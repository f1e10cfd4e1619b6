// Preloaded for coverage. It leads the package's entries to tsc's output, which has source maps.
import { register } from "node:module";

register("./source-hooks.js", import.meta.url);
