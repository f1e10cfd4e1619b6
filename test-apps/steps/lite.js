// The README's first program, declared on lite. With `pico-argv/spec` as its import, it is the program on spec.
import { command, flag, free, option, uint } from "pico-argv/spec/lite";

const fields = {
  verbose: flag(["-v", "--verbose"]),
  include: option(["-I", "--include"], { multiple: true, hint: "DIR" }),
  number: option("--number", { type: uint, required: true, hint: "N" }),
  files: free("FILE", { multiple: true }),
};

try {
  console.log(command({ name: "app", fields }).parse());
} catch (error) {
  if (error?.name !== "ArgumentsError") throw error;
  if (error.kind === "help" || error.kind === "version") {
    console.log(error.message);
  } else {
    console.error(`app: ${error.message}`);
    process.exitCode = 2;
  }
}
