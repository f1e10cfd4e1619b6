// Preloaded by `npm run test:source`. It leads the package's entries to src/, which tsx compiles as it goes.
import { register } from "node:module";

register("./entry-hooks.js", import.meta.url, { data: { folder: "src", extension: ".ts" } });
