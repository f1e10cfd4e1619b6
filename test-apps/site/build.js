import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join, resolve, sep } from "node:path";
import { ArgumentsError } from "pico-argv/spec";

export const build = ({ root, out, dryRun, minify, only, quiet }) => {
  if (!existsSync(root))
    throw new ArgumentsError("invalid value", { key: "ROOT", value: root, cause: "no such folder" });
  const config = join(root, "site.json");
  const isMinified = minify ?? (existsSync(config) && JSON.parse(readFileSync(config, "utf8")).minify);
  for (const name of readdirSync(root, { recursive: true }).sort()) {
    const [from, to] = [join(root, name), join(out, name)];
    const isOwn = from === config || resolve(from).startsWith(resolve(out) + sep);
    if (isOwn || !statSync(from).isFile() || (only.length > 0 && !only.includes(extname(name).slice(1)))) continue;
    if (!quiet) console.log(to);
    if (dryRun) continue;
    const bytes = readFileSync(from);
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, isMinified && /\.(html|css)$/.test(name) ? bytes.toString().replace(/^\s+/gm, "") : bytes);
  }
};
