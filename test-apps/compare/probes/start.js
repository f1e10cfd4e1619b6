// Prints the milliseconds that a generated program takes to be imported, which declares its commands and parses.
import assert from "node:assert/strict";

const [program] = process.argv.splice(2, 1);
const start = performance.now();
// A Tab is answered with an error that carries the reply.
const { fields, message } = await import(`../.build/${program}.js`).catch((error) => error);
console.log(performance.now() - start);
if (fields) assert.deepEqual([fields.option0, fields.option2, fields.option4], [true, "value2", "text"]);
else assert.match(message, /--option14/);
