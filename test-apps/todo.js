// A to-do list with declared subcommands and generated help.
// Try: node test-apps/todo.js --help
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { ArgumentsError, oneOf, uint } from "pico-argv";
import { run } from "pico-argv/cli";
import { command, flag, free, option } from "pico-argv/spec";

const todo = command({
  name: "todo",
  version: "1.0.0",
  about: "Keep a list of things to do.",
  fields: {
    file: option(["-f", "--file"], { default: "todo.json", env: "TODO_FILE", help: "Where the list is kept" }),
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

const main = ({ file, command: { name, fields } }) => {
  const tasks = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : [];
  if (name === "list") {
    for (const [index, { text, priority, isDone }] of tasks.entries()) {
      if (fields.all || !isDone) console.log(`${index + 1} [${isDone ? "x" : " "}] ${text} (${priority})`);
    }
    return;
  }
  if (name === "add") tasks.push({ text: fields.words.join(" "), priority: fields.priority, isDone: false });
  else if (tasks[fields.number - 1]) tasks[fields.number - 1].isDone = true;
  else throw new ArgumentsError("invalid value", { value: String(fields.number), cause: "no such task" });
  writeFileSync(file, JSON.stringify(tasks));
};

await run(() => main(todo.parse()), { name: "todo" });
