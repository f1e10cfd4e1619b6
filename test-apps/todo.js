// A to-do list with declared subcommands and generated help.
// Try: node test-apps/todo.js --help
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { ArgumentsError, command, flag, free, oneOf, option, run, uint } from "pico-argv/spec";

/** An unset variable gives an empty value, as in `--file=$LIST`. */
const nonEmpty = (text) => {
  if (!text) throw new Error("must not be empty");
  return text;
};

const todo = command({
  name: "todo",
  version: "1.0.0",
  about: "Keep a list of things to do.",
  fields: {
    file: option(["-f", "--file"], {
      type: nonEmpty,
      default: "todo.json",
      env: "TODO_FILE",
      help: "Where the list is kept",
    }),
  },
  commands: [
    command({
      name: "add",
      about: "Add a task",
      fields: {
        priority: option(["-p", "--priority"], {
          type: oneOf("low", "high"),
          default: "low",
          help: "How urgent it is",
        }),
        words: free("WORD", { multiple: true, required: true, help: "What there is to do" }),
      },
    }),
    command({
      name: "list",
      aliases: ["ls"],
      about: "Show the open tasks",
      fields: { all: flag(["-a", "--all"], { help: "Show the finished ones too" }) },
    }),
    command({
      name: "done",
      about: "Finish a task",
      fields: { number: free("NUMBER", { type: uint, required: true, help: "Its number in the list" }) },
    }),
  ],
});

const load = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : []);
const save = (file, tasks) => writeFileSync(file, JSON.stringify(tasks));
const add = ({ file, words, priority }) => save(file, [...load(file), { text: words.join(" "), priority }]);
const list = ({ file, all }) => {
  for (const [index, { text, priority, isDone }] of load(file).entries())
    if (all || !isDone) console.log(`${index + 1} [${isDone ? "x" : " "}] ${text} (${priority})`);
};
const done = ({ file, number }) => {
  const tasks = load(file);
  if (!tasks[number - 1]) throw new ArgumentsError("invalid value", { value: `${number}`, cause: "no such task" });
  save(file, tasks.with(number - 1, { ...tasks[number - 1], isDone: true }));
};

await run(() => todo.dispatch({ add, list, done }));
