// Prints the milliseconds from before the import to after the first parse.
const [app, ...argv] = process.argv.slice(2);
const start = performance.now();
const { default: parse } = await import(`../.build/${app}.js`);
parse(argv);
const time = performance.now() - start;
console.log(time);
