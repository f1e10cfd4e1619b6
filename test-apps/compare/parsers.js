// Who is compared, and on what. `app` names a file in apps/.
export const NULL_APP = { app: "null", label: "no parser" };

export const PARSERS = [
  { app: "pico-argv-functions", label: "pico-argv/functions", from: "pico-argv" },
  { app: "pico-argv-minimal", label: "pico-argv/minimal", from: "pico-argv" },
  { app: "pico-argv", label: "pico-argv", from: "pico-argv" },
  { app: "pico-argv-full", label: "pico-argv/full", from: "pico-argv" },
  { app: "pico-argv-lite", label: "pico-argv/spec/lite", from: "pico-argv" },
  { app: "pico-argv-spec", label: "pico-argv/spec", from: "pico-argv" },
  { app: "argue-cli", label: "argue-cli", from: "argue-cli" },
  { app: "tinyargs", label: "tinyargs", from: "tinyargs" },
  { app: "bomb-args", label: "@bomb.sh/args", from: "@bomb.sh/args" },
  { app: "getopts", label: "getopts", from: "getopts" },
  { app: "mri", label: "mri", from: "mri" },
  { app: "arg", label: "arg", from: "arg" },
  { app: "posix-getopt", label: "posix-getopt", from: "posix-getopt" },
  { app: "minimist", label: "minimist", from: "minimist" },
  { app: "type-flag", label: "type-flag", from: "type-flag" },
  { app: "citty", label: "citty", from: "citty" },
  { app: "cac", label: "cac", from: "cac" },
  { app: "commander", label: "commander", from: "commander" },
  { app: "parse-args", label: "util.parseArgs, strict" },
  { app: "parse-args-tokens", label: "util.parseArgs, tokens" },
];

export const isOurs = (row) => row.from === "pico-argv";

/** Node's own parser at its best, which the page sets beside each of ours. */
export const isNodesBest = (row) => row.app === "parse-args-tokens";

export const SAMPLE = "-v --number 42 --width 80 -I src -I lib a.txt b.txt";

/** Every app refuses these. */
export const BAD_LINES = [
  "--number 1 --unknown",
  "-v",
  "--number abc",
  "--number 1 --width 0",
  "--number 1 -I",
  "--number 1 --opt-number",
];

export const load = async (app) => (await import(`./apps/${app}.js`)).default;
