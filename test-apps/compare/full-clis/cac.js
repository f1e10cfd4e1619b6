import { cac } from "cac";

const wholeNumber = (text) => {
  if (!/^\d+$/.test(text)) throw new Error(`expected a whole number: ${text}`);
  return +text;
};
const app = cac("app").version("1.0.0").help();
app
  .command("serve [root]", "Serve a folder")
  .option("--port <port>", "Where to listen", { default: 3000 })
  .option("-o, --open", "Start a browser", { default: false })
  .action((root = ".", { port, open }) => console.log(`serve ${root} ${wholeNumber(port)} ${open}`));
app
  .command("copy <from> <to>", "Copy a folder")
  .option("--mode <mode>", "How to copy", { default: "safe" })
  .action((from, to, { mode }) => {
    if (!["fast", "safe"].includes(mode)) throw new Error("expected fast or safe");
    console.log(`copy ${from} ${to} ${mode}`);
  });
try {
  const { options } = app.parse();
  if (!app.matchedCommand && !options.help && !options.version) throw new Error("expected serve or copy");
} catch (error) {
  console.error(`app: ${error.message}`);
  process.exitCode = 2;
}
