import { command, flag, free, oneOf, option, uint } from "pico-argv/spec/lite";

const serve = command({
  name: "serve",
  about: "Serve a folder",
  fields: {
    root: free("ROOT", { default: "." }),
    port: option("--port", { type: uint, default: 3000, help: "Where to listen" }),
    open: flag(["-o", "--open"], { help: "Start a browser" }),
  },
});
const copy = command({
  name: "copy",
  about: "Copy a folder",
  fields: {
    from: free("FROM", { required: true }),
    to: free("TO", { required: true }),
    mode: option("--mode", { type: oneOf("fast", "safe"), default: "safe", help: "How to copy" }),
  },
});
try {
  await command({ name: "app", version: "1.0.0", commands: [serve, copy] }).dispatch({
    serve: ({ root, port, open }) => console.log(`serve ${root} ${port} ${open}`),
    copy: ({ from, to, mode }) => console.log(`copy ${from} ${to} ${mode}`),
  });
} catch (error) {
  if (error?.name !== "ArgumentsError") throw error;
  if (error.kind === "help" || error.kind === "version") {
    console.log(error.message);
  } else {
    console.error(`app: ${error.message}`);
    process.exitCode = 2;
  }
}
