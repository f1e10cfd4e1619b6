import { Command, InvalidArgumentError, Option } from "commander";

const wholeNumber = (text) => {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError(`expected a whole number: ${text}`);
  return +text;
};
const app = new Command("app").version("1.0.0");
app
  .command("serve")
  .description("Serve a folder")
  .argument("[root]", "", ".")
  .option("--port <port>", "Where to listen", wholeNumber, 3000)
  .option("-o, --open", "Start a browser", false)
  .action((root, { port, open }) => console.log(`serve ${root} ${port} ${open}`));
app
  .command("copy <from> <to>")
  .description("Copy a folder")
  .addOption(new Option("--mode <mode>", "How to copy").choices(["fast", "safe"]).default("safe"))
  .action((from, to, { mode }) => console.log(`copy ${from} ${to} ${mode}`));
app.parse();
