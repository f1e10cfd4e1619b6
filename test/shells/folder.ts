// The home and the working folder that a shell is started in.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { plainScratch, scratch } from "../support/scratch.js";
import { AWKWARD } from "./awkward.js";

export const APP = resolve("test/shells/app.js");

export const put = (path, text = "") => {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
};

/** A home with the program in its `bin`, and a folder with some files. */
export const setUp = () => {
  const [home, cwd] = [plainScratch(), scratch()];
  mkdirSync(join(home, "bin"));
  symlinkSync(APP, join(home, "bin/my-app"));
  put(join(home, "notes.txt"));
  const files = [...AWKWARD, "text.txt", "things/inner.txt", "results/a.txt", "with space/inner.txt", "unique.log"];
  for (const file of files) put(join(cwd, file));
  return { home, cwd, env: { HOME: home, PATH: `${home}/bin:${dirname(process.execPath)}:${process.env.PATH}` } };
};
