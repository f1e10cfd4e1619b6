// One program's help page, in the styles that people write. Its flags are -v and -f; -I and --name take a value.
const bold = (text) => `\x1b[1;32m${text}\x1b[0m`;

const ROWS = `Usage: app [OPTIONS] --name <NAME> [FILE]...

Options:
  -v, --verbose        Say more, as with --name
  -f                   Force it. See also
                       --include
  -I, --include <DIR>  Look here too
      --name <NAME>    What to call it [default: -5]
  -h, --help           Print help`;

export const PAGES = {
  rows: ROWS,
  "a usage line": "Usage: app [-v | --verbose] [-f] [-I|--include <DIR>]... --name <NAME> [FILE]...",
  "a usage line with capitals": "usage: app --name NAME [-v, --verbose] [-f]\n           [-I DIR] [--include DIR]",
  GNU: "  -v, --verbose   say more\n  -f              force\n  -I  --include=DIR  look here\n      --name=[-]NAME  a name\n",
  argparse:
    "options:\n  -v, --verbose\n  -f\n  -I DIR, --include DIR\n                 look here\n  --name NAME    a name",
  "no commas": "-v --verbose  Say more\n-f  Force\n-I --include <dir>  Look here\n--name <name>  A name",
  "a column of values":
    "  -v, --verbose         Say more\n  -f                    Force\n  -I, --include  <dir>  Look\n  --name         text   A name",
  tabs: "\t-v, --verbose\tSay more\n\t-f\t\tForce\n\t-I, --include dir\tLook here\n\t--name\t<name>\tA name",
  colours: ROWS.replace(/(?<= )(-[\w-]+|<\w+>)/g, bold),
  "Windows' line ends": `\ufeff${ROWS.slice(ROWS.indexOf("  -v")).replaceAll("\n", "\r\n")}\r\n`,
};
