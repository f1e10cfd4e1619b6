// The command line of a development server. It has a file of its own, so that a build step can import it too.
import { command, completions, flag, free, option, range, rest, toggle, uint } from "pico-argv/spec";

/** An unset variable gives an empty value, as in `--out=$DIST`. */
const nonEmpty = (text) => {
  if (!text) throw new Error("must not be empty");
  return text;
};

const root = free("ROOT", {
  type: nonEmpty,
  default: ".",
  complete: "directory",
  help: "The folder that holds the site",
});

const dev = command({
  name: "dev",
  about: "Serve the site",
  fields: {
    root,
    port: option(["-p", "--port"], {
      type: range(uint, 0, 65535),
      default: 4000,
      env: "PORT",
      help: "Where to listen",
    }),
    host: option("--host", {
      type: nonEmpty,
      bare: true,
      greedy: true,
      help: "Listen on this address, or on all of them",
    }),
    open: option("--open", {
      type: nonEmpty,
      bare: "/",
      greedy: true,
      negatable: true,
      hint: "PATH",
      help: "Show it in $BROWSER",
    }),
    key: option("--key", { type: nonEmpty, complete: "file", hint: "FILE", group: "HTTPS", help: "The private key" }),
    cert: option("--cert", { type: nonEmpty, complete: "file", hint: "FILE", group: "HTTPS", help: "The certificate" }),
    browserArgs: rest("ARG", { help: "For the browser" }),
  },
  requires: { key: ["cert"], cert: ["key"] },
});

const build = command({
  name: "build",
  about: "Copy the site to a folder, ready to publish",
  fields: {
    root,
    out: option(["-o", "--out"], {
      type: nonEmpty,
      default: "public",
      hint: "DIR",
      complete: "directory",
      help: "Where to put it",
    }),
    dryRun: flag(["-n", "--dry-run"], { help: "Only list the files" }),
    minify: toggle("--minify", { help: "Drop the indents from HTML and CSS. Without either, site.json decides" }),
    only: option("--only", {
      type: nonEmpty,
      multiple: true,
      delimiter: ",",
      hint: "EXT",
      help: "Copy just these kinds of file",
    }),
  },
  conflicts: [["out", "dryRun"]],
});

export const site = command({
  name: "site",
  version: "1.0.0",
  versionKeys: ["-v", "--version"],
  about: "Serve or build a static site.",
  footer: "Examples:\n  site docs --open /guide.html\n  site build --only html,css",
  fields: {
    quiet: flag(["-q", "--quiet"], { env: "SITE_QUIET", help: "Print nothing but errors" }),
    showOptions: flag("--show-options", { hidden: true }),
  },
  commands: [dev, build],
  defaultCommand: "dev",
  lastWins: true,
  completions,
});
