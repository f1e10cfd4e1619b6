// Loaded ahead of a full CLI, this turns the one line that its job prints into a stream of them.
console.log = (line) => {
  setInterval(() => process.stdout.write(`${line}\n`), 10);
  setTimeout(() => {
    console.error("still running");
    process.exit(1);
  }, 5000);
};
