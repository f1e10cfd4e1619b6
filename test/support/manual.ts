import { command, flag, free, option } from "pico-argv/spec";

/** Text that roff would take for more than text. */
export const AWKWARD = '.SH x\n\'br \\fB a\\b "q" `t` ^~ --x\n\n  größe 画像 🦀';

export const awkward = command({
  name: "my-tool",
  version: "1.2",
  about: `Do things\n${AWKWARD}`,
  footer: `Examples:\n  my-tool remote add\n${"A long line. ".repeat(12)}`,
  fields: {
    level: option(["-l", "--level"], { env: "TOOL_LEVEL", default: "1", help: AWKWARD }),
    color: flag("--color", { group: "Looks", help: "\x1b[1mBold\x1b[0m\tand tabbed" }),
    secret: flag("--secret", { hidden: true, env: "TOOL_SECRET" }),
  },
  commands: [
    command({
      name: "remote",
      aliases: ["r"],
      about: "Manage remotes",
      footer: "See also git.",
      commands: [command({ name: "add", fields: { url: free("URL"), quiet: flag("-q", { env: "TOOL_QUIET" }) } })],
    }),
    command({ name: "secrets", hidden: true, fields: { all: flag("--all", { env: "TOOL_SECRETS" }) } }),
  ],
});
