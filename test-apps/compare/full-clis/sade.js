import sade from "sade";

const wholeNumber = (text) => {
  if (!/^\d+$/.test(text)) throw new Error(`expected a whole number: ${text}`);
  return +text;
};
const refuseSurplus = ([surplus]) => {
  if (surplus !== undefined) throw new Error(`unexpected argument ${surplus}`);
};
const app = sade("app").version("1.0.0");
app
  .command("serve [root]", "Serve a folder")
  .option("--port", "Where to listen", "3000")
  .option("-o, --open", "Start a browser", false)
  .action((root = ".", { port, open, _ }) => {
    refuseSurplus(_);
    console.log(`serve ${root} ${wholeNumber(port)} ${open}`);
  });
app
  .command("copy <from> <to>", "Copy a folder")
  .option("--mode", "How to copy", "safe")
  .action((from, to, { mode, _ }) => {
    refuseSurplus(_);
    if (!["fast", "safe"].includes(mode)) throw new Error("expected fast or safe");
    console.log(`copy ${from} ${to} ${mode}`);
  });
try {
  app.parse(process.argv, { unknown: (key) => `unknown option ${key}` });
} catch (error) {
  console.error(`app: ${error.message}`);
  process.exitCode = 2;
}
