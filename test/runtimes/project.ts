import { resolve } from "node:path";

export const tool = (path) => resolve("test/runtimes/node_modules", path);

export const RUNTIMES = {
  "Node 20": { bin: tool("node20/bin/node"), evaluators: ["-e", "-p"] },
  "Node 22": { bin: tool("node22/bin/node"), evaluators: ["-e", "-p"] },
  "Node 24": { bin: tool("node24/bin/node"), evaluators: ["-e", "-p"] },
  "Node 26": { bin: tool("node26/bin/node"), evaluators: ["-e", "-p"] },
  Bun: { bin: tool(".bin/bun"), evaluators: ["-e", "-p"] },
  Deno: { bin: tool(".bin/deno"), options: ["run", "--allow-env", "--allow-read"], evaluators: ["eval"] },
};

/** Variables under which no runtime uses colour or calls home. */
export const QUIET = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
