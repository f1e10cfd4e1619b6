// Type-checks sample programs against the built declarations, as a user's project would.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import ts from "typescript";

const STRICT = {
  strict: true,
  noEmit: true,
  target: "es2022",
  module: "nodenext",
  lib: ["es2023", "esnext.disposable"],
  types: ["node"],
  noUncheckedIndexedAccess: true,
};

// Parsing the standard library takes most of the time, so it is done once.
const parsed = new Map();

/** The compiler's errors for `samples`, an object of sources by name. Each is `{ name, line, character, message }`. */
export const typeErrors = (samples, settings = {}) => {
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...STRICT, ...settings }, ".");
  assert.deepEqual(errors, []);
  const names = Object.keys(samples);
  const paths = names.map((name, index) =>
    resolve("test", /^\w+\.ts$/.test(name) ? name : `sample-${index}.ts`).replaceAll("\\", "/"),
  );
  const host = ts.createCompilerHost(options);
  const { fileExists, getSourceFile } = host;
  host.fileExists = (path) => paths.includes(path) || fileExists(path);
  host.getSourceFile = (path, version) => {
    if (paths.includes(path))
      return ts.createSourceFile(path, `${samples[names[paths.indexOf(path)]]}\nexport {};`, version);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, version));
    return parsed.get(path);
  };
  const program = ts.createProgram(paths, options, host);
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("/node_modules/"));
  return [
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ].map(({ file, start, messageText }) => ({
    name: names[paths.indexOf(file?.fileName)] ?? file?.fileName,
    ...file?.getLineAndCharacterOfPosition(start),
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
};

/** Checks that `source` compiles, but for each line that ends in `// error: TEXT`, which must fail with that text. */
export const checkTypes = (source, settings) => {
  const lines = source.split("\n");
  const errors = typeErrors({ source }, settings);
  const expectedAt = (line) => lines[line]?.split("// error: ")[1];
  for (const { name, line, message } of errors) {
    assert.ok(name === "source" && expectedAt(line), `${name === "source" ? lines[line] : name}\n${message}`);
  }
  lines.forEach((text, line) => {
    const messages = errors.filter((error) => error.line === line).map(({ message }) => message);
    if (expectedAt(line))
      assert.ok(messages.join().includes(expectedAt(line)), `${text}\n${messages.join() || "compiles"}`);
  });
};
