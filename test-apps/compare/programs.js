// Writes out CLIs of three sizes as a user would write them, with every option on a line of its own.

/** `groups` is 0 for a program whose commands have no children. */
export const SHAPES = [
  { label: "3 commands of 8 options", groups: 0, commands: 3, options: 8 },
  { label: "30 commands of 12", groups: 0, commands: 30, options: 12 },
  { label: "20 groups of 10 commands of 15", groups: 20, commands: 10, options: 15 },
];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const GLOBALS = times(10, (index) => ({ name: `global${index}`, help: `Turn on global setting ${index}` }));

/** A flag, an option and an option with a default, by turns. The first three have a short key too. */
const optionsOf = (owner, count) =>
  times(count, (index) => ({
    name: `option${index}`,
    short: "abc"[index],
    hasValue: index % 3 > 0,
    fallback: index % 3 === 2 ? `value${index}` : undefined,
    help: `Set thing ${index} of ${owner}`,
  }));

const commandsOf = ({ commands, options }, group = "") =>
  times(commands, (index) => {
    const name = `command${index}`;
    return { name, about: `Do job ${index} ${group}`, options: optionsOf(`${group} ${name}`, options) };
  });

/** The top-level commands. One with `commands` is a group. */
const treeOf = (shape) =>
  shape.groups
    ? times(shape.groups, (index) => ({
        name: `group${index}`,
        about: `Manage area ${index}`,
        commands: commandsOf(shape, `group${index}`),
      }))
    : commandsOf(shape);

/** Lite and cac have no nested commands, so there a group is the start of a name. So it is for lite's other rivals. */
const FLAT = ["lite", "cac", "sade", "citty"];

const flatOf = (shape) =>
  treeOf(shape).flatMap(
    (top) => top.commands?.map((child) => ({ ...child, name: `${top.name}:${child.name}` })) ?? top,
  );

const specField = ({ name, short, hasValue, fallback, help }) => {
  const keys = short ? `["-${short}", "--${name}"]` : `"--${name}"`;
  return `${name}: ${hasValue ? "option" : "flag"}(${keys}, { help: "${help}"${fallback ? `, default: "${fallback}"` : ""} }),\n`;
};

const specCommand = ({ name, about, options, commands }) =>
  `command({ name: "${name}", about: "${about}", ${
    commands ? `commands: [\n${commands.map(specCommand).join("")}]` : `fields: {\n${options.map(specField).join("")}}`
  } }),\n`;

const declarationOf = (entry, commands, more = "") => `import { command, flag, option${more} } from "${entry}";
const app = command({ name: "app", version: "1.0.0"${more},
fields: {\n${GLOBALS.map(specField).join("")}},
commands: [\n${commands.map(specCommand).join("")}] });`;

/** The source that declares `app`. */
export const specDeclaration = (shape) => declarationOf("pico-argv/spec", treeOf(shape), ", completions");

const specHandler = ({ name, commands }) =>
  `${name}: ${commands ? `{\n${commands.map(specHandler).join("")}}` : "({ global3, option2 }) => (global3 ? option2.length : 0)"},\n`;

/** An entry for each command, which reads a field of its own and a global one. */
export const specHandlers = (shape) => treeOf(shape).map(specHandler).join("");

const flagsOf = ({ name, short, hasValue }) => `"${short ? `-${short}, ` : ""}--${name}${hasValue ? " <value>" : ""}"`;

const chain = (options, defaultOf) =>
  options
    .map(
      (option) => `\n.option(${flagsOf(option)}, "${option.help}"${option.fallback ? `, ${defaultOf(option)}` : ""})`,
    )
    .join("");

const cacChain = (options) => chain(options, ({ fallback }) => `{ default: "${fallback}" }`);

const cacCommand = ({ name, about, options }) =>
  `app.command("${name}", "${about}")${cacChain(options)}\n.action(keep);\n`;

const commanderChain = (options) => chain(options, ({ fallback }) => `"${fallback}"`);

const commanderCommand = ({ name, about, options, commands }, parent = "app") => {
  const start = `${parent}.command("${name}").description("${about}")`;
  return commands
    ? `const ${name} = ${start};\n${commands.map((child) => commanderCommand(child, name)).join("")}`
    : `${start}${commanderChain(options)}\n.action(keep);\n`;
};

// sade takes an option's type from its default.
const sadeChain = (options) =>
  options
    .map(
      ({ hasValue, fallback = "", help, ...names }) =>
        `\n.option(${flagsOf(names)}, "${help}", ${hasValue && `"${fallback}"`})`,
    )
    .join("");

const sadeCommand = ({ name, about, options }) =>
  `app.command("${name}", "${about}")${sadeChain(options)}\n.action(keep);\n`;

const cittyArg = ({ name, short, hasValue, fallback, help }) =>
  `${name}: ${JSON.stringify({ type: hasValue ? "string" : "boolean", alias: short, default: fallback, description: help })},\n`;

// citty has no global options, so each command lists them.
const cittyCommand = ({ name, about, options }) =>
  `"${name}": defineCommand({ meta: { name: "${name}", description: "${about}" }, args: { ...globals,
${options.map(cittyArg).join("")}}, run: ({ args }) => keep(args) }),\n`;

const KEEP = "export let fields;\nconst keep = (options) => { fields = options; };";

/** Each program parses its process's arguments, and exports the `fields` of the command that they chose. */
export const PROGRAMS = {
  lite: (shape) => `${declarationOf("pico-argv/spec/lite", flatOf(shape))}
export const { fields } = app.parse().command;`,
  spec: (shape) => `${specDeclaration(shape)}
export const { fields } = app.parse().command${shape.groups ? ".command" : ""};`,
  cac: (shape) => `import { cac } from "cac";\n${KEEP}
const app = cac("app").version("1.0.0").help()${cacChain(GLOBALS)};
${flatOf(shape).map(cacCommand).join("")}app.parse();`,
  sade: (shape) => `import sade from "sade";\n${KEEP}
const app = sade("app").version("1.0.0")${sadeChain(GLOBALS)};
${flatOf(shape).map(sadeCommand).join("")}app.parse(process.argv);`,
  citty: (shape) => `import { defineCommand, runMain } from "citty";\n${KEEP}
const globals = {\n${GLOBALS.map(cittyArg).join("")}};
await runMain(defineCommand({ meta: { name: "app", version: "1.0.0" }, subCommands: {
${flatOf(shape).map(cittyCommand).join("")}} }));`,
  commander: (shape) => `import { Command } from "commander";\n${KEEP}
const app = new Command("app").version("1.0.0")${commanderChain(GLOBALS)};
${treeOf(shape)
  .map((command) => commanderCommand(command))
  .join("")}app.parse();`,
};

export const lineFor = (parser, { groups }) => [
  ...(groups ? ["group7", "command2"].join(FLAT.includes(parser) ? ":" : " ").split(" ") : ["command2"]),
  ...["--global3", "-a", "--option4", "text"],
];
