// The README's first program, written in each way that its table of steps names.
import { read, sampleIn } from "./pages.ts";

const step = (name) => read(`test-apps/steps/${name}.js`);

export const STEPS = {
  "Plain functions": step("functions"),
  "The class alone": sampleIn(read("README.md")),
  "The class from full": step("full"),
  "The class with cli": step("with-help"),
  Lite: step("lite"),
  Spec: step("lite").replace('"pico-argv/spec/lite"', '"pico-argv/spec"'),
};
