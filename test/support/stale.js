import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => join(folder, name));

const timeOf = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** Why a test of dist/ would say nothing about the source as it stands. The build dates that folder at its start. */
export const whyStale = () => {
  const built = timeOf("dist");
  if (built === undefined) return "there is no dist/";
  const inputs = [...filesIn("src"), ...filesIn("scripts"), "package.json", "tsconfig.json"];
  const newer = inputs.find((file) => timeOf(file) > built);
  return newer && `dist/ is older than ${newer}`;
};
