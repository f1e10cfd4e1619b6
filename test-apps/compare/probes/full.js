// Prints the milliseconds that one of the full CLIs takes to be imported and do its job, after what the job prints.
const [program] = process.argv.splice(2, 1);
const start = performance.now();
await import(`../full-clis/${program}.js`);
console.log(performance.now() - start);
