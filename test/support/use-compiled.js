// Preloaded for coverage. It leads the package's entries to tsc's output, which has no helpers to cover, unlike tsx's.
import { register } from "node:module";

register("./entry-hooks.js", import.meta.url, { data: { folder: ".build/js", extension: ".js" } });
